import { integrate } from "@xlirs/quadrature";

/** A peak on a line: the function behaves like a power of width² + (distance from `at`)². */
export interface LinePeak {
  readonly at: number;
  readonly width: number;
}

/** The errors that an integral may have. Either one is enough. */
export interface Allowance {
  readonly relativeTolerance: number;
  readonly absoluteTolerance: number;
}

// The first panels' length in u. A peak's singularities lie π/2 off the axis.
const PANEL = 2;

/** ∫ f(x) dx from 0 to `length`, for a peak at 0. With x = width·sinh u, each decade of x takes the same work. */
export function integrateFromPeak(
  f: (x: number) => number,
  width: number,
  length: number,
  allowance: Allowance,
): number {
  const end = Math.asinh(length / width);
  const breakPoints: number[] = [];
  for (let u = PANEL; u < end - PANEL / 4; u += PANEL) breakPoints.push(u);
  const mapped = (u: number): number => {
    const x = width * Math.sinh(u);
    return f(x) * Math.sqrt(width * width + x * x);
  };
  return integrate(mapped, 0, end, { ...allowance, breakPoints }).value;
}

/**
 * ∫ f over [−half, half], where f takes the signed distances from two peaks, and falls as their power −(q+1). They are
 * measured from the nearer peak and not from the origin, so a peak 1 nm wide keeps its digits 1 km out.
 */
export function integrateAcrossPeaks(
  f: (fromA: number, fromB: number) => number,
  [a, b = a]: readonly LinePeak[],
  q: number,
  half: number,
  allowance: Allowance,
): number {
  const [low, high] = [a, b].map(({ at }) => Math.max(-half, Math.min(half, at))).sort((x, y) => x - y);
  const run = (start: number, sign: number, length: number): number => {
    if (length === 0) return 0;
    const [fromA, fromB] = [start - a.at, start - b.at];
    const width = Math.min(Math.hypot(a.width, fromA), Math.hypot(b.width, fromB)) / Math.sqrt(q + 1);
    return integrateFromPeak((x) => f(fromA + sign * x, fromB + sign * x), width, length, allowance);
  };
  const between = (high - low) / 2;
  return run(low, -1, half + low) + run(low, 1, between) + run(high, -1, between) + run(high, 1, half - high);
}
