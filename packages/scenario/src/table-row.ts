import { parse } from "csv-parse/browser/esm/sync";
import { plainText, unquote } from "./spelling.js";

/** One line of a table, split into cells. */
export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
  /** How many cells come before the values: empty ones, and one label. */
  readonly lead: number;
  /** The numbers in the cells after those; NaN for a cell that holds none. */
  readonly values: readonly number[];
  /** How many of the values are numbers. */
  readonly numbers: number;
}

const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/**
 * Splits a line at `separator`: " " for any run of white space, and "" for a table of one column. Remarks after a
 * full row of `columns` numbers are left out.
 */
export function readRow(text: string, line: number, separator: string, columns = Infinity): Row {
  const cells = splitCells(text, separator);
  while (cells.at(-1) === "") cells.pop();
  let lead = 0;
  while (cells[lead] === "") lead++;
  if (lead < cells.length - 1 && isLabel(cells[lead])) lead++;
  const values = cells.slice(lead).map(cellNumber);
  while (values.length > columns && !Number.isNaN(values[columns - 1]) && isRemark(cells[cells.length - 1])) {
    values.pop();
    cells.pop();
  }
  let numbers = 0;
  for (const value of values) if (!Number.isNaN(value)) numbers++;
  return { line, cells, lead, values, numbers };
}

function isLabel(cell: string): boolean {
  return /^\p{L}/u.test(cell) && !/^(?:nan|inf|infinity)$/i.test(cell);
}

function isRemark(cell: string): boolean {
  return cell === "" || isLabel(cell);
}

function splitCells(text: string, separator: string): string[] {
  const pieces = separator === " " ? text.trim().split(/\s+/) : separator ? text.split(separator) : [text];
  if (!/["'“‘]/.test(text)) return pieces.map((piece) => piece.trim());
  const cells: string[] = [];
  for (let i = 0; i < pieces.length; i++) {
    // A spreadsheet quotes each number whose decimal comma is also the separator.
    const halved = /^"[^"]*$/.test(pieces[i]) && /^[^"]*"$/.test(pieces[i + 1] ?? "");
    cells.push(unquote(halved ? pieces[i] + separator + pieces[++i] : pieces[i].trim()));
  }
  if (!separator || !cells.some((cell) => cell.includes('"'))) return cells;
  // Only quoted text needs the full grammar, which is many times slower.
  try {
    const options = { delimiter: separator, trim: separator !== " ", relax_quotes: true };
    return (parse(text, options)[0] ?? []).map((cell) => cell.trim());
  } catch {
    return cells;
  }
}

function cellNumber(cell: string): number {
  if (cell.length > 100) return NaN;
  if (PLAIN_NUMBER.test(cell)) return Number(cell);
  // A spreadsheet shows text that looks like a number with an apostrophe before it.
  const text = plainText(cell)
    .replace(/^'| ?(?:°|deg|rad)$/gi, "")
    .replace(",", ".");
  return PLAIN_NUMBER.test(text) ? Number(text) : NaN;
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
