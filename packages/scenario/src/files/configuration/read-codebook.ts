import { CHANNEL_LIMITS } from "@xlirs/channel";
import { isArrayFile } from "@xlirs/formats";
import type { Pair } from "@xlirs/geometry";
import { refuser, ScenarioError } from "../../error.js";
import { SCENARIO_LIMITS } from "../../limits.js";
import { tableText } from "../table-text.js";
import { reading, refuseFile, skipOptions, type NamedFile, type OpenFile, type Source } from "../source.js";
import { arrayCells } from "./array-cells.js";
import type { Codebook, ConfigurationOptions } from "./codebook.js";
import { hexCells, isHex } from "./hex-cells.js";
import { matrixCells } from "./matrix-cells.js";
import { hasPositions, placedCells } from "./placed-cells.js";

/** What `export` may take for a cell: a complex number with every digit. */
export const BYTES_PER_CELL = 48;

/** A file's configurations, in whichever form its content shows. */
export function readCodebook(source: Source, options: ConfigurationOptions & OpenFile): Codebook {
  const { key, unit, variable, lengthUnit, panel } = options;
  const refuseIdle = (name: string, needs: string): never => refuseFile(options, `${key}.${name} is only for ${needs}`);
  const isBinary = source instanceof Uint8Array && isArrayFile(source);
  requireVisitable(panel.array.counts, options);
  const text = isBinary ? "" : decodeTable(source, panel.array.counts, options);
  return reading(key, () => {
    const isPlaced = hasPositions(text) && !isMatrix(text, options);
    if (lengthUnit && !isPlaced) refuseIdle("lengthUnit", "a table with the columns y and z");
    if (isBinary) return arrayCells(source, options);
    if (variable !== undefined) refuseIdle("variable", "an NPZ or MAT file, but this one is text");
    if (isPlaced) return placedCells(text, options);
    const isCommand = options.hex !== undefined || (unit === "state" && isHex(text) && !isMatrix(text, options));
    return isCommand ? hexCells(text, options) : matrixCells(text, { ...options, ...skipOptions(options) });
  });
}

/** Throws for a surface with too many cells to be given one by one. */
export function requireVisitable(counts: Pair, { key, file }: NamedFile): void {
  const limit = CHANNEL_LIMITS.visitedElements;
  if (counts[0] * counts[1] <= limit) return;
  refuser(key, { file })(`takes at most ${limit} elements, but the surface has ${counts.join(" × ")}`);
}

/** A table's text. Its limit grows with a surface that needs more. */
export function decodeTable(source: Source, counts: Pair, file: NamedFile): string {
  const limit = Math.max(SCENARIO_LIMITS.phaseTableBytes, BYTES_PER_CELL * counts[0] * counts[1]);
  return tableText(source, "the phase table", file, limit);
}

// A matrix may stand under a title that happens to name y and z, or beside its controller's command in hexadecimal.
function isMatrix(text: string, options: ConfigurationOptions): boolean {
  try {
    return matrixCells(text, { ...options, index: undefined }, false).count === 1;
  } catch (error) {
    if (error instanceof ScenarioError) return false;
    throw error;
  }
}
