import { requireArgument, resolveTolerance, type Estimate, type Tolerance } from "./contract.js";
import { sharedGaussRule } from "./gauss-rule.js";
import { refine } from "./refine.js";

/** The options of {@link integrate}. */
export interface IntegrateOptions extends Tolerance {
  /** Points where the function has a peak, a kink or a singularity. It is never evaluated at them or at the ends. */
  readonly breakPoints?: readonly number[];
}

type RealFunction = (x: number) => number;

interface Panel extends Estimate {
  readonly f: RealFunction;
  readonly from: number;
  readonly to: number;
}

// An even and an odd rule, so that a step near the middle cannot look the same to both.
const FINE = 14;
const COARSE = 9;

// Beside an end-point singularity the two rules err alike, and their gap understates the error.
const SAFETY = 8;

/**
 * ∫ f(x) dx from `from` to `to`, either of which may be infinite, by adaptive Gauss–Legendre rules. Throws a
 * `ConvergenceError` rather than return a value outside the tolerance. No sampling rule can see a peak that falls
 * between its nodes: mark known ones with `breakPoints`, for which see {@link gradedPoints}.
 */
export function integrate(f: RealFunction, from: number, to: number, options: IntegrateOptions = {}): Estimate {
  const { breakPoints = [] } = options;
  requireArgument(typeof from === "number" && !Number.isNaN(from), "from", from, "a number");
  requireArgument(typeof to === "number" && !Number.isNaN(to), "to", to, "a number");
  requireArgument(breakPoints.every(Number.isFinite), "breakPoints", breakPoints, "finite numbers");
  const tolerance = resolveTolerance(options);
  if (from === to) return { value: 0, error: 0, evaluations: 0 };
  if (from > to) {
    const reversed = integrate(f, to, from, options);
    return { ...reversed, value: -reversed.value };
  }
  const inside = [...new Set(breakPoints)].filter((x) => x > from && x < to).sort((a, b) => a - b);
  if (inside.length === 0 && from === -Infinity && to === Infinity) inside.push(0);
  const ends = [from, ...inside, to];
  const panels = ends.slice(1).map((upper, i) => {
    if (upper === Infinity) return tail(f, ends[i], 1);
    return ends[i] === -Infinity ? tail(f, upper, -1) : panel(f, ends[i], upper);
  });
  return refine(panels, halve, tolerance);
}

// x = start ± scale·(1 − t)/t puts infinity at t = 0, where doubles are densest.
function tail(f: RealFunction, start: number, sign: number): Panel {
  const scale = Math.max(1, Math.abs(start));
  return panel((t) => (f(start + (sign * scale * (1 - t)) / t) * scale) / t / t, 0, 1);
}

function mean(f: RealFunction, centre: number, halfWidth: number, order: number): number {
  const { nodes, weights } = sharedGaussRule(order, Infinity);
  let sum = 0;
  for (let i = 0; i < order; i++) sum += weights[i] * f(centre + halfWidth * nodes[i]);
  return sum;
}

function panel(f: RealFunction, from: number, to: number): Panel {
  const halfWidth = to / 2 - from / 2;
  const value = 2 * halfWidth * mean(f, from + halfWidth, halfWidth, FINE);
  const coarse = 2 * halfWidth * mean(f, from + halfWidth, halfWidth, COARSE);
  return { f, from, to, value, error: SAFETY * Math.abs(value - coarse), evaluations: FINE + COARSE };
}

function halve({ f, from, to }: Panel): Panel[] | null {
  // In a narrower panel the outer nodes would round onto the ends.
  if (to - from < Math.max(1e-290, 1024 * Number.EPSILON * Math.max(Math.abs(from), Math.abs(to)))) return null;
  const middle = from / 2 + to / 2;
  return [panel(f, from, middle), panel(f, middle, to)];
}

/** Break points for a peak: its centre, and centre ± width·3ᵏ for k = 0, 1, … out to a distance of `reach`. */
export function gradedPoints(centre: number, width: number, reach: number): number[] {
  requireArgument(Number.isFinite(centre), "centre", centre, "finite");
  requireArgument(width > 0, "width", width, "above 0");
  requireArgument(Number.isFinite(reach) && reach >= 0, "reach", reach, "finite and at least 0");
  const points = [centre];
  for (let step = width; step <= reach; step *= 3) points.push(centre - step, centre + step);
  return points;
}
