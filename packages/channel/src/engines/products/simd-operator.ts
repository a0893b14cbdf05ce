import { ComplexMatrix } from "../../math/complex-matrix.js";
import { largest, zeros, type ComplexVector } from "../../math/complex.js";
import { CHUNK, createWorkspace, pairSlot } from "../kernel/wasm.js";
import type { ChannelOperator, Columns } from "./operator.js";

// Entries are held as shares of the first column's largest. Those of the others may be this much larger.
const MAX_RATIO = 1e10;

/** H in single precision: 8 bytes an entry. Null where its columns differ too much in size for that. */
export function simdOperator({ rows, columns, column }: Columns): ChannelOperator | null {
  const chunks = Math.ceil(rows / CHUNK);
  const { wasm, f32, f64 } = createWorkspace(
    [2 * chunks * CHUNK * columns, 2 * chunks * CHUNK],
    [2 * columns * columns],
  );
  const [matrix, byRow, byColumn] = [f32[0], f32[1], f64[0]];
  const shape = [matrix.byteOffset, chunks, columns] as const;
  const [squares, room] = [new Float64Array(rows), zeros(rows)];
  let scale = 0;
  for (let n = 0; n < columns; n++) {
    const { re, im } = column(n, room);
    scale ||= Math.max(largest(re), largest(im));
    if (scale > 0) storeColumn(matrix.subarray(8 * n), columns, { re, im }, scale, squares);
  }
  const rowNorms = squares.map(Math.sqrt);
  if (scale === 0 || largest(rowNorms) > MAX_RATIO * scale) return null;
  return {
    rowNorms,
    error: 1e-5,
    gramFloor: 1e-6,
    multiply(beam) {
      for (let n = 0; n < columns; n++) [byColumn[2 * n], byColumn[2 * n + 1]] = [beam.re[n], beam.im[n]];
      wasm.multiply(...shape, byColumn.byteOffset, byRow.byteOffset);
      const product = zeros(rows);
      for (let m = 0; m < rows; m++) {
        product.re[m] = scale * byRow[pairSlot(m)];
        product.im[m] = scale * byRow[pairSlot(m) + 4];
      }
      return product;
    },
    combine({ re, im }) {
      const size = Math.max(largest(re), largest(im)) || 1;
      for (let m = 0; m < rows; m++) {
        byRow[pairSlot(m)] = re[m] / size;
        byRow[pairSlot(m) + 4] = im[m] / size;
      }
      wasm.combine(...shape, byRow.byteOffset, byColumn.fill(0, 0, 2 * columns).byteOffset);
      const part = (first: number): Float64Array =>
        Float64Array.from({ length: columns }, (_, n) => scale * size * byColumn[2 * n + first]);
      return { re: part(0), im: part(1) };
    },
    gram(weights) {
      // Scaled so that the largest weighted row has length 1. Rows that f32 holds as zeros are left out.
      const roots = weights.map((weight, m) => (rowNorms[m] > 1e-30 * scale ? Math.sqrt(weight) : 0));
      const size = largest(roots.map((root, m) => root * rowNorms[m])) || 1;
      for (let m = 0; m < rows; m++) byRow[pairSlot(m)] = (roots[m] * scale) / size;
      wasm.gram(...shape, byRow.byteOffset, byColumn.fill(0).byteOffset);
      return fromUpperTriangle(byColumn, columns, size * size);
    },
  };
}

function storeColumn(
  matrix: Float32Array,
  columns: number,
  { re, im }: ComplexVector,
  scale: number,
  squares: Float64Array,
): void {
  for (let m = 0; m < squares.length; m++) {
    const slot = 8 * (m >> 2) * columns + (m & 3);
    matrix[slot] = re[m] / scale;
    matrix[slot + 4] = im[m] / scale;
    squares[m] += re[m] * re[m] + im[m] * im[m];
  }
}

function fromUpperTriangle(pairs: Float64Array, order: number, factor: number): ComplexMatrix {
  const hermitian = ComplexMatrix.zeros(order, order);
  for (let i = 0; i < order; i++) {
    for (let j = i; j < order; j++) {
      const [re, im] = [factor * pairs[2 * (i * order + j)], factor * pairs[2 * (i * order + j) + 1]];
      hermitian.re.set(i, j, re).set(j, i, re);
      hermitian.im.set(i, j, im).set(j, i, -im);
    }
  }
  return hermitian;
}
