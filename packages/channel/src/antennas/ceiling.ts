import { magnitudes, type ComplexVector } from "../complex.js";
import type { Cascade } from "./ascent.js";
import { hermitianEigensystem, type Eigensystem } from "./hermitian.js";

/** An upper bound on the ideal SNR over all beams, with the eigensystem that gave it. */
export interface Ceiling {
  readonly snr: number;
  readonly eigensystem: Eigensystem;
}

// Values of ε. The bound is unimodal in it, and the best is usually near the middle.
const SOFTENINGS = [0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1];

/**
 * With c_m = |g_m|·(row m of H), Cauchy–Schwarz gives (Σ|c_m·v|)² ≤ (Σw_m)·λ_max(Σ c_mᴴc_m/w_m) for any w_m > 0.
 * Here w_m = |g_m|·(`received`_m + ε‖H_m‖). The kernel's rounding is added, so the bound holds for the true H.
 */
export function weightedCeiling(
  { link, operator, g }: Cascade,
  received: Float64Array | null,
  softening: number,
): Ceiling {
  const weights = magnitudes(g);
  let total = 0;
  let reach = 0;
  for (let m = 0; m < weights.length; m++) {
    const share = (received?.[m] ?? 0) + softening * operator.rowNorms[m];
    total += weights[m] * share;
    reach += weights[m] * operator.rowNorms[m];
    weights[m] = share > 0 ? weights[m] / share : 0;
  }
  const eigensystem = hermitianEigensystem(operator.gram(weights));
  const amplitude = Math.sqrt(total * Math.max(0, eigensystem.values[0])) + operator.error * reach;
  return { snr: link.power.transmitSnr * link.surface.efficiency * amplitude ** 2, eigensystem };
}

/** The least of {@link weightedCeiling} over ε, with the weights of a good beam. */
export function tightCeiling(cascade: Cascade, beam: ComplexVector): number {
  const received = magnitudes(cascade.operator.multiply(beam));
  const at = (place: number): number => weightedCeiling(cascade, received, SOFTENINGS[place]).snr;
  const middle = SOFTENINGS.length >> 1;
  let best = at(middle);
  for (const direction of [-1, 1]) {
    const before = best;
    for (let place = middle + direction; place >= 0 && place < SOFTENINGS.length; place += direction) {
      const snr = at(place);
      if (snr >= best) break;
      best = snr;
    }
    if (best < before) break;
  }
  return best;
}
