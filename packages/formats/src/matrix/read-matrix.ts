import { failIn, FormatError, type Fail } from "../error.js";
import { FORMAT_LIMITS } from "../limits.js";
import { decodeRows, type TextOptions } from "../text/decode.js";
import { LIKE_A_ROW, reportSkipped, type SkipOptions } from "../text/skipped.js";
import { excerpt } from "../text/spelling.js";
import { dataRows, refuseRow, type Preamble } from "./data-rows.js";
import { describeShape, findMargins, type Margins } from "./fit.js";
import { collectGrid, type Grid } from "./grid.js";
import { hasLogicals, type Notation } from "./notation.js";
import type { Reading } from "./reading.js";
import { matrixRows } from "./rows.js";
import { skippedLines } from "./skipped.js";

/** The options of {@link readMatrix}. */
export interface MatrixOptions extends TextOptions, SkipOptions {
  /** Rows and columns, with null for any count. The first that fits is taken; an error is about the very first. */
  readonly shapes: readonly (readonly [rows: number | null, columns: number | null])[];
  /** `real` by default. `whole` also takes TRUE and FALSE, and rows of digits with no separator. */
  readonly entries?: "real" | "complex" | "whole";
  /** For errors: a clause that says what is needed, and what to add for a matrix that looks transposed. */
  readonly expected?: string;
  readonly transposed?: string;
}

/** The numbers in a text, without its titles, header and index. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  /** Row by row. */
  readonly re: Float64Array;
  readonly im?: Float64Array;
  /** The line of each row. */
  readonly lines: Int32Array;
  /** The cell, from 1, at which a row's values start. */
  readonly firstCell: number;
  /** Where cells carry the unit of an angle: the first line with each. */
  readonly units: { readonly deg?: number; readonly rad?: number };
  /** Where the rows have labels: the one over them, if any, and those of the first and the last row. */
  readonly rowLabels?: { readonly corner: string; readonly first: string; readonly last: string };
}

/**
 * Reads a matrix of numbers as a spreadsheet or a script writes it. Its shape tells a header or an index from the
 * values. Throws a `FormatError` for one that it cannot read for certain.
 */
export function readMatrix(source: string | Uint8Array, options: MatrixOptions): Matrix {
  const { shapes, file, what = "the table", transposed = "" } = options;
  const text = decodeRows(source, { ...options, what });
  const [rows, columns] = shapes[0];
  const expected = options.expected ?? `it needs ${rows && columns ? describeShape(rows, columns) : "another shape"}`;
  if (!/\S/.test(text)) failIn(file)(`${what} is empty, but ${expected}`);
  const longestLine = 1e6 + 64 * Math.max(...shapes.map((shape) => shape[1] ?? 0));
  const notation = notationOf(text, options.entries, columns);
  const main: Reading = { rows, columns, notation, what, expected, transposed, longestLine, fail: failIn(file) };
  const others = shapes.slice(1).map(([rows, columns]) => ({ ...main, rows, columns }));
  // What looks like another notation may be only a title or a remark, beside plain numbers.
  const plain = options.entries === "whole" && notation !== "decimal" ? [main, ...others] : [];
  const decimal = plain
    .filter((one) => one.rows && one.columns)
    .map((one) => ({ ...one, notation: "decimal" as const }));
  const matrix = firstFit(text, [...decimal, main, ...others], main);
  if (options.onSkip) reportSkipped(skippedLines(text, matrix.lines, longestLine, main.fail), LIKE_A_ROW, options);
  return matrix;
}

// An error is about the `main` reading.
function firstFit(text: string, readings: readonly Reading[], main: Reading): Matrix {
  let failure: FormatError | undefined;
  for (const reading of readings) {
    try {
      const matrix = read(text, reading, true);
      if (matrix) return matrix;
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      if (reading === main) failure = error;
    }
  }
  if (failure) throw failure;
  return read(text, main, false) ?? main.fail(main.expected);
}

function notationOf(text: string, entries: MatrixOptions["entries"], columns: number | null): Notation {
  if (entries !== "whole") return entries === "complex" ? "complex" : "decimal";
  if (hasLogicals(text)) return "logical";
  const start = text.slice(0, 20_000);
  const isUnbroken = /^ {0,20}["']?\d\d+["']?[ \t,;]{0,20}$/m.test(start) && !/^"?\d+"?[ \t,;|]+"?\d/m.test(start);
  return isUnbroken && columns !== 1 ? "digits" : "decimal";
}

// A hasty reading stops at a first row of the wrong width. A full one goes on, to say what the text holds.
function read(text: string, plain: Reading, hasty: boolean): Matrix | undefined {
  const preamble: Preamble = {};
  const fail: Fail = (...problem) =>
    preamble.spoilt ? refuseRow(preamble.spoilt, plain.fail) : plain.fail(...problem);
  const reading = { ...plain, fail };
  const { rows, columns, what, expected } = reading;
  const room = rows && columns ? (rows + 1) * (columns + 1) + 1e6 : FORMAT_LIMITS.arrayEntries;
  const fits = (width: number): boolean => !hasty || !columns || width === columns || width === columns + 1;
  const found = dataRows(matrixRows(text, reading), preamble, reading);
  const grid = collectGrid(found, Math.min(text.length, room), reading, fits);
  // With no count of rows to hold it to, a spoilt first row would be lost in silence.
  if (grid && !rows && preamble.spoilt) refuseRow(preamble.spoilt, plain.fail);
  if (grid?.rows === 0) {
    const { first } = preamble;
    const start = first ? `; it starts with "${excerpt(first.cells.find(Boolean) ?? "")}"` : "";
    fail(`${what} has no rows of numbers, but ${expected}${start}`, first?.line);
  }
  return grid && trimmed(grid, findMargins(grid, preamble, reading), preamble);
}

function trimmed(grid: Grid, { top, left }: Margins, { header, title }: Preamble): Matrix {
  const [rows, columns, firstCell] = [grid.rows - top, grid.width - left, grid.lead + left + 1];
  const trim = (values: Float64Array): Float64Array => {
    const kept = new Float64Array(rows * columns);
    for (let row = 0, at = 0; row < rows; row++) {
      for (let i = (top + row) * grid.width + left, end = at + columns; at < end;) kept[at++] = values[i++];
    }
    return kept;
  };
  const [corner, first, last] = [header ?? title, grid.ends[top], grid.ends.at(-1)].map(
    (row) => row?.cells[firstCell - 2] ?? "",
  );
  return {
    rows,
    columns,
    re: trim(grid.re),
    im: grid.im && trim(grid.im),
    lines: grid.lines.slice(top, grid.rows),
    firstCell,
    units: grid.units,
    rowLabels: first ? { corner, first, last } : undefined,
  };
}
