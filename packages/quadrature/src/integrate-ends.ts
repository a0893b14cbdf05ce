// No node lies in a panel's margins, so a kink or a peak there would leave both rules agreeing on a wrong value. The
// polynomial through the nodes is therefore held against the function at each end.
import { ConvergenceError } from "./contract.js";
import { lagrangeWeights, MARGIN, weighted } from "./integrate-nodes.js";

export type RealFunction = (x: number) => number;

/** An end of a panel. */
export interface End {
  readonly at: number;
  /** The function there, or as near as it may be sampled. NaN where it gives nothing. */
  readonly value: number;
  /** For an end that the caller named: samples ever closer to it, taken when first asked for. */
  readonly approach?: () => readonly Sample[];
}

interface Sample {
  readonly distance: number;
  readonly value: number;
}

// The nearest sample to a named end, as a share of its first panel, and the ratio of one distance to the next.
const DEPTH = 1e-40;
const RATIO = 4;

// Samples weighted to reach an end carry up to a few hundred roundings.
const ROUNDING = 1e3 * Number.EPSILON;

const AT_END = [lagrangeWeights(-1), lagrangeWeights(1)];

// So near to a singularity a function may overflow, or leave its domain, though it is sound at every node.
function attempt(f: RealFunction, x: number): number {
  try {
    return f(x);
  } catch (error) {
    if (error instanceof RangeError || error instanceof ConvergenceError) return NaN;
    throw error;
  }
}

/** An end of the range, or a break point, of the panel that reaches to `other`. f is not evaluated at it. */
export function namedEnd(f: RealFunction, at: number, other: number): End {
  const [sign, halfWidth] = [Math.sign(other - at), Math.abs(other / 2 - at / 2)];
  const nearest = Math.max(2 * Number.EPSILON * Math.abs(at), DEPTH * halfWidth, Number.MIN_VALUE);
  const margin = 2 * MARGIN * halfWidth;
  const inward = (distance: number): number => attempt(f, at + sign * distance);
  let samples: Sample[] | undefined;
  return {
    at,
    value: nearest < margin ? inward(nearest) : NaN,
    approach: () => (samples ??= sampleInward(inward, margin / RATIO, nearest)),
  };
}

// It stops where the values turn to noise, as those of (1 − cos x)/x² do: there a tiny step changes them erratically.
function sampleInward(f: RealFunction, furthest: number, nearest: number): Sample[] {
  const samples: Sample[] = [];
  for (let distance = furthest; distance >= nearest; distance /= RATIO) {
    const [before, value, after] = [1 - 1e-5, 1, 1 + 1e-5].map((scale) => f(scale * distance));
    const change = Math.abs(value - (samples.at(-1)?.value ?? f(RATIO * distance)));
    const noise = Math.abs(before - 2 * value + after);
    if (!(noise <= Math.max(1e-9 * Math.abs(value), change / 100, 1e-300) && Number.isFinite(value))) break;
    samples.push({ distance, value });
  }
  return samples;
}

/**
 * How much a panel's rules may have missed in the margin at one end: side 0 is the lower. `known` is the error that the
 * rules already show, below which a closer look is not worth its cost.
 */
export function marginError(
  end: End,
  side: 0 | 1,
  halfWidth: number,
  samples: readonly number[],
  known: number,
): number {
  const margin = 2 * MARGIN * halfWidth;
  let largest = 0;
  for (const sample of samples) largest = Math.max(largest, Math.abs(sample));
  const mismatch = (value: number, weights: readonly number[]): number =>
    Math.max(0, Math.abs(value - weighted(weights, samples)) - ROUNDING * largest);
  const bound = margin * mismatch(end.value, AT_END[side]);
  if (!end.approach || bound <= known) return bound;
  // Beside a singularity that bound is far too high, so let each sample stand for the stretch out to the one before.
  let sum = 0;
  for (const { distance, value } of end.approach())
    if (distance < margin / 2)
      sum += RATIO * distance * mismatch(value, lagrangeWeights((2 * side - 1) * (1 - distance / halfWidth)));
  return sum;
}
