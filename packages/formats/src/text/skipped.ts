import { splitCells } from "../tables/cells.js";
import type { ReadOptions } from "../error.js";
import type { Line } from "./lines.js";
import { excerpt } from "./spelling.js";

/** The options of a reader that passes over titles, comments and notes. */
export interface SkipOptions extends ReadOptions {
  /** Called once, with sentences that give the file and the lines, if lines that look like data were passed over. */
  readonly onSkip?: (message: string) => void;
}

/** A row that was read, which shows what the others look like. */
export interface ModelRow {
  readonly cells: readonly string[];
  readonly separator: string;
}

export function countNumbers(cells: readonly string[]): number {
  return cells.filter((cell) => /^\(?[+−-]?\.?\d/.test(cell)).length;
}

/** Whether a title or a comment has the numbers of a row, as a user named #1 or a row that is commented out has. */
export function hasRowNumbers(text: string, { cells: model, separator }: ModelRow): boolean {
  const cells = splitCells(text.replace(/^\s*[#%/]+/, ""), separator).filter(Boolean);
  const numbers = countNumbers(cells);
  if (numbers < Math.max(1, Math.min(3, countNumbers(model)))) return false;
  return 2 * numbers > cells.length || (separator !== " " && cells.length >= model.filter(Boolean).length);
}

/** Whether a note below the rows has the cells of one, as a total or a row of n/a has. */
export function hasRowCells(cells: readonly string[], { cells: model, separator }: ModelRow): boolean {
  const [count, wanted] = [cells, model].map((row) => row.filter(Boolean).length);
  return count > 1 && (separator === " " ? count === wanted : count >= Math.min(3, wanted));
}

/** Tells `onSkip` of the lines, if there are any. `reason` follows "passed over". */
export function reportSkipped(lines: readonly Line[], reason: string, { file, onSkip }: SkipOptions): void {
  if (lines.length === 0) return;
  const [first, ...rest] = lines.toSorted((a, b) => a.line - b.line);
  const shown = rest.slice(0, 5).map(({ line }) => line);
  const more = rest.length > shown.length ? ` and ${rest.length - shown.length} more` : "";
  const others = rest.length > 0 ? `, like ${rest.length > 1 ? "lines" : "line"} ${shown.join(", ")}${more},` : "";
  const place = file === undefined ? `Line ${first.line}` : `${file}:${first.line}`;
  onSkip?.(`${place}: "${excerpt(first.text.trim())}"${others} is passed over ${reason}`);
}

/** Why a line of a table or a matrix was passed over, and what to do. */
export const LIKE_A_ROW =
  "as a title, comment or note, though it looks like a row. If it is one, give it its numbers, or put quotes round a first cell that starts with # or %; if not, delete it.";
