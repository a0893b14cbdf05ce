import type { DenseMatrix } from "@xlirs/channel";
import { addRow, scaleRow } from "./matrix.js";

/**
 * Overwrites the lower triangle of the Hermitian A with L, where A = L·Lᴴ. `least` is a known lower bound on the
 * pivots, which rounding must not take them below.
 */
export function factorize(A: DenseMatrix, least: number): DenseMatrix {
  const { re, im, rows: n } = A;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let sumRe = re[i * n + j];
      let sumIm = im[i * n + j];
      for (let a = i * n, b = j * n; b < j * n + j; a++, b++) {
        sumRe -= re[a] * re[b] + im[a] * im[b];
        sumIm -= im[a] * re[b] - re[a] * im[b];
      }
      re[i * n + j] = i === j ? Math.sqrt(Math.max(sumRe, least)) : sumRe / re[j * n + j];
      im[i * n + j] = i === j ? 0 : sumIm / re[j * n + j];
    }
  }
  return A;
}

/** Multiplies the rows of X from `first` on by L⁻¹, in place. */
export function solveLower({ re, im, rows: n }: DenseMatrix, X: DenseMatrix, first = 0): DenseMatrix {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) addRow(X, first + i, -re[i * n + j], -im[i * n + j], X, first + j);
    scaleRow(X, first + i, 1 / re[i * n + i]);
  }
  return X;
}

/** The same for (L·Lᴴ)⁻¹. */
export function solve(L: DenseMatrix, X: DenseMatrix, first = 0): DenseMatrix {
  const { re, im, rows: n } = L;
  solveLower(L, X, first);
  for (let i = n - 1; i >= 0; i--) {
    for (let j = i + 1; j < n; j++) addRow(X, first + i, -re[j * n + i], im[j * n + i], X, first + j);
    scaleRow(X, first + i, 1 / re[i * n + i]);
  }
  return X;
}
