import type { CellSetting, ComplexVector } from "@xlirs/channel";
import type { Optimum } from "@xlirs/optimize";
import type { OptimumAnswer } from "./answer.js";

/** The best configuration found for a scene: a local optimum. It is plain data. */
export interface SceneOptimum {
  readonly answer: OptimumAnswer;
  /** By surface. */
  readonly cells: readonly CellSetting[];
  /** With the precoder, and the user of each of its columns. */
  readonly optimum: Optimum;
}

/** The columns of the precoder. Their powers add up to 1. */
export function optimumBeams({ optimum: { precoder } }: SceneOptimum): ComplexVector[] {
  const { rows, columns, re, im } = precoder;
  const column = (values: Float64Array, s: number): Float64Array =>
    Float64Array.from({ length: rows }, (_, n) => values[n * columns + s]);
  return Array.from({ length: columns }, (_, s) => ({ re: column(re, s), im: column(im, s) }));
}
