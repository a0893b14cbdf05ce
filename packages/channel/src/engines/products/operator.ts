import type { ComplexMatrix } from "../../math/complex-matrix.js";
import type { ComplexVector } from "../../math/complex.js";

/** Products with a tall matrix H, whose rows are ports of a surface and whose columns are antennas. */
export interface Products {
  /** H·v. */
  multiply(beam: ComplexVector): ComplexVector;
  /** uᵀ·H. */
  combine(weights: ComplexVector): ComplexVector;
}

/** Such a matrix, held for many products. */
export interface ChannelOperator extends Products {
  /** ‖H_m‖ for each row. */
  readonly rowNorms: Float64Array;
  /** A bound on a product's error, as a share of the sum of its terms' magnitudes. */
  readonly error: number;
  /** The share of the largest eigenvalue of `gram` below which the others are rounding. */
  readonly gramFloor: number;
  /** Hᴴ·diag(w)·H, for w ≥ 0. */
  gram(weights: Float64Array): ComplexMatrix;
}

/** A matrix that is given column by column. */
export interface Columns {
  readonly rows: number;
  readonly columns: number;
  /** Column n, which may be written into `out`. */
  readonly column: (n: number, out: ComplexVector) => ComplexVector;
}
