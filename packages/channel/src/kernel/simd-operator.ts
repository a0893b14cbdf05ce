import { elementCount, type PlanarArray } from "@xlirs/geometry";
import { ComplexMatrix } from "../antennas/complex-matrix.js";
import { largest, zeros, type ComplexVector } from "../complex.js";
import { sourceField } from "../field.js";
import type { Source } from "../source.js";
import { float64Kernel } from "./float64.js";
import { createLattice, nearestPoint } from "./simd-lattice.js";
import type { ChannelOperator } from "./types.js";
import { CHUNK, createWorkspace, FAINT, pairSlot } from "./wasm.js";

// Calls `visit` with each source's channel in turn, in one reused vector.
function forEachColumn(
  array: PlanarArray,
  sources: readonly Source[],
  visit: (column: ComplexVector, n: number) => void,
): void {
  const { pairs, slots, run } = createLattice(array);
  const column = zeros(slots.length);
  sources.forEach((source, n) => {
    for (let m = 0; m < slots.length; m++) {
      pairs[slots[m]] = 1;
      pairs[slots[m] + 4] = 0;
    }
    const factor = source.strength > 0 ? run(source, true) : null;
    if (!factor) return visit(sourceField(source, array, column), n);
    for (let m = 0; m < slots.length; m++) {
      const [re, im] = [pairs[slots[m]], pairs[slots[m] + 4]];
      column.re[m] = factor.re * re - factor.im * im;
      column.im[m] = factor.re * im + factor.im * re;
    }
    visit(column, n);
  });
}

/** H in single precision: 8 bytes an entry. */
export function simdOperator(array: PlanarArray, sources: readonly Source[]): ChannelOperator {
  const [rows, columns] = [elementCount(array), sources.length];
  const chunks = Math.ceil(rows / CHUNK);
  const { wasm, f32, f64 } = createWorkspace(
    [2 * chunks * CHUNK * columns, 2 * chunks * CHUNK],
    [2 * columns * columns],
  );
  const [matrix, byRow, byColumn] = [f32[0], f32[1], f64[0]];
  const shape = [matrix.byteOffset, chunks, columns] as const;
  const scale = largest(sources.map((source) => nearestPoint(source, array).amplitude)) || 1;
  const squares = new Float64Array(rows);
  forEachColumn(array, sources, ({ re, im }, n) => {
    for (let m = 0; m < rows; m++) {
      const slot = 8 * ((m >> 2) * columns + n) + (m & 3);
      matrix[slot] = re[m] / scale;
      matrix[slot + 4] = im[m] / scale;
      squares[m] += re[m] * re[m] + im[m] * im[m];
    }
  });
  const rowNorms = squares.map(Math.sqrt);
  // A narrow horn can miss all that a narrow element pattern lets through, and leave only what f32 has dropped.
  if (sources[0].strength > 0 && largest(rowNorms) < FAINT * scale) return float64Kernel.operator(array, sources);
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
        Float64Array.from(sources, (_, n) => scale * size * byColumn[2 * n + first]);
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
