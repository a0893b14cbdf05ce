// Small complex matrices, flat and by row. They are used at every step, where ml-matrix, which is real and allocates an
// array for each row, would take most of the time.
import type { DenseMatrix } from "@xlirs/channel";
import { sum } from "./vector.js";

export function zeros(rows: number, columns: number): DenseMatrix {
  return { rows, columns, re: new Float64Array(rows * columns), im: new Float64Array(rows * columns) };
}

export function identity(size: number): DenseMatrix {
  const result = zeros(size, size);
  for (let i = 0; i < size; i++) result.re[i * (size + 1)] = 1;
  return result;
}

/** A·B, Aᴴ·B or A·Bᴴ. */
export function product(A: DenseMatrix, B: DenseMatrix, adjoint?: "first" | "second"): DenseMatrix {
  const [rows, inner] = adjoint === "first" ? [A.columns, A.rows] : [A.rows, A.columns];
  const columns = adjoint === "second" ? B.rows : B.columns;
  const [aRow, aStep, aSign] = adjoint === "first" ? [1, A.columns, -1] : [A.columns, 1, 1];
  const [bColumn, bStep, bSign] = adjoint === "second" ? [B.columns, 1, -1] : [1, B.columns, 1];
  const result = zeros(rows, columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      let re = 0;
      let im = 0;
      for (let k = 0, a = i * aRow, b = j * bColumn; k < inner; k++, a += aStep, b += bStep) {
        re += A.re[a] * B.re[b] - aSign * bSign * A.im[a] * B.im[b];
        im += bSign * A.re[a] * B.im[b] + aSign * A.im[a] * B.re[b];
      }
      result.re[i * columns + j] = re;
      result.im[i * columns + j] = im;
    }
  }
  return result;
}

/** Row i of `to` gains (re + j·im) times row k of `from`. */
export function addRow(to: DenseMatrix, i: number, re: number, im: number, from: DenseMatrix, k: number): void {
  for (let n = 0, a = i * to.columns, b = k * to.columns; n < to.columns; n++, a++, b++) {
    to.re[a] += re * from.re[b] - im * from.im[b];
    to.im[a] += re * from.im[b] + im * from.re[b];
  }
}

export function scaleRow({ re, im, columns }: DenseMatrix, i: number, factor: number): void {
  for (let at = i * columns; at < (i + 1) * columns; at++) {
    re[at] *= factor;
    im[at] *= factor;
  }
}

/** Entry `at` of `out` becomes row i of A times the conjugate of row k of B. */
export function rowProduct(A: DenseMatrix, i: number, B: DenseMatrix, k: number, out: DenseMatrix, at: number): void {
  let re = 0;
  let im = 0;
  for (let n = 0, a = i * A.columns, b = k * A.columns; n < A.columns; n++, a++, b++) {
    re += A.re[a] * B.re[b] + A.im[a] * B.im[b];
    im += A.im[a] * B.re[b] - A.re[a] * B.im[b];
  }
  out.re[at] = re;
  out.im[at] = im;
}

export function rowPower({ re, im, columns }: DenseMatrix, i: number): number {
  let sum = 0;
  for (let at = i * columns; at < (i + 1) * columns; at++) sum += re[at] * re[at] + im[at] * im[at];
  return sum;
}

/** Makes the independent rows of some matrices, side by side, orthonormal in place: Gram–Schmidt, twice for each row. */
export function orthonormalize(parts: readonly DenseMatrix[]): readonly DenseMatrix[] {
  const overlaps = zeros(parts.length, 1);
  for (let i = 0; i < parts[0].rows; i++) {
    for (let step = 0; step < 2 * i; step++) {
      parts.forEach((part, p) => rowProduct(part, i, part, step % i, overlaps, p));
      for (const part of parts) addRow(part, i, -sum(overlaps.re), -sum(overlaps.im), part, step % i);
    }
    const length = Math.sqrt(sum(parts.map((part) => rowPower(part, i))));
    for (const part of parts) scaleRow(part, i, 1 / length);
  }
  return parts;
}

export function adjointOf(A: DenseMatrix): DenseMatrix {
  const result = zeros(A.columns, A.rows);
  for (let i = 0; i < A.rows; i++) {
    for (let j = 0; j < A.columns; j++) {
      result.re[j * A.rows + i] = A.re[i * A.columns + j];
      result.im[j * A.rows + i] = -A.im[i * A.columns + j];
    }
  }
  return result;
}

export function copyOf(A: DenseMatrix): DenseMatrix {
  return { rows: A.rows, columns: A.columns, re: A.re.slice(), im: A.im.slice() };
}
