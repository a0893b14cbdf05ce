import { failIn, type Fail } from "../error.js";
import { FORMAT_LIMITS } from "../limits.js";
import { decodeText } from "../text/decode.js";
import type { Line } from "../text/lines.js";
import { decimalNumber } from "../text/numbers.js";
import { plainText } from "../text/spelling.js";
import { COMMENT, SEPARATORS, splitCells } from "./cells.js";
import { findHeader, headingsIn, records, type Header, type TableOptions } from "./header.js";
import { isUnit, type Heading } from "./heading.js";

/** One column of a table. Its unit may also come from a row of units, or from every one of its cells. */
export interface Column extends Heading {
  /** From 1. */
  readonly number: number;
  readonly cells: readonly string[];
}

/** A table with named columns, without its titles, comments and notes. */
export interface Table {
  readonly file: string | undefined;
  readonly headerLine: number;
  /** Those that have a heading. */
  readonly columns: readonly Column[];
  /** The line of each row. */
  readonly lines: readonly number[];
  /** The lines on which the header comes again, as it does before each run of a solver's sweep. */
  readonly repeats: readonly number[];
}

const TOTAL = /^(?:(?:grand )?total|sum|mean|average):?$/i;
const RULE = /^[\s|:+]*(?:---|===)[\s|:+=-]*$/;

/** Reads a table as a spreadsheet, a solver or a script writes it. Throws a `FormatError` if it has no header or rows. */
export function readTable(source: string | Uint8Array, options: TableOptions = {}): Table {
  const { file } = options;
  const fail: Fail = failIn(file);
  const text = decodeText(source, { file, what: "the table", limit: FORMAT_LIMITS.tableBytes });
  const header = findHeader(text, options);
  if (!header) {
    const such = options.example ? `, such as ${options.example}` : "";
    fail(text.trim() ? `the table has no header that names its columns${such}` : "the table is empty");
  }
  const { cells, lines, repeats } = readBody(text, header, fail);
  const isRow = (row: number): boolean =>
    cells.some((column) => /^\W{0,2}(?:\d|(?:nan|inf)$)|^#[A-Z]/i.test(column[row]));
  const units = cells.map((column) => plainText(column[0] ?? "").replace(/^[[(](.*)[\])]$/, "$1"));
  const first = units.some((unit) => unit === "-" || isUnit(unit)) && !isRow(0) ? 1 : 0;
  let end = lines.length;
  while (end > first && (!isRow(end - 1) || cells.some((column) => TOTAL.test(column[end - 1])))) end--;
  if (end === first) fail("the table has no rows of numbers under its header", header.line);
  const columns = header.headings.map((heading, k) => {
    const unit = heading.unit || (first && /[\p{L}°]/u.test(units[k]) ? units[k] : "");
    return liftUnit({ ...heading, unit, number: k + 1, cells: cells[k].slice(first, end) });
  });
  const named = columns.filter(({ heading }) => heading);
  return { file, headerLine: header.line, columns: named, lines: lines.slice(first, end), repeats };
}

function readBody(text: string, header: Header, fail: Fail): { cells: string[][]; lines: number[]; repeats: number[] } {
  const width = header.headings.length;
  const [cells, lines, repeats]: [string[][], number[], number[]] = [header.headings.map(() => []), [], []];
  let [separator, headerText, count] = [header.separator, "", 0];
  for (const { text: typed, line } of records(text, fail, 100_000)) {
    if (line === header.line) headerText = typed;
    if (line <= header.line) continue;
    if (typed === headerText || (lines.length > 0 && isHeaderAgain({ text: typed, line }, headerText, header, fail))) {
      repeats.push(line);
      continue;
    }
    if (COMMENT.test(typed) || RULE.test(typed)) continue;
    // A header in a comment need not be separated as the rows are.
    if (lines.length === 0 && COMMENT.test(headerText)) {
      separator = [separator, ...SEPARATORS].find((mark) => splitCells(typed, mark).length === width) ?? separator;
    }
    const row = splitCells(typed, separator);
    if ((count += Math.max(width, row.length)) > FORMAT_LIMITS.tableCells) {
      fail(`the table has over ${FORMAT_LIMITS.tableCells} cells`, line);
    }
    if (!row.some(Boolean)) continue;
    if (row.length > width && (row.length > width + 100 || /^[\d+.-]/.test(row[width]))) {
      const hint = separator === "," ? "; with decimal commas, put semicolons between the cells" : "";
      fail(`this row has ${row.length} cells, but the header on line ${header.line} has ${width}${hint}`, line);
    }
    lines.push(line);
    cells.forEach((column, k) => column.push(row[k] ?? ""));
  }
  return { cells, lines, repeats };
}

// A solver names each run in brackets, as in "S1,1 (2) [dB]". Any other change makes it another table.
function isHeaderAgain({ text, line }: Line, headerText: string, header: Header, fail: Fail): boolean {
  if (!text.trimStart().startsWith(headerText.trimStart().slice(0, 6))) return false;
  const [ours, theirs] = [header.headings, headingsIn(text, header.separator)].map((headings) =>
    headings.map(({ name, unit }) => `${name.replace(/ \([^()]{0,200}\)/g, "")} ${unit}`),
  );
  if (theirs.length < 2 || ours[0] !== theirs[0]) return false;
  if (ours.join() === theirs.join()) return true;
  return fail(`a table with other columns than on line ${header.line} starts here; give it a file of its own`, line);
}

// Where every cell ends in one unit, as in 2.4GHz or 30°, that is the column's.
function liftUnit(column: Column): Column {
  const unit = /^\W?[\d.,e+-]*\d ?([^\d\s]+)$/i.exec(column.cells[0].slice(0, 100))?.[1];
  if (!unit || !isUnit(unit) || !column.cells.every((cell) => cell.endsWith(unit))) return column;
  if (column.unit && column.unit.replace("°", "deg") !== unit.replace("°", "deg")) return column;
  const cells = column.cells.map((cell) => cell.slice(0, -unit.length).trim());
  return cells.some((cell) => Number.isNaN(decimalNumber(cell))) ? column : { ...column, unit, cells };
}
