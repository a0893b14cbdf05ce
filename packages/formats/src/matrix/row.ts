import { splitCells } from "../tables/cells.js";
import { unquote } from "../text/spelling.js";
import { CELL_VALUE, type Notation } from "./notation.js";

/** One line of a matrix, split into cells. */
export interface Row {
  readonly line: number;
  /** The line's length in characters. */
  readonly length: number;
  readonly cells: readonly string[];
  /** How many cells come before the values: empty ones, and one label. */
  readonly lead: number;
  /** The numbers in the cells after those; NaN for a cell that holds none. */
  readonly values: readonly number[];
  /** How many of the values are numbers. */
  readonly numbers: number;
}

/**
 * Splits a line at `separator`: " " for any run of white space, and "" for a matrix of one column. Remarks after a
 * full row of `columns` numbers are left out.
 */
export function readRow(text: string, line: number, separator: string, notation: Notation, columns = Infinity): Row {
  const valueOf = CELL_VALUE[notation];
  const isLabel = (cell: string): boolean =>
    /^\p{L}/u.test(cell) && !/^(?:nan|inf|infinity)$/i.test(cell) && Number.isNaN(valueOf(cell));
  const cells = cellsOf(text, separator, notation);
  while (cells.at(-1) === "") cells.pop();
  let lead = 0;
  while (cells[lead] === "") lead++;
  if (lead < cells.length - 1 && isLabel(cells[lead])) lead++;
  const isFull = cells.length > lead + columns && !Number.isNaN(valueOf(cells[lead + columns - 1]));
  while (isFull && cells.length > lead + columns && (cells.at(-1) === "" || isLabel(cells[cells.length - 1]))) {
    cells.pop();
  }
  const values = cells.slice(lead).map(valueOf);
  let numbers = 0;
  for (const value of values) if (!Number.isNaN(value)) numbers++;
  return { line, length: text.length, cells, lead, values, numbers };
}

function cellsOf(text: string, separator: string, notation: Notation): string[] {
  if (notation === "digits") {
    const row = unquote(text.trim()).replace(/^'/, "");
    return /^\d\w*$/.test(row) ? row.split("") : [row];
  }
  // MATLAB prints 1 + 2i, with spaces inside the number as well as around it.
  return splitCells(notation === "complex" ? text.replace(/ ([+-]) /g, "$1") : text, separator);
}

/** Whether most of a row is numbers, so that it is data, perhaps with a mistake, and not a title. */
export function isData({ values, numbers }: Row): boolean {
  return numbers > 0 && (numbers * 2 > values.length || !Number.isNaN(values[0]));
}

/** Whether numbers count up from 0 or 1, or down to it, as a header row or an index column does. */
export function isCounting(length: number, at: (index: number) => number): boolean {
  const step = at(0) <= at(length - 1) ? 1 : -1;
  for (let i = 0; i < length; i++) if (at(i) !== at(0) + step * i) return false;
  return [0, 1].includes(Math.min(at(0), at(length - 1)));
}
