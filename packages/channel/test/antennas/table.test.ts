import { cross, dot } from "@xlirs/geometry/vector";
import { expect, test } from "vitest";
import { createScene, patternGain, sceneSnr, solveStream } from "../../src/index.js";
import { expectRelative } from "../samples.js";

const DEG = Math.PI / 180;
const steps = (count, step) => Array.from({ length: count }, (_, k) => k * step * DEG);
const unit = (zenith, azimuth) => [
  Math.sin(zenith) * Math.cos(azimuth),
  Math.sin(zenith) * Math.sin(azimuth),
  Math.cos(zenith),
];

function tableOf(law, step) {
  const [zeniths, azimuths] = [steps(180 / step + 1, step), steps(360 / step, step)];
  return { zeniths, azimuths, gains: Float64Array.from(zeniths.flatMap((t) => azimuths.map((p) => law(t, p)))) };
}

const amplitude = (pattern, zenith, azimuth) =>
  Math.sqrt(patternGain({ pattern, gain: 1 }, zenith * DEG, azimuth * DEG));

// Round the horizon the amplitudes are 1, 1/4, 0 and 1; the poles have none.
const NULLS = { ...tableOf(() => 0, 90), gains: Float64Array.of(0, 0, 0, 0, 1, 1 / 16, 0, 1, 0, 0, 0, 0) };

test.each([
  [0, 30, 0],
  [9, 0, 0.1],
  [135, 90, 0.125],
  [90, 135, 0.125],
  [90, 45, 0.5],
  [45, 45, 0.25],
  [45, 225, 0.25],
  [30, 180, 0],
])("toward a null the amplitude is linear: at %d°, %d° it is %d", (zenith, azimuth, expected) =>
  expect(amplitude(NULLS, zenith, azimuth)).toBeCloseTo(expected, 12),
);

test("there is no step between a cell of the grid that has a null and one that has none", () => {
  const pattern = tableOf((zenith, azimuth) => (zenith === 0 ? 0 : 10 ** (3 * Math.cos(azimuth))), 45);
  expectRelative(amplitude(pattern, 45 - 1e-7, 60), amplitude(pattern, 45 + 1e-7, 60), 1e-7);
});

const TURNS = [
  ["x", [1, 0, 0], [0, 0, 1]],
  ["-x", [-1, 0, 0], [0, 0, 1]],
  ["y", [0, 1, 0], [0, 0, 1]],
  ["-y", [0, -1, 0], [0, 0, 1]],
  ["z", [0, 0, 1], [1, 0, 0]],
  ["-z", [0, 0, -1], [1, 0, 0]],
];

test.each(TURNS)("boresight %s makes %j the antenna's x and %j its z", (boresight, front, up) => {
  const slope = [0.3, -0.7, 1.1];
  const pattern = { ...tableOf((t, p) => Math.exp(dot(slope, unit(t, p))), 1), boresight };
  const turned = [front, cross(up, front), up].map((axis) => dot(axis, slope));
  const gain = pattern.gains.reduce((a, b) => Math.max(a, b));
  for (const zenith of [0, 0.01, 1, Math.PI / 2, Math.PI])
    for (const azimuth of [0, 0.004, 2, -1])
      expectRelative(
        patternGain({ pattern, gain }, zenith, azimuth),
        Math.exp(dot(turned, unit(zenith, azimuth))),
        1e-4,
      );
});

test("a narrow beam along z, turned, lights a large surface as it does when the antenna is turned instead", () => {
  const pattern = tableOf((t, p) => (t > 3 * DEG ? 0 : Math.exp(-((t / DEG) ** 2)) * (2 + t * Math.cos(p))), 1);
  const snrOf = (bs) => {
    const scene = createScene({
      wavelength: 0.1,
      power: { transmitSnr: 1e9 },
      surfaces: [{ elements: 300 }],
      bs: { position: [8, 3, 1], ...bs },
      users: [{ position: [5, -2, 0] }],
    });
    const solution = solveStream(scene);
    return [solution.exact().snr, sceneSnr(scene, solution.setting())];
  };
  const [, cellByCell] = snrOf({ pattern, normal: [0, 0, 1], up: [-2, 1, 0] });
  for (const snr of snrOf({ pattern: { ...pattern, boresight: "z" }, normal: [-2, 1, 0] }))
    expectRelative(snr, cellByCell, 7e-4);
});

test("an unknown boresight is refused by name", () =>
  expect(() => amplitude({ ...NULLS, boresight: "up" }, 0, 0)).toThrow(/^pattern.boresight must be/));
