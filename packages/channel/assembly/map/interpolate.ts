// Polynomial interpolation along one axis of an f32 array, as a product of matrices.
import { multiplyAdd } from "../memory";
import { BY_NODE } from "./memory";

/**
 * matrix[i][j] ← the Lagrange polynomial of node i at target j, by the barycentric formula (Berrut and Trefethen, SIAM
 * Review 46, 2004). Nodes, their weights and targets are f64. The matrix is f32, and its rows have an even length.
 */
export function lagrange(
  nodes: usize,
  weights: usize,
  count: usize,
  targets: usize,
  width: usize,
  matrix: usize,
): void {
  // This is lost in any difference but zero.
  const tiny = f64x2.splat(1e-200);
  for (let j: usize = 0; j < width; j += 2) {
    const target = v128.load(targets + 8 * j);
    let sum = f64x2.splat(0);
    for (let i: usize = 0; i < count; i++) {
      const difference = f64x2.add(f64x2.sub(target, v128.load64_splat(nodes + 8 * i)), tiny);
      const term = f64x2.div(v128.load64_splat(weights + 8 * i), difference);
      v128.store(16 * i, term, BY_NODE);
      sum = f64x2.add(sum, term);
    }
    const scale = f64x2.div(f64x2.splat(1), sum);
    for (let i: usize = 0; i < count; i++)
      v128.store64_lane(
        matrix + 4 * (i * width + j),
        f32x4.demote_f64x2_zero(f64x2.mul(v128.load(16 * i, BY_NODE), scale)),
        0,
      );
  }
}

/**
 * output[a][j][b] ← Σᵢ matrix[i][j]·input[a][i][b], for `before` values of a and `after` of b. It reads and spoils up to
 * three rows past the ends of the arrays.
 */
export function interpolate(
  input: usize,
  before: usize,
  from: usize,
  to: usize,
  after: usize,
  matrix: usize,
  output: usize,
): void {
  const width = (to + 1) & ~1;
  if (after == 1) multiply(input, 4 * from, 4, matrix, 4 * width, output, before, from, to);
  else
    for (let a: usize = 0; a < before; a++)
      multiply(
        matrix,
        4,
        4 * width,
        input + 4 * a * from * after,
        4 * after,
        output + 4 * a * to * after,
        to,
        from,
        after,
      );
}

// C ← A·B, in blocks of 4 × 8. Columns go from last to first, so what a block spills past a row's end is overwritten.
function multiply(
  a: usize,
  aRow: usize,
  aColumn: usize,
  b: usize,
  bRow: usize,
  c: usize,
  rows: usize,
  inner: usize,
  columns: usize,
): void {
  for (let row: usize = 0; row < rows; row += 4)
    for (let column = <isize>((columns - 1) & ~7); column >= 0; column -= 8)
      multiplyBlock(
        a + row * aRow,
        aRow,
        aColumn,
        b + 4 * column,
        bRow,
        c + 4 * (row * columns + column),
        4 * columns,
        inner,
      );
}

function multiplyBlock(
  a: usize,
  aRow: usize,
  aColumn: usize,
  b: usize,
  bRow: usize,
  c: usize,
  cRow: usize,
  inner: usize,
): void {
  let left0 = f32x4.splat(0),
    left1 = left0,
    left2 = left0,
    left3 = left0;
  let right0 = left0,
    right1 = left0,
    right2 = left0,
    right3 = left0;
  for (let k: usize = 0; k < inner; k++, a += aColumn, b += bRow) {
    const left = v128.load(b);
    const right = v128.load(b, 16);
    let entry = v128.load32_splat(a);
    left0 = multiplyAdd(entry, left, left0);
    right0 = multiplyAdd(entry, right, right0);
    entry = v128.load32_splat(a + aRow);
    left1 = multiplyAdd(entry, left, left1);
    right1 = multiplyAdd(entry, right, right1);
    entry = v128.load32_splat(a + 2 * aRow);
    left2 = multiplyAdd(entry, left, left2);
    right2 = multiplyAdd(entry, right, right2);
    entry = v128.load32_splat(a + 3 * aRow);
    left3 = multiplyAdd(entry, left, left3);
    right3 = multiplyAdd(entry, right, right3);
  }
  storeRow(c, left0, right0);
  storeRow(c + cRow, left1, right1);
  storeRow(c + 2 * cRow, left2, right2);
  storeRow(c + 3 * cRow, left3, right3);
}

function storeRow(c: usize, left: v128, right: v128): void {
  v128.store(c, left);
  v128.store(c, right, 16);
}
