import type { ChannelArrays, DenseMatrix } from "@xlirs/channel";
import { addRow, copyOf, rowProduct, zeros } from "../math/matrix.js";

/** What one cell adds to the whole channel, without √P̄, for a reflection of 1. */
export interface CellPaths {
  /** The channels' adjoint at this cell alone. Its real and imaginary part go into `out`. */
  pull(cell: number, X: DenseMatrix, out: Float64Array): void;
  /** A copy of E, with (re + j·im) times the cell's paths added. */
  added(cell: number, E: DenseMatrix, re: number, im: number): DenseMatrix;
}

export function cellPaths({ G, H, cells }: ChannelArrays, cellCount: number): CellPaths {
  // Each cell's rows of H, as a linked list.
  const [firstRow, nextRow] = [new Int32Array(cellCount).fill(-1), new Int32Array(cells.length)];
  cells.forEach((cell, row) => ([nextRow[row], firstRow[cell]] = [firstRow[cell], row]));
  const [M, one] = [H.rows, zeros(1, 1)];
  return {
    pull(cell, X, out) {
      out[0] = out[1] = 0;
      for (let m = firstRow[cell]; m >= 0; m = nextRow[m]) {
        for (let r = 0; r < G.rows; r++) {
          rowProduct(X, r, H, m, one, 0);
          out[0] += G.re[r * M + m] * one.re[0] + G.im[r * M + m] * one.im[0];
          out[1] += G.re[r * M + m] * one.im[0] - G.im[r * M + m] * one.re[0];
        }
      }
    },
    added(cell, E, re, im) {
      const sum = copyOf(E);
      for (let m = firstRow[cell]; m >= 0; m = nextRow[m]) {
        for (let r = 0, g = m; r < G.rows; r++, g += M)
          addRow(sum, r, re * G.re[g] - im * G.im[g], re * G.im[g] + im * G.re[g], H, m);
      }
      return sum;
    },
  };
}
