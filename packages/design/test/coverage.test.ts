import { createScene, solveStream, toDb } from "@xlirs/channel";
import fc from "fast-check";
import { expect, test } from "vitest";
import { interpolateLevel } from "../src/grid/coverage/interpolate.js";
import { reflectedLevel } from "../src/grid/coverage/reflected-level.js";
import { mapJob, mapSnr } from "../src/index.js";
import { codes, linspace, uniform } from "./scenes.js";

const pointsOf = ({ x, y, z }) => x.flatMap((a) => y.flatMap((b) => z.map((c) => [a, b, c])));

// The errors at every `step`-th point that was interpolated. NaN marks the others, so a test has to count these too.
const interpolationErrors = (values, axes, exact, step = 1) =>
  pointsOf(axes).flatMap((point, k) =>
    k % step > 0 || Number.isNaN(values[k]) ? [] : Math.abs(values[k] - exact(point)),
  );

test("a smooth level takes few nodes, on any three axes", () => {
  const level = ([x, y, z]) => -20 * Math.log10(Math.hypot(x + 4, y, z));
  const axes = { x: linspace(9, 1, 60), y: linspace(-2, 2, 50), z: [0, 0.3] };
  let calls = 0;
  const values = interpolateLevel(
    { at: (point) => (calls++, level(point)), isSmoothIn: () => true },
    Object.values(axes),
  );
  expect(Math.max(...pointsOf(axes).map((point, k) => Math.abs(values[k] - level(point))))).toBeLessThan(1e-6);
  expect(calls).toBeLessThan(values.length / 3);
});

test("no kink, however slight, spoils an interpolated point", () => {
  const axes = { x: linspace(0, 1, 60), y: linspace(0, 1, 40), z: [0] };
  const interpolated = (exponent, angle, offset) => {
    const level = ([x, y]) => 10 ** exponent * Math.abs(x * Math.cos(angle) + y * Math.sin(angle) - offset);
    const errors = interpolationErrors(
      interpolateLevel({ at: level, isSmoothIn: () => true }, Object.values(axes)),
      axes,
      level,
    );
    expect(Math.max(...errors)).toBeLessThanOrEqual(1e-4);
    return errors.length / (60 * 40);
  };
  fc.assert(
    fc.property(uniform(-7, 1), uniform(0, 7), uniform(-1, 1), (...kink) => void interpolated(...kink)),
    { numRuns: 60 },
  );
  // A kink that is off the map, or too slight to matter, costs no point. A sharp one across a corner spares the far half.
  expect([interpolated(1, 0.5, -0.1), interpolated(-7, 0.5, 0.6)]).toEqual([1, 1]);
  expect(interpolated(1, 0.5, 0.1)).toBeGreaterThanOrEqual(0.5);
});

const site = ({ surface = {}, bs = {}, user = {}, more = [], ...rest }) =>
  createScene({
    wavelength: 0.1,
    surfaces: [{ elements: [64, 64], spacing: 0.01, aperture: "cell", ...surface }, ...more],
    bs: { position: [6, -4, 0], ...bs },
    users: [{ position: [3, 2, 0], ...user }],
    power: { transmitSnr: 1e9 },
    ...rest,
  });

const ownSnrDb = (scene, position) =>
  toDb(solveStream({ ...scene, users: [{ ...scene.users[0], position }] }).configured().snr);

test.each([
  ["a huge surface and a direct path", { surface: { elements: 1e4 }, direct: {} }],
  [
    "a second surface whose plane crosses the map",
    { more: [{ elements: 30, position: [8, 3, 1], normal: [-1, -2, 0] }] },
  ],
  ["the edges of a turned pattern", { user: { pattern: "tr38901", normal: [-1, 1, 0] } }],
  ["a null of polarisation", { bs: { polarization: 0.7 }, user: { polarization: 0.7, up: [0, 1, 0.2] } }],
  ["the shadow of a post", { walls: [{ from: [2, 0.5], to: [2, 0.52], transmission: 0 }], direct: {} }],
  ["a low wall", { walls: [{ from: [1, -9], to: [1.5, 9], top: 0.22, transmission: 0.1 }] }],
])("with %s, coverage is within 1e-4 dB of each point's own SNR", (_, changes) => {
  const scene = site(changes);
  const axes = { x: linspace(-1, 11, 61), y: linspace(-5, 5, 41), z: [-0.4] };
  const { snrDb } = mapSnr(scene, "coverage", axes);
  const errors = pointsOf(axes).flatMap((position, k) => {
    if (k % 3 > 0) return [];
    const own = ownSnrDb(scene, position);
    return own === snrDb[k] ? 0 : Math.abs(own - snrDb[k]);
  });
  expect(Math.max(...errors)).toBeLessThan(1e-4);
  // Some points were interpolated, and the map took those.
  const levels = interpolateLevel(reflectedLevel(scene), Object.values(axes));
  expect(levels.filter(Number.isFinite).length).toBeGreaterThan(levels.length / 20);
  expect(Math.max(...errors)).toBeGreaterThan(0);
});

test("coverage is within 1e-4 dB of each point's own SNR in random scenes", () => {
  const scaled = (least, most) => uniform(Math.log(least), Math.log(most)).map(Math.exp);
  const vector = fc.tuple(uniform(-1, 1), uniform(-1, 1), uniform(-1, 1));
  const surface = fc.record({
    elements: fc.tuple(scaled(64, 1e4).map(Math.round), scaled(64, 1e4).map(Math.round)),
    q: fc.constantFrom(0, 0.285, 0.5, 0.5, 1, 4),
    normal: fc.oneof(
      fc.constant([1, 0, 0]),
      vector.map(([, y, z]) => [1, y / 3, z / 3]),
    ),
  });
  const bs = fc.tuple(scaled(0.05, 30), uniform(-3, 3), uniform(-1, 1));
  const user = fc.constantFrom({}, {}, {}, { pattern: "dipole" }, { pattern: "horn", gain: 30 });
  // Planes from a hand's width to 1,000 km across, which may graze the surface or pass through it to its back.
  const plane = fc.tuple(fc.oneof(scaled(0.1, 100), scaled(100, 1e6)), vector, scaled(0.003, 1), fc.nat(2));
  const interpolated = (surface, position, user, [size, [x, y, z], depth, flat]) => {
    const scene = site({ surface, bs: { position }, user });
    const sides = [depth * (1 + x), y, z].map((middle, k) => {
      const half = k === 0 ? 0.7 * depth : 1;
      return (k === flat ? [middle] : linspace(middle - half, middle + half, 48)).map((value) => value * size);
    });
    const axes = { x: sides[0], y: sides[1], z: sides[2] };
    const reflectedDb = interpolateLevel(reflectedLevel(scene), sides);
    const errors = interpolationErrors(reflectedDb, axes, (point) => ownSnrDb(scene, point), 23);
    expect(Math.max(...errors)).toBeLessThan(1e-4);
    return errors.length;
  };
  fc.assert(
    fc.property(surface, bs, user, plane, (...drawn) => void interpolated(...drawn)),
    { numRuns: 8 },
  );
  // Any of those may leave every point to be computed in full, but not a plane that faces the surface from afar.
  expect(interpolated({}, [6, -2, 0], {}, [5, [1, 0, 0], 1, 0])).toBe(Math.ceil(48 ** 2 / 23));
});

test("an interpolated map marks the base station, and warns of the direct path's gain beside it", () => {
  const scene = site({ direct: {}, bs: { position: [6, -4, 0], gain: 1e4 } });
  const axes = { x: linspace(4, 10, 61), y: linspace(-6, -2, 41), z: [0] };
  const map = mapSnr(scene, "coverage", axes);
  expect(pointsOf(axes).filter((_, k) => Number.isNaN(map.snrDb[k]))).toEqual([[6, -4, 0]]);
  expect(codes(map)).toEqual(["gain-exceeds-one", "invalid-point"]);
  expect(mapJob(scene, "coverage", axes).tiling).toBeDefined();
  expect(mapJob(scene, "coverage", axes, { kernel: "float64" }).tiling).toBeUndefined();
});
