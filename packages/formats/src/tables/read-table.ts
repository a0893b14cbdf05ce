import { failIn, type Fail } from "../error.js";
import { FORMAT_LIMITS } from "../limits.js";
import { decodeRows } from "../text/decode.js";
import type { Line } from "../text/lines.js";
import { decimalNumber } from "../text/numbers.js";
import { countNumbers, hasRowCells, hasRowNumbers, LIKE_A_ROW, reportSkipped } from "../text/skipped.js";
import { excerpt, plainText } from "../text/spelling.js";
import { joinBlocks, readBlocks, type Block } from "./blocks.js";
import { findHeader, type TableOptions } from "./header.js";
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

/** Reads a table as a spreadsheet, a solver or a script writes it. Throws a `FormatError` if it has no header or rows. */
export function readTable(source: string | Uint8Array, options: TableOptions = {}): Table {
  const blocks = blocksOf(source, options);
  const [table] = tablesOf([joinBlocks(blocks, failIn(options.file))], options);
  return { ...table, repeats: blocks.slice(1).map(({ line }) => line) };
}

/**
 * Reads a table for each header in a file, as a solver writes one for each run or trace. They have the same first
 * column. `preamble` holds the titles and comments right above each, where a solver gives the run's parameters.
 */
export function readTables(
  source: string | Uint8Array,
  options: TableOptions = {},
): (Table & { readonly preamble: readonly string[] })[] {
  const all = blocksOf(source, options);
  const blocks = all.some(({ lines }) => lines.length > 0) ? all.filter(({ lines }) => lines.length > 0) : all;
  return tablesOf(blocks, options).map((table, k) => ({
    ...table,
    preamble: blocks[k].preamble.map(({ text }) => text),
  }));
}

function blocksOf(source: string | Uint8Array, options: TableOptions): Block[] {
  const { file } = options;
  const fail: Fail = failIn(file);
  const text = decodeRows(source, { file, what: "the table", limit: FORMAT_LIMITS.tableBytes });
  const header = findHeader(text, options);
  if (header) return readBlocks(text, header, fail);
  const such = options.example ? `, such as ${options.example}` : "";
  return fail(text.trim() ? `the table has no header that names its columns${such}` : "the table is empty");
}

function tablesOf(blocks: readonly Block[], options: TableOptions): Table[] {
  const { file } = options;
  const fail: Fail = failIn(file);
  const skipped: Line[][] = [];
  const tables = blocks.map((block): Table => {
    const { cells, lines } = block;
    const units = unitRow(block, fail);
    const first = units ? 1 : 0;
    let end = lines.length;
    while (end > first && (!isRow(block, end - 1) || cells.some((column) => TOTAL.test(column[end - 1])))) end--;
    if (end === first) fail("the table has no rows of numbers under its header", block.line);
    if (options.onSkip) skipped.push(skippedRows(block, end));
    const columns = block.headings.map((heading, k) =>
      liftUnit({
        ...heading,
        unit: heading.unit || (units?.[k] ?? ""),
        number: k + 1,
        cells: cells[k].slice(first, end),
      }),
    );
    const named = columns.filter(({ heading }) => heading);
    return { file, headerLine: block.line, columns: named, lines: lines.slice(first, end), repeats: [] };
  });
  reportSkipped(skipped.flat(), LIKE_A_ROW, options);
  return tables;
}

function isRow({ cells }: Block, row: number): boolean {
  return cells.some((column) => /^\W{0,2}(?:\d|(?:nan|inf)$)|^#[A-Z]/i.test(column[row]));
}

// Each column's unit or "", if the first row holds units. A name beside dashes alone is a row that lacks its numbers.
function unitRow(block: Block, fail: Fail): string[] | undefined {
  const cells = block.cells.map((column) => plainText(column[0] ?? "").replace(/^[[(](.*)[\])]$/, "$1"));
  const units = cells.map((cell) => (/[\p{L}°]/u.test(cell) ? cell : ""));
  const isBlank = cells.includes("-") && !units.some(Boolean);
  if (isRow(block, 0) || !(isBlank || units.some(isUnit))) return undefined;
  block.headings.forEach(({ heading, unit }, k) => {
    if (!unit || !isUnit(units[k]) || sameUnit(unit, units[k])) return;
    fail(
      `the column "${excerpt(heading)}" is in ${excerpt(unit)}, but this row gives ${units[k]}`,
      block.lines[0],
      k + 1,
    );
  });
  return units;
}

function sameUnit(a: string, b: string): boolean {
  const [first, second] = [a, b].map((unit) =>
    unit.toLowerCase().replace(/°|(deg|rad|lin).*/, (_, stem?: string) => stem ?? "deg"),
  );
  return first === second;
}

// The titles, comments and notes that look like rows. The rows end before `end`.
function skippedRows({ cells, lines, separator, preamble, comments }: Block, end: number): Line[] {
  const rowAt = (row: number): string[] => cells.map((column) => column[row]);
  const model = { cells: rowAt(end - 1), separator };
  const notes = lines.slice(end).flatMap((line, k) => {
    const row = rowAt(end + k);
    // A name right under the other names is a row whose numbers are missing.
    const isName = line === lines[end - 1] + 1 && row.every((cell, i) => !cell || /^\p{L}/u.test(model.cells[i]));
    const isTotal = countNumbers(row) > 0;
    return isName || isTotal || hasRowCells(row, model) ? [{ text: row.filter(Boolean).join(separator), line }] : [];
  });
  return [...[...preamble, ...comments].filter(({ text }) => hasRowNumbers(text, model)), ...notes];
}

// Where every cell ends in one unit, as in 2.4GHz or 30°, that is the column's.
function liftUnit(column: Column): Column {
  const unit = /^\W?[\d.,e+-]*\d ?([^\d\s]+)$/i.exec(column.cells[0].slice(0, 100))?.[1];
  if (!unit || !isUnit(unit) || !column.cells.every((cell) => cell.endsWith(unit))) return column;
  if (column.unit && !sameUnit(column.unit, unit)) return column;
  const cells = column.cells.map((cell) => cell.slice(0, -unit.length).trim());
  return cells.some((cell) => Number.isNaN(decimalNumber(cell))) ? column : { ...column, unit, cells };
}
