import type { PlanarArray } from "@xlirs/geometry";
import { ConvergenceError, latticeSum, type Estimate, type PlaneFunction, type Side } from "@xlirs/quadrature";

/** The relative error of the SNR that the fast sum works to. */
export const SUM_TOLERANCE = 1e-12;

/** How hard a sum tries. */
export interface Effort {
  /** The relative error wanted of the sum's square. */
  readonly tolerance: number;
  /** The most points to evaluate. */
  readonly maxEvaluations?: number;
  /** A looser `tolerance` that will do after this many points. */
  readonly settle?: { readonly after: number; readonly tolerance: number };
}

/** An array's y and z as sides of a lattice. */
export function sidesOf({ counts, spacing }: PlanarArray): [y: Side, z: Side] {
  return [
    { count: counts[0], spacing: spacing[0] },
    { count: counts[1], spacing: spacing[1] },
  ];
}

/** Σ f over an array's elements. Throws a `ConvergenceError` where the effort is not enough. */
export function sumOver(array: PlanarArray, f: PlaneFunction, { tolerance, maxEvaluations, settle }: Effort): Estimate {
  // Squaring doubles the error, and the estimate gets a margin of 2. A sum under 1e-200 squares to zero.
  const wanted = { relativeTolerance: tolerance / 4, absoluteTolerance: 1e-200, maxEvaluations };
  const [y, z] = sidesOf(array);
  return latticeSum(f, y, z, wanted, settle && { after: settle.after, relativeTolerance: settle.tolerance / 2 });
}

/** {@link sumOver}, or where the effort is not enough, the best value found with its error. */
export function estimateOver(array: PlanarArray, f: PlaneFunction, effort: Effort): Estimate {
  try {
    return sumOver(array, f, effort);
  } catch (error) {
    if (error instanceof ConvergenceError) return error.estimate;
    throw error;
  }
}
