import { readTable } from "@xlirs/formats";
import type { NamedTable } from "../../columns.js";
import type { PatternFile } from "../format.js";

/** A pattern file that has been read as a table. */
export type PatternColumns = PatternFile & NamedTable;

const EXAMPLE = String.raw`theta (deg),phi (deg),gain (dBi), or Theta\Phi in the corner of a matrix`;

/** The table in a pattern file. `isKnown` tells its header by the names in it. */
export function openTable(text: string, file: PatternFile, isKnown: (name: string) => boolean): PatternColumns {
  return { ...file, table: readTable(text, { file: file.file, isKnown, example: EXAMPLE }) };
}
