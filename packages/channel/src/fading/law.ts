// The law of fading: an entry h becomes (√K·h + |h|·w)/√(K + 1), and a cell's reflection is multiplied by its fault.
import type { ComplexVector } from "../math/complex.js";
import { setPhasor } from "../math/phasor.js";
import type { Fading } from "../scene/scene.js";
import type { Random } from "./random.js";

/** The shares of an entry's amplitude that stay on the line of sight and that scatter, for a Rice factor or none. */
export function riceShares(factor: number | null): { steady: number; scattered: number } {
  if (factor === null) return { steady: 1, scattered: 0 };
  return { steady: Math.sqrt(factor / (factor + 1)), scattered: Math.sqrt(1 / (factor + 1)) };
}

/** Turns `noise`, whose parts each have unit variance, into the faded entries. `sizes` are the magnitudes of `clear`. */
export function fadeEntries(clear: ComplexVector, sizes: Float64Array, factor: number, noise: ComplexVector): void {
  const { steady, scattered } = riceShares(factor);
  const spread = scattered * Math.SQRT1_2;
  const { re, im } = noise;
  const { re: clearRe, im: clearIm } = clear;
  for (let m = 0; m < re.length; m++) {
    re[m] = steady * clearRe[m] + spread * sizes[m] * re[m];
    im[m] = steady * clearIm[m] + spread * sizes[m] * im[m];
  }
}

// Above this the series is good to 1e-10; below, the trapezoidal rule is good to rounding.
const [LARGE_FACTOR, STEPS] = [1000, 256];

/** The mean magnitude of a faded entry over that of the clear one: √(π/(4(K + 1)))·L_½(−K), with Laguerre's function. */
export function meanRiceAmplitude(factor: number | null): number {
  if (factor === null) return 1;
  const { steady, scattered } = riceShares(factor);
  if (factor > LARGE_FACTOR) return steady * (1 + 1 / (4 * factor) + 1 / (32 * factor ** 2));
  // L_½(−K) = exp(−K/2)·((1 + K)·I₀(K/2) + K·I₁(K/2)), with both Bessel functions as means over a turn.
  let sum = 0;
  for (let k = 0; k < STEPS; k++) {
    const cosine = Math.cos((2 * Math.PI * k) / STEPS);
    sum += Math.exp((factor * (cosine - 1)) / 2) * (1 + factor + factor * cosine);
  }
  return (Math.sqrt(Math.PI) / 2) * scattered * (sum / STEPS);
}

export function hasFaults({ phaseError, deadCells }: Fading): boolean {
  return phaseError > 0 || deadCells > 0;
}

/** Writes each cell's fault to `out`: exp(j·error), or 0 where it is dead. */
export function drawFaults({ phaseError, deadCells }: Fading, random: Random, out: ComplexVector): ComplexVector {
  const { re, im } = out;
  if (phaseError > 0) {
    const turns = phaseError / (2 * Math.PI);
    random.gaussians(im);
    for (let m = 0; m < re.length; m++) setPhasor(out, m, 1, turns * im[m]);
  } else {
    re.fill(1);
    im.fill(0);
  }
  if (deadCells === 0) return out;
  // The gaps between dead cells are geometric, so a live one takes no random number.
  const gap = (): number => Math.floor(Math.log(random.uniform()) / Math.log1p(-deadCells));
  for (let m = gap(); m < re.length; m += 1 + gap()) re[m] = im[m] = 0;
  return out;
}

/** The means of a fault f, of |f|², and of f². All are real. */
export function faultMoments({ phaseError, deadCells }: Fading): { mean: number; power: number; square: number } {
  const [alive, coherence] = [1 - deadCells, Math.exp(-(phaseError ** 2) / 2)];
  return { mean: alive * coherence, power: alive, square: alive * coherence ** 4 };
}
