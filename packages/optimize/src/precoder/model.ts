import type { ComplexVector, DenseMatrix } from "@xlirs/channel";
import type { Random } from "../math/random.js";

/** The users' rates at one point, and the way back from slopes in them to gradients. */
interface Rates<Gradient> {
  readonly rates: Float64Array;
  readonly back: (slopes: Float64Array) => Gradient & { readonly variables: Float64Array };
}

/** The columns of W, and the user of each; −1 for all. */
export interface Precoder {
  readonly precoder: DenseMatrix;
  readonly streams: Int32Array;
}

/** How a few real variables, of any length together, stand for the precoder. A complex gradient is ∂/∂Re + j·∂/∂Im. */
export interface PrecoderModel {
  /** Variables to start from, which give each user this share of the amplitude. */
  start(shares: Float64Array, random: Random): Float64Array;
  /** What the cells should focus to suit those variables: a matrix for the channels' adjoint. */
  aim(variables: Float64Array, shares: Float64Array, random: Random): DenseMatrix;
  /** The variables without the streams that have under this share of the power; null where there is none to drop. */
  withoutWeak?(variables: Float64Array, share: number): Float64Array | null;
  /** On a whole channel E. */
  onChannel(E: DenseMatrix, variables: Float64Array): Rates<{ readonly channel: DenseMatrix }>;
  /** On the cells' reflections. Their gradient goes into `out`. */
  onCells(reflections: ComplexVector, variables: Float64Array, out: ComplexVector): Rates<object>;
  /** It may leave out streams with a rate of at most `floor`. */
  precoder(E: DenseMatrix, variables: Float64Array, floor: number): Precoder;
}
