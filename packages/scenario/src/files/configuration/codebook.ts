import type { Panel } from "@xlirs/channel";
import type { Matrix } from "@xlirs/formats";
import type { Pair } from "@xlirs/geometry";
import type { CellOrder, CellUnit } from "../choices.js";
import type { ArrayFile } from "../choose-array.js";

/** The keys of `surface.phases`, with the surface that they are for. */
export interface ConfigurationOptions extends ArrayFile {
  readonly unit: CellUnit;
  /** The configuration itself, in hexadecimal, where there is no file. */
  readonly hex?: string;
  /** The configuration to take from a codebook, from 0. */
  readonly index?: number;
  readonly order?: CellOrder;
  /** Of columns y and z that state none. */
  readonly lengthUnit?: string;
  readonly panel: Pick<Panel, "array" | "states" | "efficiency">;
  /** The cells of all earlier surfaces, for a file that holds a whole scene. */
  readonly firstCell?: number;
}

/** The configurations of one surface in a file, as they are written. Most files hold one. */
export interface Codebook {
  readonly re: Float64Array;
  readonly im?: Float64Array;
  readonly count: number;
  /** Whether each cell's configurations lie together, in place of each configuration's cells. */
  readonly interleaved?: boolean;
  readonly order: CellOrder;
  /** What had to be assumed of the layout, in sentences. */
  readonly assumed: readonly string[];
  /** The pitch in metres that a file from `export` or `optimize` was saved for. */
  readonly savedPitch?: Pair;
  /** Where the values stand in a text. */
  readonly text?: Pick<Matrix, "columns" | "lines" | "firstCell" | "units" | "rowLabels">;
}

/** The rows and columns of a matrix that has the cells in this order. */
export function matrixShape([width, height]: Pair, order: CellOrder = "rows"): [rows: number, columns: number] {
  return order === "index" || order === "columns" ? [width, height] : [height, width];
}

/** Where an element comes in each order. */
export function placeOf(element: number, [width, height]: Pair, order: CellOrder): number {
  const [y, z] = [Math.floor(element / height), element % height];
  if (order === "index") return element;
  if (order === "columns") return y * height + height - 1 - z;
  return (order === "rows" ? height - 1 - z : z) * width + y;
}

/** The order of a vector: the one that is given, or element index order with a word of warning. */
export function vectorOrder({ key, order, panel }: ConfigurationOptions): Pick<Codebook, "order" | "assumed"> {
  const doubt =
    `The list of cells is taken in element index order: up each column from the bottom left, seen from the front. ` +
    `Confirm that with ${key}.order: index, or give rows, columns or rows-from-bottom.`;
  return { order: order ?? "index", assumed: order || panel.array.counts.every((side) => side === 1) ? [] : [doubt] };
}

/** What the surface needs, as a clause for an error. */
export function describeNeed({ key, index, order, panel }: ConfigurationOptions, orVector = true): string {
  const { counts } = panel.array;
  const [rows, columns] = matrixShape(counts, order);
  const matrix = `${rows} ${rows === 1 ? "row" : "rows"} of ${columns} ${columns === 1 ? "column" : "columns"}`;
  const need = `a surface of ${counts.join(" × ")} elements needs ${matrix}`;
  if (!orVector) return need;
  const each =
    index === undefined ? ` (for one of several configurations, give ${key}.index)` : ", for each configuration";
  return `${need}, or a list of ${rows * columns}${each}`;
}

export const TRANSPOSED = ": a row runs along the width (y), and the top row comes first";
