import { requireArgument, resolveTolerance, type Estimate, type Tolerance } from "./contract.js";
import { marginError, namedEnd, type End, type RealFunction } from "./integrate-ends.js";
import { CENTRE, COARSE_MEAN, FINE_MEAN, NODES, weighted } from "./integrate-nodes.js";
import { refine } from "./refine.js";

/** The options of {@link integrate}. */
export interface IntegrateOptions extends Tolerance {
  /** Points where the function has a peak, a kink or a singularity. It is never evaluated at them or at the ends. */
  readonly breakPoints?: readonly number[];
}

interface Panel extends Estimate {
  readonly f: RealFunction;
  readonly from: End;
  readonly middle: End;
  readonly to: End;
}

/** The evaluations since the last panel was made. */
interface Counter {
  calls: number;
}

// Beside an end-point singularity the two rules err alike, and their gap understates the error.
const SAFETY = 8;

/**
 * ∫ f(x) dx from `from` to `to`, either of which may be infinite, by adaptive Gauss–Legendre rules. Throws a
 * `ConvergenceError` rather than return a value outside the tolerance. No sampling rule can see a peak that falls
 * between its nodes: mark known ones with `breakPoints`. One at a break point or an end is found, down to 1e-40 of the
 * range; where its width is known, {@link gradedPoints} saves the search.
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
  const counter = { calls: 0 };
  const counted = (x: number): number => {
    counter.calls++;
    return f(x);
  };
  const panels = ends.slice(1).flatMap((upper, i) => {
    if (upper === Infinity) return tail(counted, counter, ends[i], 1);
    return ends[i] === -Infinity ? tail(counted, counter, upper, -1) : firstPanel(counted, counter, ends[i], upper);
  });
  return refine(panels, (piece) => halve(piece, counter), tolerance);
}

// Past a first stretch, x = start ± scale/t puts infinity at t = 0, where doubles are densest.
function tail(f: RealFunction, counter: Counter, start: number, sign: number): Panel[] {
  const scale = Math.max(1, Math.abs(start));
  const [lower, upper] = sign > 0 ? [start, start + scale] : [start - scale, start];
  const mapped = (t: number): number => (f(start + (sign * scale) / t) * scale) / t / t;
  return [firstPanel(f, counter, lower, upper), firstPanel(mapped, counter, 0, 1)];
}

function firstPanel(f: RealFunction, counter: Counter, from: number, to: number): Panel {
  return panel(f, counter, namedEnd(f, from, to), namedEnd(f, to, from));
}

function panel(f: RealFunction, counter: Counter, from: End, to: End): Panel {
  const halfWidth = to.at / 2 - from.at / 2;
  const centre = from.at + halfWidth;
  const samples = NODES.map((node) => f(centre + halfWidth * node));
  const value = 2 * halfWidth * weighted(FINE_MEAN, samples);
  const seen = SAFETY * Math.abs(value - 2 * halfWidth * weighted(COARSE_MEAN, samples));
  const error = seen + marginError(from, 0, halfWidth, samples, seen) + marginError(to, 1, halfWidth, samples, seen);
  const evaluations = counter.calls;
  counter.calls = 0;
  return { f, from, to, middle: { at: centre, value: samples[CENTRE] }, value, error, evaluations };
}

function halve({ f, from, middle, to }: Panel, counter: Counter): Panel[] | null {
  // In a narrower panel the outer nodes would round onto the ends.
  const least = Math.max(1e-290, 1024 * Number.EPSILON * Math.max(Math.abs(from.at), Math.abs(to.at)));
  return to.at - from.at < least ? null : [panel(f, counter, from, middle), panel(f, counter, middle, to)];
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
