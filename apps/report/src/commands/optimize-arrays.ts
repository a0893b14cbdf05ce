import { whyNoChannels, createChannels, type ChannelArrays, type DenseMatrix } from "@xlirs/channel";
import type { Warning } from "@xlirs/design";
import { readArrays, type StoredArray } from "@xlirs/formats";
import { ArgumentError } from "@xlirs/geometry/checks";

/** What a file of channels holds. */
export interface ChannelFile {
  readonly arrays: ChannelArrays;
  readonly cellCount: number;
  /** By cell. */
  readonly amplitudes?: Float64Array;
  readonly phases?: Float64Array;
  readonly warnings: readonly Warning[];
}

const READ = ["G", "H", "transmitSnr", "D", "cells", "receivers", "weights", "amplitudes", "phases"];

// xlirs writes these beside the others, and a search has no use for them.
const PASSED_OVER = ["W", "streams", "states", "positions", "elements", "wavelength", "snrDb"];

const shapeOf = ({ shape }: StoredArray): string => shape.join(" × ") || "a single number";
const sizeOf = ({ shape }: StoredArray): number => shape.reduce((count, length) => count * length, 1);

// An array with one axis is taken as the one row or column that `vector` says it must be.
function shapeAsMatrix(array: StoredArray, vector: "row" | "column"): readonly number[] {
  if (array.shape.length > 2)
    throw new ArgumentError(
      `${array.name} must be a matrix, but is ${shapeOf(array)}; give one draw or frequency at a time`,
    );
  return array.shape.length === 2 ? array.shape : vector === "row" ? [1, sizeOf(array)] : [sizeOf(array), 1];
}

function matrixOf(array: StoredArray, [rows, columns]: readonly number[]): DenseMatrix {
  const { re, im = new Float64Array(re.length) } = array.read();
  return { rows, columns, re, im };
}

function listOf(array: StoredArray): Float64Array {
  if (array.shape.filter((length) => length > 1).length > 1)
    throw new ArgumentError(`${array.name} must be a list, but is ${shapeOf(array)}`);
  const { re, im } = array.read();
  if (im?.some((part) => part !== 0)) throw new ArgumentError(`${array.name} must be real, but is complex`);
  return re;
}

// From one value for each row of H to one for each cell.
function byCell(name: string, values: Float64Array, cells: ArrayLike<number>, cellCount: number): Float64Array {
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

/** Reads the arrays that `optimize --out` writes. Only G, H and transmitSnr are required. */
export function readChannelFile(bytes: Uint8Array, file: string): ChannelFile {
  const stored = readArrays(bytes, { file });
  const [G, H, snr] = READ.slice(0, 3).map((name) => {
    const array = stored.get(name);
    if (array) return array;
    const held = [...stored.keys()].join(", ") || "no named array";
    throw new ArgumentError(`${file} has no ${name}; it must hold G, H and transmitSnr, and holds ${held}`);
  });
  const [gShape, hShape] = [shapeAsMatrix(G, "row"), shapeAsMatrix(H, "column")];
  const [[R], [M, N]] = [gShape, hShape];
  const reason = gShape[1] === M && whyNoChannels(M, N, R);
  if (reason) throw new ArgumentError(`cannot optimise: ${reason}`);
  if (sizeOf(snr) !== 1) throw new ArgumentError(`transmitSnr must be one number, but is ${shapeOf(snr)}`);
  const [D, ...lists] = READ.slice(3).map((name) => stored.get(name));
  const [cells, receivers, weights, amplitudes, phases] = lists.map((array) => array && listOf(array));
  const channels = createChannels({
    G: matrixOf(G, gShape),
    H: matrixOf(H, hShape),
    D: D && matrixOf(D, shapeAsMatrix(D, R === 1 ? "row" : "column")),
    transmitSnr: listOf(snr)[0],
    ...{ cells, receivers, weights },
  });
  const unknown = [...stored.keys()].filter((name) => !READ.includes(name) && !PASSED_OVER.includes(name));
  const message = `${file} also holds ${unknown.join(", ")}, which play no part. The names that count are ${READ.join(", ")}.`;
  return {
    arrays: channels.arrays(),
    cellCount: channels.cellCount,
    amplitudes: amplitudes && byCell("amplitudes", amplitudes, channels.arrays().cells, channels.cellCount),
    phases: phases && byCell("phases", phases, channels.arrays().cells, channels.cellCount),
    warnings: unknown.length > 0 ? [{ code: "arrays-ignored", message }] : [],
  };
}
