import fc from "fast-check";
import { expect, test } from "vitest";
import {
  createFrequencyResponse,
  createScene,
  sceneMatrices,
  sceneSnr,
  SPEED_OF_LIGHT,
  statesAt,
  type Scene,
} from "../../src/index.js";
import { logUniform, scattered, scatteredBeam, terminals, uniform } from "../samples.js";

const frequencies = [1e9, 2e9, 2.9e9, 3.4e9, 9e9];
const response = [0, 1, 2].map((k) => ({
  frequencies,
  amplitudes: frequencies.map((_, i) => ((k + 2 * i) % 5) / 4),
  phases: frequencies.map((_, i) => 2 * k - (1 + k / 2) * i),
}));

const WALLS = [
  { from: [0.2, 0.01], to: [0.2, 9], transmission: "wood" },
  { from: [0.25, -9], to: [0.25, 9], top: 0.02, transmission: "wood" },
  { from: [0.1, -9], to: [0.1, 0.05], transmission: "glass" },
  { from: [0.15, -9], to: [0.15, 9], bottom: 0.05, transmission: 0.3 },
  { from: [0.05, -0.05], to: [0.05, 0], transmission: 0 },
];

const sides = (most) => fc.tuple(...[0, 1].map(() => fc.noBias(fc.integer({ min: 1, max: most }))));
const stations = fc
  .tuple(
    fc.oneof(terminals(0.01, 30), terminals(30, 1e4), fc.constant({ position: [1e-3, 3, 1] })),
    sides(2),
    fc.constantFrom({}, { pattern: "dipole" }, { pattern: "tr38901", facing: [0, 0.3, 0] }),
  )
  .map(([terminal, antennas, more]) => ({ ...terminal, antennas, ...more }));
const panels = fc.record({
  elements: sides(26),
  spacing: fc.oneof(uniform(0.02, 0.08), logUniform(0.02, 30)),
  aperture: fc.constantFrom("pattern", "cell"),
  efficiency: uniform(0.2, 1),
  response: fc.constantFrom(undefined, response),
});
const scenes = fc
  .record({
    surfaces: fc.array(panels, { minLength: 1, maxLength: 2 }),
    bs: stations,
    user: stations,
    polarization: fc.constantFrom(undefined, "rhcp", 0.7),
    direct: fc.constantFrom(undefined, { transmission: 1e-3, exponent: 3 }),
    walls: fc.subarray(WALLS),
  })
  .filter(({ bs, user }) => bs.position[0] !== user.position[0])
  .map(({ surfaces, bs, user, polarization, direct, walls }) =>
    createScene({
      wavelength: 0.1,
      power: { transmitSnr: 1 },
      surfaces: surfaces.map((panel, k) => (k ? { ...panel, position: [0, 2, 1], normal: [1, -0.5, 0] } : panel)),
      bs: { ...bs, polarization },
      users: [user],
      direct,
      walls,
    }),
  );

// The same state numbers, or the same phases, whatever the scene's frequency. The beam has the length ½.
function settingOf({ surfaces, bs }: Scene) {
  const cells = surfaces.map(({ array: { counts }, states }) => {
    const phases = scattered(counts[0] * counts[1]);
    const stateNumbers = Uint8Array.from(phases, (phase) => phase % 3);
    return states ? { stateNumbers, phases: Float64Array.from(stateNumbers, (k) => states[k].phase) } : { phases };
  });
  const { re, im } = scatteredBeam(bs.array.counts[0] * bs.array.counts[1]);
  return { cells, beam: { re: re.map((x) => x / 2), im: im.map((x) => x / 2) } };
}

function retuned(scene: Scene, wavelength: number): Scene {
  const at = ({ response }) => response && statesAt(response, SPEED_OF_LIGHT / wavelength);
  return { ...scene, wavelength, surfaces: scene.surfaces.map((panel) => ({ ...panel, states: at(panel) })) };
}

function sumOfMagnitudes(scene: Scene, { beam }): number {
  const { D, G, H } = sceneMatrices(scene);
  const size = ({ re, im }, k) => Math.hypot(re[k], im[k]);
  const rowSum = (matrix, row) =>
    beam.re.reduce((sum, _, n) => sum + size(matrix, row * H.columns + n) * size(beam, n), 0);
  const direct = Array.from({ length: D.rows }, (_, r) => rowSum(D, r)).reduce((a, b) => a + b);
  return G.re.reduce((sum, _, k) => sum + size(G, k) * rowSum(H, k % H.rows), direct);
}

test("both kernels give what the scene gives when it is built at that frequency", () => {
  fc.assert(
    fc.property(scenes, logUniform(0.034, 0.29), (scene, wavelength) => {
      const other = retuned(scene, wavelength);
      const expected = Math.sqrt(sceneSnr(other, settingOf(other)));
      const magnitudes = sumOfMagnitudes(other, settingOf(other));
      for (const [kernel, bound] of [
        ["simd", 1e-6],
        ["float64", 1e-9],
      ]) {
        const [, snr] = createFrequencyResponse(scene, settingOf(scene), { kernel }).snr([0.1, wavelength]);
        expect(Math.abs(Math.sqrt(snr) - expected)).toBeLessThanOrEqual(bound * magnitudes + 1e-150);
      }
    }),
    { numRuns: 80 },
  );
});

test("a wavelength keeps its bits alone, and the troughs lie under the response", () => {
  const wavelengths = Array.from({ length: 130 }, (_, k) => 0.035 + k / 600);
  fc.assert(
    fc.property(scenes, (scene) => {
      const whole = createFrequencyResponse(scene, settingOf(scene));
      const snr = whole.snr(wavelengths);
      expect(createFrequencyResponse(scene, settingOf(scene)).snr([wavelengths[129]])[0]).toBe(snr[129]);
      whole.troughs(wavelengths.slice(0, 9)).forEach((low, k) => expect(low).toBeLessThanOrEqual(snr[k] * (1 + 1e-12)));
    }),
    { numRuns: 15 },
  );
});

test("a frequency outside the cells' data, and too many paths, are refused", () => {
  const build = (surface, antennas) =>
    createScene({
      wavelength: 0.1,
      power: { transmitSnr: 1 },
      surfaces: [surface],
      bs: { position: [900, 1, 0], antennas },
      users: [{ position: [800, -1, 0], antennas }],
    });
  const scene = build({ elements: 3, response }, 1);
  expect(() => createFrequencyResponse(scene, settingOf(scene)).snr([0.5])).toThrow(/from 1 GHz to 9 GHz/);
  expect(() => createFrequencyResponse(build({ elements: 200 }, 16), null)).toThrow(/40,000 × 256 × 256 paths/);
});
