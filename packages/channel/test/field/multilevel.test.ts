import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { MapKernel } from "../../src/engines/kernel/simd-map.js";
import { createFieldMap } from "../../src/index.js";
import { expectDirectSum, range, sampleScene, settingOf } from "./maps.js";
import { mapOf, randomMaps } from "./random-maps.js";

const level = { x: range(1.5, 4, 44), y: range(-1, 2, 40), z: [0.2] };
const through = { x: range(-0.5, 1.5, 41), y: range(-1.2, 1.2, 31), z: [0.1] };
const ceiling = { normal: [0, 0, -1], position: [2.5, 0.5, 2] };
const horn = (gain: number, more = {}) => ({ user: { pattern: "horn", gain, ...more } });

function table(zeniths: number[], azimuths: number[]) {
  const gains = zeniths.flatMap((zenith) =>
    azimuths.map((azimuth) => 1e-5 + (Math.sin(5 * zenith) * Math.cos(azimuth / 2)) ** 2),
  );
  return { zeniths, azimuths, gains: Float64Array.from(gains) };
}

// No gain at the poles, along one meridian, or in one direction between.
function tableWithNulls() {
  const pattern = table(range(0, Math.PI, 7), range(0, 5.5, 8));
  return {
    ...pattern,
    gains: pattern.gains.map((gain, k) => (k < 8 || k >= 48 || k % 8 === 1 || k === 31 ? 0 : gain)),
  };
}

const cases = [
  ["a level plane", {}, level],
  ["a facing plane", {}, { x: [2], y: range(-1, 2, 40), z: range(-1, 1, 36) }],
  ["a tilted surface", { surface: { normal: [1, 0.4, 0.6], position: [0.1, -0.2, 0.3] } }, level],
  ["a line", {}, { x: range(0.3, 30, 2500), y: [0.4], z: [0] }],
  ["a volume", {}, { x: range(3, 3.6, 18), y: range(0, 0.7, 20), z: range(0, 0.5, 16) }],
  [
    "uneven, unsorted and repeated values",
    {},
    { x: [2, ...range(3, 0, 40).map(Math.exp), 2], y: level.y.map((y) => Math.sin(9 * y)), z: [1, 1] },
  ],
  ["points a hair from the cells", {}, { x: [1e-4], y: range(-0.9, 0.1, 51), z: range(-0.3, 0.7, 24) }],
  ["points behind the surface and in its plane", {}, through],
  ["grazing angles", { surface: { q: 1 } }, { x: range(1e-6, 0.05, 30), y: range(2, 5, 40), z: [0] }],
  ["36,000 km", {}, { x: range(3e7, 4e7, 36), y: range(-1e7, 1e7, 36), z: [5e6] }],
  ...[0, 0.285, 5, 30].map((q) => [`q = ${q}`, { surface: { q } }, level]),
  ["a lossy surface", { surface: { efficiency: 0.5 } }, level],
  ["a single row", { surface: { elements: [1, 300] } }, level],
  ["cells a wavelength apart", { surface: { spacing: 0.1, elements: 20 } }, level],
  ["a horn", horn(30), level],
  ["a narrow horn", horn(3000), level],
  ["a wide horn's edge", horn(2.5), through],
  ["a horn that looks past the surface", horn(100, { normal: [-0.2, 1, 0] }), level],
  ["a horn under a ceiling", { ...horn(10), surface: ceiling }, level],
  ["a dipole's null", { user: { pattern: "dipole" }, surface: ceiling }, level],
  ["the floor of tr38901", { user: { pattern: "tr38901", normal: [0.1, 1, 0] } }, level],
  ["an even table", { user: { pattern: table(range(0, Math.PI, 91), range(0, 6.2, 90)), facing: [0, 3, 0] } }, level],
  ["an uneven table", { user: { pattern: table([0, 1, 1.4, 1.5, 1.7, Math.PI], [-2, -0.1, 0, 0.3, 3]) } }, level],
  ["a table's nulls", { user: { pattern: tableWithNulls() } }, level],
  ["a null at a table's pole", { user: { pattern: { ...tableWithNulls(), boresight: "z" } } }, level],
  [
    "a turned table with a polarisation",
    { user: { pattern: { ...tableWithNulls(), boresight: "-y" }, facing: [0, 3, 0], polarization: 0.7 } },
    level,
  ],
  ["slanted polarisation", { user: { polarization: 0.7, up: [0.3, 0.2, 1] }, bs: { polarization: "rhcp" } }, level],
  ["crossed polarisation", { user: { polarization: "horizontal" }, surface: { polarization: "vertical" } }, level],
  ["a circular horn", { ...horn(20, { polarization: "lhcp" }), surface: { polarization: "horizontal" } }, level],
  [
    "points right under cells, on the pole of polarisation",
    { user: { polarization: 0.4 }, surface: { ...ceiling, elements: 21, spacing: 0.05 } },
    { x: range(1.5, 3.5, 41), y: range(-0.5, 1.5, 41), z: [0] },
  ],
  [
    "the shadows of walls",
    {
      walls: [
        { from: [1, 0.1], to: [1.2, 3], transmission: 0 },
        { from: [0.5, -2], to: [3, 1], bottom: -0.1, top: 0.3, transmission: "glass" },
      ],
    },
    level,
  ],
  [
    "a wall that hides a horn's main lobe",
    { ...horn(300), walls: [{ from: [0.2, -0.4], to: [0.2, 0.5], transmission: 0 }] },
    level,
  ],
  ["an array at the user", { user: { antennas: [2, 1], pattern: "tr38901" }, bs: { antennas: 2 } }, level],
  ["an array that turns", { user: { antennas: [1, 2], spacing: 0.4, facing: [0, 0.3, 0] } }, level],
  [
    "two surfaces and a direct path",
    {
      surfaces: [{ elements: 30 }, { elements: 24, position: [3, 2.5, 0], normal: [0, -1, 0] }],
      direct: { transmission: 0.01 },
    },
    level,
  ],
];

describe.each(cases)("with %s, a map keeps the kernel's bound", (_, changes, axes) => {
  test.each(["corner", "focused"])("for a %s setting", (kind) => {
    const scene = sampleScene(changes);
    expectDirectSum(scene, settingOf(scene, kind), axes, kind === "corner" ? 600 : 40);
  });
});

test("a map keeps the kernel's bound in random scenes", () => {
  fc.assert(
    fc.property(randomMaps, (map) => expectDirectSum(...mapOf(map))),
    { numRuns: 50 },
  );
});

test("a pattern that the kernel does not know needs no change to it", async () => {
  vi.resetModules();
  const { dipole } = await import("../../src/antennas/patterns/dipole.js");
  const { patternOf } = await import("../../src/antennas/patterns.js");
  const lopsided = (x: number, y: number, z: number) => 0.6 + (0.1 * x + 0.2 * y - 0.3 * z) / Math.hypot(x, y, z);
  const shape = { ...dipole.shape(1), amplitude: lopsided, hasKink: () => false };
  vi.doMock("../../src/antennas/patterns.js", async (original) => ({
    ...(await original()),
    patternOf: (station) =>
      station.pattern === "dipole" ? { ...patternOf(station), ...shape, name: "lopsided" } : patternOf(station),
  }));
  const maps = await import("./maps.js");
  const scene = maps.sampleScene({ user: { pattern: "dipole", facing: [0, 1, 0], polarization: "rhcp" } });
  maps.expectDirectSum(scene, maps.settingOf(scene, "random"), level, 30);
  vi.doUnmock("../../src/antennas/patterns.js");
});

test("the points of a map share their work, so that the tests above do not hold the direct sum to itself", () => {
  const scene = sampleScene();
  const take = vi.spyOn(MapKernel.prototype, "put");
  createFieldMap(scene, settingOf(scene, "random"))(level);
  // Barycentric weights alternate in sign.
  expect(take.mock.calls.filter(([values]) => values.length > 4 && values[0] * values[1] < 0).length).toBeGreaterThan(
    20,
  );
  take.mockRestore();
});
