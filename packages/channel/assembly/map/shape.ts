// The patch that is being summed: at most 8 × 8 cells, within about a wavelength of its centre along each side.
import { wavelength } from "./carrier";
import { COLUMNS, ROWS } from "./memory";

export let rows: usize = 0;
export let columns: usize = 0;
export let cells: usize = 0;
// In metres.
export let centreY: f64 = 0;
export let centreZ: f64 = 0;
export let pitchY: f64 = 0;
export let pitchZ: f64 = 0;
export let reachY: f64 = 0;
export let reachZ: f64 = 0;

export function setPatch(rowCount: usize, columnCount: usize, y: f64, z: f64, dy: f64, dz: f64): void {
  rows = rowCount;
  columns = columnCount;
  cells = rows * columns;
  centreY = y;
  centreZ = z;
  pitchY = dy;
  pitchZ = dz;
  reachY = (<f64>(rows - 1) * dy) / 2;
  reachZ = (<f64>(columns - 1) * dz) / 2;
  for (let i: usize = 0; i < rows; i++)
    v128.store(16 * i, f32x4.splat(<f32>((<f64>i * dy - reachY) / wavelength)), ROWS);
  for (let j: usize = 0; j < columns; j++)
    v128.store(16 * j, f32x4.splat(<f32>((<f64>j * dz - reachZ) / wavelength)), COLUMNS);
}

/** Writes a + b·y + c·z at each cell for two points, as the f64 vectors 32 bytes apart from `out` on. */
export function affine(out: usize, a: v128, b: v128, c: v128): void {
  const rowStep = f64x2.mul(b, f64x2.splat(pitchY));
  const columnStep = f64x2.mul(c, f64x2.splat(pitchZ));
  let first = f64x2.add(
    f64x2.add(a, f64x2.mul(b, f64x2.splat(centreY - reachY))),
    f64x2.mul(c, f64x2.splat(centreZ - reachZ)),
  );
  for (let i: usize = 0; i < rows; i++, first = f64x2.add(first, rowStep)) {
    let value = first;
    for (const end = out + 32 * columns; out < end; out += 32, value = f64x2.add(value, columnStep))
      v128.store(out, value);
  }
}
