/** A value with its error estimate. */
export interface Estimate {
  readonly value: number;
  /** An estimate of the absolute error. */
  readonly error: number;
  /** How many times the function was evaluated. */
  readonly evaluations: number;
}

/** A result is returned once error ≤ max(absoluteTolerance, relativeTolerance·|value|). */
export interface Tolerance {
  /** Default 1e-10. */
  readonly relativeTolerance?: number;
  /** Default 0. An integral that is zero by cancellation needs one. */
  readonly absoluteTolerance?: number;
  /** The work after which a {@link ConvergenceError} is thrown. Default 2e5 for each dimension's rule. */
  readonly maxEvaluations?: number;
}

/** A looser tolerance that will do once the work has passed `after` evaluations. */
export interface Settle {
  readonly after: number;
  readonly relativeTolerance: number;
}

/** The tolerance was not reached. `estimate` holds the best value found and its error. */
export class ConvergenceError extends Error {
  override name = "ConvergenceError";

  constructor(readonly estimate: Estimate) {
    const { value, error, evaluations } = estimate;
    super(`no convergence after ${evaluations} evaluations: the value is ${value} ± ${error.toPrecision(2)}`);
  }
}

export function requireArgument(holds: boolean, name: string, value: unknown, rule: string): void {
  if (!holds) throw new RangeError(`${name} must be ${rule}, but is ${String(value)}`);
}

/** The tolerance with its defaults, checked. */
export function resolveTolerance(tolerance: Tolerance): Required<Tolerance> {
  const { relativeTolerance = 1e-10, absoluteTolerance = 0, maxEvaluations = 2e5 } = tolerance;
  requireArgument(relativeTolerance >= 0, "relativeTolerance", relativeTolerance, "at least 0");
  requireArgument(absoluteTolerance >= 0, "absoluteTolerance", absoluteTolerance, "at least 0");
  requireArgument(maxEvaluations >= 1, "maxEvaluations", maxEvaluations, "at least 1");
  return { relativeTolerance, absoluteTolerance, maxEvaluations };
}
