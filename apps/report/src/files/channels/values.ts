import type { DenseMatrix } from "@xlirs/channel";
import type { StoredArray } from "@xlirs/formats";
import { ArgumentError } from "@xlirs/geometry/checks";
import { shapeOf, squeezed, type DrawAxis } from "./shapes.js";

/** Reads an array whose shape has been checked, as one matrix of `columns` columns for each draw. */
export function matricesOf(array: StoredArray, columns: number, draws: number, axis?: DrawAxis): DenseMatrix[] {
  const { re, im = new Float64Array(re.length) } = array.read();
  const size = re.length / draws;
  const partOf = (values: Float64Array, draw: number): Float64Array => {
    if (draws === 1) return values;
    const [first, step] = axis === "first" ? [draw * size, 1] : [draw, draws];
    return new Float64Array(size).map((_, k) => values[first + k * step]);
  };
  return Array.from({ length: draws }, (_, draw) => ({
    rows: size / columns,
    columns,
    re: partOf(re, draw),
    im: partOf(im, draw),
  }));
}

/** H with each row multiplied by its factor. */
export function scaledRows(H: DenseMatrix, { re, im }: DenseMatrix): DenseMatrix {
  const row = (k: number): number => Math.floor(k / H.columns);
  return {
    ...H,
    re: H.re.map((part, k) => part * re[row(k)] - H.im[k] * im[row(k)]),
    im: H.im.map((part, k) => part * re[row(k)] + H.re[k] * im[row(k)]),
  };
}

/** Reads a real vector, whichever axis it lies along. */
export function listOf(array: StoredArray): Float64Array {
  if (squeezed(array.shape).length > 1)
    throw new ArgumentError(`${array.name} must be a list, but is ${shapeOf(array)}`);
  const { re, im } = array.read();
  if (im?.some((part) => part !== 0)) throw new ArgumentError(`${array.name} must be real, but is complex`);
  return re;
}

/** From one value for each row of H to one for each cell. */
export function byCell(array: StoredArray, cells: Int32Array, cellCount: number): Float64Array {
  const [{ name }, values] = [array, listOf(array)];
  if (values.length !== cells.length)
    throw new ArgumentError(
      `${name} must hold ${cells.length} values, one for each row of H, but holds ${values.length}`,
    );
  const result = new Float64Array(cellCount).fill(NaN);
  values.forEach((value, row) => {
    if (!Number.isFinite(value) || (name === "amplitudes" && value < 0))
      throw new ArgumentError(`${name} cannot hold ${value}, as it does in row ${row} (counted from 0)`);
    if (Math.abs(result[cells[row]] - value) > 1e-6)
      throw new ArgumentError(`${name} differs between the rows of cell ${cells[row]}, which share one setting`);
    result[cells[row]] = value;
  });
  return result;
}
