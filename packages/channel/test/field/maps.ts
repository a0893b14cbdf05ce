import { axisOffsets, elementCount, type Vec3 } from "@xlirs/geometry";
import { expect } from "vitest";
import {
  createFieldMap,
  createScene,
  solveStream,
  type GridAxes,
  type Scene,
  type SceneSetting,
} from "../../src/index.js";
import { directMatrix } from "../../src/propagation/direct-path.js";
import { patchField, wholePatch } from "../../src/propagation/field.js";
import { sourcesOf } from "../../src/propagation/source.js";
import { scattered, scatteredBeam } from "../samples.js";
import { antennas, hop } from "../scene-twin.js";
import { polar, product, total, waves } from "../twin.js";

export const range = (from: number, to: number, count: number) =>
  Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1));

/** A 1.6 × 1.2 m surface at λ = 0.1 m, with any of its options changed. */
export function sampleScene({ surface = {}, user = {}, bs = {}, ...rest } = {}): Scene {
  return createScene({
    wavelength: 0.1,
    power: { transmitSnr: 1e9 },
    surfaces: [{ elements: [40, 36], spacing: [0.04, 0.0333], ...surface }],
    bs: { position: [3, -1, 0.5], ...bs },
    users: [{ position: [2.5, 0.7, -0.4], ...user }],
    ...rest,
  });
}

/** Focused cells add up any bias. A lone cell leaves errors nothing to average over, and a corner's varies the most. */
export function settingOf(scene: Scene, kind: "focused" | "random" | "corner" | number): SceneSetting {
  if (kind === "focused") return solveStream(scene).setting();
  const cells = scene.surfaces.map(({ array }) => {
    const phases = scattered(elementCount(array));
    const lit = kind === "corner" ? phases.length - 1 : Math.floor(Number(kind) * (phases.length - 1));
    return { phases, amplitudes: phases.map((_, m) => Number(kind === "random" || m === lit)) };
  });
  return { cells, beam: scatteredBeam(elementCount(scene.bs.array)) };
}

/** Θ·H·v, the wave that leaves each port of a surface, by the twin's laws. */
function reflectedWaves(scene: Scene, surface: number, { cells, beam }: SceneSetting) {
  const [panel, { phases, amplitudes }, v] = [scene.surfaces[surface], cells[surface], waves(beam)];
  const H = antennas(scene, scene.bs).map((antenna) => hop(scene, panel, antenna).flat());
  const leaving = H[0].map((_, row) => {
    const m = row % phases.length;
    const reflection = polar(Math.sqrt(panel.efficiency) * (amplitudes?.[m] ?? 1), phases[m]);
    return product(reflection, total(v.map((entry, n) => product(H[n][row], entry))));
  });
  return { re: leaving.map(([re]) => re), im: leaving.map(([, im]) => im) };
}

/** The length of the received vector by the direct sum, and that of the sums of its terms' magnitudes. */
function directSum(scene: Scene, setting: SceneSetting) {
  const surfaces = scene.surfaces.map((panel, k) => {
    const weights = reflectedWaves(scene, k, setting);
    const [cells, width] = [elementCount(panel.array), panel.array.counts[1]];
    const amplitudes = setting.cells[k].amplitudes;
    const lone = amplitudes?.includes(0) ? amplitudes.indexOf(1) : -1;
    const at = (side: 0 | 1, index: number) => axisOffsets(panel.array, side).subarray(index, index + 1);
    const patch = lone < 0 ? wholePatch(panel.array) : { ys: at(0, Math.floor(lone / width)), zs: at(1, lone % width) };
    return { panel, weights, patch, rowOf: (m: number) => (lone < 0 ? m : lone + m * cells) };
  });
  return (position: Vec3) => {
    const user = { ...scene.users[0], position };
    const sums = Array.from({ length: elementCount(user.array) }, () => ({ re: 0, im: 0, size: 0 }));
    const add = (r: number, a, i: number, b, j: number) => {
      const [re, im] = [a.re[i] * b.re[j] - a.im[i] * b.im[j], a.re[i] * b.im[j] + a.im[i] * b.re[j]];
      sums[r].re += re;
      sums[r].im += im;
      sums[r].size += Math.sqrt(re * re + im * im);
    };
    const D = directMatrix(scene, user);
    D.re.forEach((_, k) => add(Math.floor(k / D.columns), D, k, setting.beam, k % D.columns));
    for (const { panel, weights, patch, rowOf } of surfaces) {
      sourcesOf(scene, panel, user).forEach((source, r) => {
        const g = patchField(source, [patch]);
        for (let m = 0; m < g.re.length; m++) add(r, g, m, weights, rowOf(m));
      });
    }
    return [Math.hypot(...sums.flatMap(({ re, im }) => [re, im])), Math.hypot(...sums.map(({ size }) => size))];
  };
}

/** Holds about `checked` points of a map to the direct sum, within 1e-5 of the sum of the terms' magnitudes. */
export function expectDirectSum(scene: Scene, setting: SceneSetting, axes: GridAxes, checked: number): void {
  const { snr } = createFieldMap(scene, setting)(axes);
  const exact = directSum(scene, setting);
  const positions = axes.x.flatMap((x) => axes.y.flatMap((y) => axes.z.map((z): Vec3 => [x, y, z])));
  const points = [
    0,
    snr.length - 1,
    ...scattered(checked).map((phase) => Math.floor((snr.length * phase) / (2 * Math.PI))),
  ];
  const shares = points.map((point) => {
    const [amplitude, magnitudes] = exact(positions[point]);
    // Under 1e-150, a power leaves the range of doubles.
    return Math.abs(Math.sqrt(snr[point] / scene.power.transmitSnr) - amplitude) / (magnitudes + 1e-145);
  });
  expect(Math.max(...shares)).toBeLessThanOrEqual(1e-5);
}
