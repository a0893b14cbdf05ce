// Many independent cells add up to a Gaussian, by the central limit theorem. Its moments follow from a few sums.
import { zeros, type Complex } from "../math/complex.js";
import type { Fading } from "../scene/scene.js";
import type { Knowledge } from "./options.js";
import { faultMoments, hasFaults, meanRiceAmplitude, riceShares } from "./law.js";
import type { Random } from "./random.js";
import { INDEPENDENT } from "./scattering.js";
import type { CellSums } from "./sums.js";

/** The Gaussian that stands for all the reflected paths. */
export interface Moments {
  readonly mean: Complex;
  /** E|x − mean|², and E(x − mean)², which is 0 where the Gaussian is circular. */
  readonly variance: number;
  readonly pseudoVariance: Complex;
  /** (Σc²)³/(Σc³)² of the live cells: how many equal ones would be as close to a Gaussian, by Lyapunov's ratio. */
  readonly effectiveCells: number;
  /** About how far that may put a percentile off. 0 where the sum is Gaussian by itself. */
  readonly errorDb: number;
}

// A sum of n terms with skewness γ has its lowest percentile 0.74·γ/√n deviations off a Gaussian's (Cornish and
// Fisher), which is 13 dB·spread/√n for γ = 2. Against draws of each cell, weak lines of sight need 2.5 times that.
const SKEW_DB = 35;

export function momentsOf(sums: CellSums, fading: Fading, knowledge: Knowledge): Moments {
  const { terms, squares, power, portPower, cubes } = sums;
  const isHeld = knowledge === "statistical";
  const [bs, user] = [fading.bs, fading.user].map((factor) =>
    isHeld ? riceShares(factor).steady : meanRiceAmplitude(factor),
  );
  // Both hops multiply a term by x, with the mean μ and E|x|² = 1. Following makes x real.
  const mu = bs * user;
  const fault = faultMoments(fading);
  const coherent = fault.mean * mu;
  const variance = Math.max(0, fault.power * (mu ** 2 * power + (1 - mu ** 2) * portPower) - coherent ** 2 * power);
  const pseudo = fault.square * (isHeld ? mu ** 2 : 1) - coherent ** 2;
  const mean = { re: coherent * terms.re, im: coherent * terms.im };
  const effectiveCells = cubes > 0 ? fault.power * ((portPower * Math.sqrt(portPower)) / cubes) ** 2 : 0;
  const isGaussian = variance === 0 || (isHeld && !hasFaults(fading) && (fading.bs === null || fading.user === null));
  const lyapunov = 1 / Math.sqrt(effectiveCells);
  // Where the mean is small the terms are nearly symmetric, and the error is of the next order.
  const spread = Math.min(lyapunov, Math.sqrt(variance) / Math.hypot(mean.re, mean.im));
  return {
    mean,
    variance,
    pseudoVariance: { re: pseudo * squares.re, im: pseudo * squares.im },
    effectiveCells,
    errorDb: isGaussian ? 0 : SKEW_DB * lyapunov * spread,
  };
}

/** Draws of that Gaussian, along the axes of its ellipse. */
export function gaussianOf({ mean, variance, pseudoVariance }: Moments): (random: Random) => Complex {
  const stretch = Math.hypot(pseudoVariance.re, pseudoVariance.im);
  const [major, minor] = [stretch, -stretch].map((part) => Math.sqrt(Math.max(0, variance + part) / 2));
  const angle = Math.atan2(pseudoVariance.im, pseudoVariance.re) / 2;
  const [cosine, sine, noise] = [Math.cos(angle), Math.sin(angle), zeros(1)];
  return (random) => {
    INDEPENDENT.draw(random, noise);
    const [along, across] = [major * noise.re[0], minor * noise.im[0]];
    return { re: mean.re + along * cosine - across * sine, im: mean.im + along * sine + across * cosine };
  };
}
