// Fading by its definition: every entry is drawn, with a Cholesky factor of the whole sinc matrix, and the channel is
// multiplied out. It shares no code with the package, not even the random numbers.
import { expect } from "vitest";
import type { CellSetting, Panel, Scene } from "../../src/index.js";
import { antennas, direct, hop } from "../scene-twin.js";
import { polar, product, total, type Wave } from "../twin.js";

const range = (count: number) => Array.from({ length: count }, (_, k) => k);
const power = ([re, im]: Wave) => re * re + im * im;
const scaled = ([re, im]: Wave, by: number): Wave => [by * re, by * im];
const inner = (a: Wave[], b: Wave[]) => total(a.map((each, k) => product(each, b[k])));
const transposed = (rows: Wave[][]) => rows[0].map((_, n) => rows.map((row) => row[n]));

export const mean = (values: ArrayLike<number>) => Array.from(values).reduce((a, b) => a + b) / values.length;

export function deviation(values: ArrayLike<number>) {
  const middle = mean(values);
  return Math.sqrt(mean(Array.from(values, (value) => (value - middle) ** 2)));
}

/** Holds the mean of some draws to within four of its standard errors. */
export function expectMean(values: ArrayLike<number>, wanted: number) {
  expect(Math.abs(mean(values) - wanted)).toBeLessThan((4 * deviation(values)) / Math.sqrt(values.length));
}

/** Holds two samples to one distribution: by their means, and by Kolmogorov and Smirnov's test at a level of 1e-4. */
export function expectAlike(a: ArrayLike<number>, b: ArrayLike<number>) {
  const steps = [a, b].flatMap((sample, k) => Array.from(sample, (value) => [value, (k ? -1 : 1) / sample.length]));
  let [gap, widest] = [0, 0];
  for (const [, step] of steps.sort(([x], [y]) => x - y)) widest = Math.max(widest, Math.abs((gap += step)));
  expect(widest).toBeLessThan(2.23 * Math.sqrt(1 / a.length + 1 / b.length));
  const errors = [a, b].map((sample) => deviation(sample) / Math.sqrt(sample.length));
  expect(Math.abs(mean(a) - mean(b))).toBeLessThan(4 * Math.hypot(...errors));
}

/** sinc(2·distance/λ) between each two cells. */
export function sincMatrix({ counts, spacing }: Panel["array"], wavelength: number): number[][] {
  const cells = range(counts[0] * counts[1]).map((m) => [Math.floor(m / counts[1]), m % counts[1]]);
  return cells.map((a) =>
    cells.map((b) => {
      const x = (2 * Math.PI * Math.hypot((a[0] - b[0]) * spacing[0], (a[1] - b[1]) * spacing[1])) / wavelength;
      return x === 0 ? 1 : Math.sin(x) / x;
    }),
  );
}

function cholesky(matrix: number[][]) {
  const root = matrix.map((): number[] => []);
  matrix.forEach((row, i) => {
    for (let j = 0; j <= i; j++) {
      const rest = row[j] - range(j).reduce((sum, k) => sum + root[i][k] * root[j][k], 0);
      root[i][j] = i === j ? Math.sqrt(rest + 1e-9) : rest / root[j][j];
    }
  });
  return root;
}

function matched(row: Wave[]): Wave[] {
  const length = Math.sqrt(row.reduce((sum, each) => sum + power(each), 0));
  return row.map(([re, im]) => [re / length, -im / length]);
}

// The best beams, by power iteration.
function strongest(channel: Wave[][]) {
  let [u, v] = [matched(channel.map((_, r) => polar(1, r))), channel[0]];
  for (let step = 0; step < (channel.length > 1 && v.length > 1 ? 25 : 1); step++) {
    v = matched(transposed(channel).map((column) => inner(u, column)));
    u = matched(channel.map((row) => inner(row, v)));
  }
  const through = (matrix: Wave[][]) =>
    inner(
      u,
      matrix.map((row) => inner(row, v)),
    );
  return { through, gain: power(through(channel)) || 0 };
}

/** The SNRs of some draws. The cells keep `setting`, or without one they follow each draw. */
export function slowSnrs(scene: Scene, draws: number, setting?: readonly CellSetting[]): number[] {
  const fading = scene.fading!;
  let state = 1;
  const uniform = () => (state = (48271 * state) % 2147483647) / 2147483647;
  const gaussian = () => polar(Math.sqrt(-Math.log(uniform())), 2 * Math.PI * uniform());
  const faded = (clear: Wave[], factor: number | null, root?: number[][]) => {
    if (factor === null) return clear;
    const white = clear.map(gaussian);
    const w = root?.map((row) => total(row.map((weight, k) => scaled(white[k], weight)))) ?? white;
    return clear.map((h, m) =>
      scaled(total([scaled(h, Math.sqrt(factor)), scaled(w[m], Math.sqrt(power(h)))]), 1 / Math.sqrt(factor + 1)),
    );
  };
  const [senders, receivers] = [scene.bs, scene.users[0]].map((station) => antennas(scene, station));
  const clearDirect = receivers.map((receiver) => senders.map((sender) => direct(scene, sender, receiver)));
  const surfaces = scene.surfaces.map((panel) => ({
    panel,
    hops: [senders, receivers].map((end) => end.map((antenna) => hop(scene, panel, antenna))),
    root: fading.correlation === "isotropic" ? cholesky(sincMatrix(panel.array, scene.wavelength)) : undefined,
  }));
  return range(draws).map(() => {
    const D = clearDirect.map((row) => faded(row, fading.direct));
    // What each cell adds to the channel where it multiplies by 1.
    const cells = surfaces.flatMap(({ panel, hops, root }, k) => {
      const [H, G] = [fading.bs, fading.user].map((factor, end) =>
        hops[end].map((ports) => transposed(ports.map((port) => faded(port, factor, root)))),
      );
      return H[0].map((_, m) => {
        const [number, given] = [setting?.[k].stateNumbers?.[m], setting?.[k].amplitudes?.[m]];
        return {
          paths: G.map((g) => H.map((h) => scaled(inner(g[m], h[m]), Math.sqrt(panel.efficiency)))),
          states: panel.states?.map(({ amplitude, phase }) => polar(amplitude, phase)),
          held: polar(given ?? panel.states?.[number!]?.amplitude ?? 1, setting?.[k].phases[m] ?? 0),
        };
      });
    });
    const channelOf = (factors: Wave[]) =>
      D.map((row, r) =>
        row.map((d, n) => total([d, ...cells.map(({ paths }, m) => product(paths[r][n], factors[m]))])),
      );
    const factors = setting ? cells.map(({ held }) => held) : follow(cells, D, channelOf);
    const fault = () => polar(uniform() < fading.deadCells ? 0 : 1, Math.SQRT2 * fading.phaseError * gaussian()[0]);
    return scene.power.transmitSnr * strongest(channelOf(factors.map((each) => product(each, fault())))).gain;
  });
}

// Tries every choice of states, with ideal cells in line with the rest, and in turn with the beams where there are any.
function follow(cells, D: Wave[][], channelOf): Wave[] {
  let factors: Wave[] = cells.map(() => [1, 0]);
  for (let step = 0; step < (D.length * D[0].length > 1 ? 12 : 1); step++) {
    const { through } = strongest(channelOf(factors));
    const terms = cells.map(({ paths }) => through(paths));
    let choices = [{ sum: through(D), chosen: [] }];
    cells.forEach(({ states = [[0, 0]] }, m) => {
      choices = choices.flatMap(({ sum, chosen }) =>
        states.map((value) => ({ sum: total([sum, product(terms[m], value)]), chosen: [...chosen, value] })),
      );
    });
    const { sum, chosen } = choices.reduce((a, b) => (power(b.sum) > power(a.sum) ? b : a));
    const angle = ([re, im]: Wave) => Math.atan2(im, re);
    factors = cells.map(({ states }, m) => (states ? chosen[m] : polar(1, angle(sum) - angle(terms[m]))));
  }
  return factors;
}

/** The mean magnitude of (√K + w)/√(K + 1), from the Gaussian's density in polar form. */
export function meanAmplitude(factor: number | null): number {
  if (factor === null) return 1;
  const [steps, reach] = [600, 6];
  const values = range(steps * 200).map((k) => {
    const [radius, angle] = [(reach * ((k % steps) + 0.5)) / steps, (Math.PI * (Math.floor(k / steps) + 0.5)) / 200];
    return (
      2 *
      reach *
      radius *
      Math.exp(-radius * radius) *
      Math.sqrt(power(total([[Math.sqrt(factor), 0], polar(radius, angle)])))
    );
  });
  return mean(values) / Math.sqrt(factor + 1);
}
