import type { ChannelOperator } from "../engines/products/operator.js";
import { magnitudes } from "../math/complex.js";
import { hermitianEigensystem, type Eigensystem } from "../math/hermitian.js";
import type { Beams } from "./beams.js";
import type { Reflector } from "./cascade.js";

/** An upper bound on the ideal path gain over all beams, with the eigensystem that gave it at each end. */
export interface Ceiling {
  readonly gain: number;
  readonly eigensystems: readonly Eigensystem[];
}

/** The weight of a row from |H_m·v| and ‖H_m‖. Any weights above 0 give a true bound. */
export type RowWeight = (received: number, rowNorm: number) => number;

/** ‖H_m‖ alone, which needs no beam. */
export const BY_ROW_NORM: RowWeight = (_, rowNorm) => rowNorm;

/** |H_m·v| + ε‖H_m‖, for each ε that is tried. The bound is unimodal in ε, and the best is usually near the middle. */
export const BY_BEAM: readonly RowWeight[] = [0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1].map(
  (share) => (received, rowNorm) => received + share * rowNorm,
);

/** √(|H_m·v|² + ε²‖H_m‖²), which has no kink at a null, so that a rule can sum it. */
export const BY_BEAM_SMOOTH: readonly RowWeight[] = [0.03, 0.1, 0.3, 1, 3].map(
  (share) => (received, rowNorm) => Math.sqrt(received * received + (share * rowNorm) ** 2),
);

/**
 * By Cauchy–Schwarz, (Σ|G_m·u||H_m·v|)² ≤ λ_max(Σ t_m·G_mᴴG_m)·λ_max(Σ H_mᴴH_m/t_m) for any t_m > 0. Here t_m is the
 * row's weight in H over that in G. The kernel's rounding is added, so the bound holds for the true channels.
 */
export function weightedCeiling(
  reflectors: readonly Reflector<ChannelOperator>[],
  beams: Beams | null,
  weight: RowWeight,
): Ceiling {
  let rounding = 0;
  const grams = reflectors.map(({ ends }) => {
    const weights = ends.map((end, k) => {
      const received = beams && magnitudes(end.multiply(beams[k]));
      return end.rowNorms.map((rowNorm, m) => weight(received?.[m] ?? 0, rowNorm));
    });
    rounding +=
      (ends[0].error + ends[1].error) * ends[0].rowNorms.reduce((sum, h, m) => sum + h * ends[1].rowNorms[m], 0);
    return ends.map((end, k) => end.gram(weights[k].map((own, m) => (own > 0 ? weights[1 - k][m] / own : 0))));
  });
  const eigensystems = [0, 1].map((k) => hermitianEigensystem(grams.map((pair) => pair[k])));
  const amplitude = eigensystems.reduce((product, { values }) => product * Math.sqrt(Math.max(0, values[0])), 1);
  return { gain: (amplitude + rounding) ** 2, eigensystems };
}

/** The weight among some that gives the least bound, found by walking from the middle of the list. */
export function tightest(
  weights: readonly RowWeight[],
  boundOf: (weight: RowWeight) => number,
): { weight: RowWeight; gain: number } {
  const middle = weights.length >> 1;
  let best = { weight: weights[middle], gain: boundOf(weights[middle]) };
  for (const direction of [-1, 1]) {
    for (let place = middle + direction; place >= 0 && place < weights.length; place += direction) {
      const gain = boundOf(weights[place]);
      if (gain >= best.gain) break;
      best = { weight: weights[place], gain };
    }
    if (best.weight !== weights[middle]) break;
  }
  return best;
}
