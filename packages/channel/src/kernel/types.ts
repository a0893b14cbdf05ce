import type { PlanarArray } from "@xlirs/geometry";
import type { ComplexMatrix } from "../antennas/complex-matrix.js";
import type { Complex, ComplexVector } from "../complex.js";
import type { Paths } from "../field.js";
import type { Source } from "../source.js";

/** The exact H, held for many products. */
export interface ChannelOperator {
  /** ‖H_m‖ for each row. */
  readonly rowNorms: Float64Array;
  /** A bound on a product's error, as a share of the sum of its terms' magnitudes. */
  readonly error: number;
  /** The share of the largest eigenvalue of `gram` below which the others are rounding. */
  readonly gramFloor: number;
  /** H·v. */
  multiply(beam: ComplexVector): ComplexVector;
  /** uᵀ·H. */
  combine(weights: ComplexVector): ComplexVector;
  /** Hᴴ·diag(w)·H, for w ≥ 0. */
  gram(weights: Float64Array): ComplexMatrix;
}

/** The work that costs one complex term an element. */
export interface Kernel {
  /** Σ_m weights_m·(the source's channel to element m), for any source. */
  fieldSum(array: PlanarArray, weights: ComplexVector): (source: Source) => Complex;
  /** Room for `count` paths. Loading some gives Σ_m amplitude_m·exp(j(θ_m − k·excess_m)) at any wavelength. */
  delaySum(count: number): (paths: Paths, phases: Float64Array) => (wavelength: number) => Complex;
  /** H with one column for each source. */
  operator(array: PlanarArray, sources: readonly Source[]): ChannelOperator;
}
