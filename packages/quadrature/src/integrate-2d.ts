import { resolveTolerance, type Estimate, type Tolerance } from "./contract.js";
import { integrate } from "./integrate.js";

/** One variable's range. Either end may be infinite. */
export interface Interval {
  readonly from: number;
  readonly to: number;
  readonly breakPoints?: readonly number[];
}

/**
 * ∬ f(x, y) dy dx as nested adaptive integrals. The inner range and its break points may depend on x. The tolerance
 * holds for a function of one sign; where the inner integrals cancel, the error estimate may come out above it.
 */
export function integrate2d(
  f: (x: number, y: number) => number,
  outer: Interval,
  inner: Interval | ((x: number) => Interval),
  tolerance: Tolerance = {},
): Estimate {
  const { relativeTolerance, absoluteTolerance, maxEvaluations } = resolveTolerance(tolerance);
  const share = (part: number): Tolerance => ({
    relativeTolerance: part * relativeTolerance,
    absoluteTolerance: part * absoluteTolerance,
    maxEvaluations,
  });
  // Far out on a peak the values are subnormal, and have too few digits for a relative tolerance.
  const innerTolerance = { ...share(0.1), absoluteTolerance: Math.max(0.1 * absoluteTolerance, 1e-305) };
  let evaluations = 0;
  let worstError = 0;
  let largest = 0;
  const slice = (x: number): number => {
    const { from, to, breakPoints } = typeof inner === "function" ? inner(x) : inner;
    const result = integrate((y) => f(x, y), from, to, { ...innerTolerance, breakPoints });
    evaluations += result.evaluations;
    worstError = Math.max(worstError, result.error);
    largest = Math.max(largest, Math.abs(result.value));
    return result.value;
  };
  const { value, error } = integrate(slice, outer.from, outer.to, { ...share(0.9), breakPoints: outer.breakPoints });
  return { value, error: error + (largest > 0 ? (worstError / largest) * Math.abs(value) : 0), evaluations };
}
