import { ArgumentError } from "@xlirs/geometry/checks";
import { CHANNEL_LIMITS } from "../limits.js";
import { zeros, type ComplexVector } from "./complex.js";

/** A complex matrix in two flat arrays, row by row. */
export interface DenseMatrix extends ComplexVector {
  readonly rows: number;
  readonly columns: number;
}

/** Throws an `ArgumentError` with the memory that a matrix would take, where that is past the limit. */
export function requireRoom(rows: number, columns: number, bytes: number, advice: string): void {
  if (bytes <= CHANNEL_LIMITS.matrixBytes) return;
  const gigabytes = (value: number): string => `${Number((value / 1e9).toPrecision(3))} GB`;
  throw new ArgumentError(
    `a ${rows} × ${columns} complex matrix would take ${gigabytes(bytes)}, and the limit is ` +
      `${gigabytes(CHANNEL_LIMITS.matrixBytes)}; ${advice}`,
  );
}

/** A zero matrix. One that cannot fit is refused before any memory is taken. */
export function denseZeros(rows: number, columns: number): DenseMatrix {
  requireRoom(rows, columns, 16 * rows * columns, "use fewer elements or antennas");
  return { rows, columns, ...zeros(rows * columns) };
}

// out_i = Σ_j matrix[i·outer + j·inner]·vector_j.
function product(
  { re, im }: DenseMatrix,
  vector: ComplexVector,
  length: number,
  outer: number,
  inner: number,
): ComplexVector {
  const out = zeros(length);
  for (let i = 0; i < length; i++) {
    for (let j = 0, at = i * outer; j < vector.re.length; j++, at += inner) {
      out.re[i] += re[at] * vector.re[j] - im[at] * vector.im[j];
      out.im[i] += re[at] * vector.im[j] + im[at] * vector.re[j];
    }
  }
  return out;
}

/** A·v. */
export function matrixTimes(matrix: DenseMatrix, v: ComplexVector): ComplexVector {
  return product(matrix, v, matrix.rows, matrix.columns, 1);
}

/** uᵀ·A, without conjugation. */
export function timesMatrix(u: ComplexVector, matrix: DenseMatrix): ComplexVector {
  return product(matrix, u, matrix.columns, 1, matrix.columns);
}
