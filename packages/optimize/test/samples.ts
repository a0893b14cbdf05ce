import { createRandom } from "../src/math/random.js";

/** A matrix from its entries as [re, im]. */
export function matrix(rows, columns, entry) {
  const entries = Array.from({ length: rows * columns }, (_, i) => entry(Math.floor(i / columns), i % columns));
  return {
    rows,
    columns,
    re: Float64Array.from(entries, ([re]) => re),
    im: Float64Array.from(entries, ([, im]) => im),
  };
}

export const polar = (size, angle) => [size * Math.cos(angle), size * Math.sin(angle)];

/** Rayleigh channels. Tests that rest on finding the best peak give their own seed. */
export function rayleigh({
  M = 12,
  N = 3,
  R = 3,
  direct = 1,
  seed = Number(process.env.XLIRS_SEED ?? 20221),
  ...more
} = {}) {
  const random = createRandom(seed);
  const draw = (rows, columns, size = 1) =>
    matrix(rows, columns, () => [size * random.normal(), size * random.normal()]);
  return { G: draw(R, M), H: draw(M, N), D: draw(R, N, direct), transmitSnr: 0.1, ...more };
}

/** D + G·diag(a·exp(jθ))·H, as rows of [re, im]. */
export function wholeChannel({ D, G, H }, phases, amplitudes = phases.map(() => 1)) {
  return Array.from({ length: G.rows }, (_, r) =>
    Array.from({ length: H.columns }, (_, n) => {
      const sum = [D.re[r * D.columns + n], D.im[r * D.columns + n]];
      for (let m = 0; m < H.rows; m++) {
        const [g, h] = [r * H.rows + m, m * H.columns + n];
        const size = amplitudes[m] * Math.hypot(G.re[g], G.im[g]) * Math.hypot(H.re[h], H.im[h]);
        const term = polar(size, phases[m] + Math.atan2(G.im[g], G.re[g]) + Math.atan2(H.im[h], H.re[h]));
        [sum[0], sum[1]] = [sum[0] + term[0], sum[1] + term[1]];
      }
      return sum;
    }),
  );
}

/** The capacity of parallel channels with these power gains, by bisection on the water level. */
export function waterFilling(gains) {
  let [low, high] = [0, 1 + 1 / Math.max(...gains)];
  for (let step = 0; step < 200; step++) {
    const level = (low + high) / 2;
    if (gains.reduce((sum, gain) => sum + Math.max(0, level - 1 / gain), 0) > 1) high = level;
    else low = level;
  }
  return gains.reduce((sum, gain) => sum + Math.max(0, Math.log2(low * gain)), 0);
}
