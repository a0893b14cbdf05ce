import type { Pair } from "@xlirs/geometry";
import { excerpt, ScenarioError } from "./error.js";
import { isCounting, isData, type Row } from "./table-row.js";

/** The numbers of a phase table, without its titles, header and index. */
export interface Table {
  /** By element index. */
  readonly values: Float64Array;
  /** The line of each row, from the top. */
  readonly lines: Int32Array;
  /** The cell, from 1, at which a row's values start. */
  readonly firstCell: number;
  /** Where cells carry a unit: the first line with each. */
  readonly units: { deg?: number; rad?: number };
}

// A rectangle of numbers, row by row, which may still have a header row and an index column.
interface Grid {
  readonly values: Float64Array;
  readonly lines: Int32Array;
  readonly units: Table["units"];
  rows: number;
  width: number;
  lead: number;
  /** A header above it shows that the first column is an index. */
  indexed: boolean;
  titled: boolean;
  /** Cells of digits alone: in the first row, in the first column, and outside both. */
  readonly whole: { row: number; column: number; body: number };
}

type Fail = (problem: string, line?: number, column?: number) => never;

/** Finds the M_z rows of M_y numbers among a table's rows. Throws a `ScenarioError` where they are not there. */
export function findTable(rows: Iterable<Row>, [columns, height]: Pair, file: string | undefined): Table {
  const fail: Fail = (problem, line, column) => {
    throw new ScenarioError(problem, { file, line, column }, "surface.phases");
  };
  const expected = `a surface of ${columns} × ${height} elements needs ${shape(height, columns)}`;
  // Room enough to say what a table of the wrong shape holds.
  const grid = collect(rows, (columns + 1) * (height + 1) + 1e6, expected, fail);
  if (grid.rows === 0) fail(`the phase table is empty: it has no rows of numbers, but ${expected}`);
  const { values, width, whole, titled, indexed } = grid;
  const headed = !indexed && isCounting(width, (i) => values[i]) && whole.row === width;
  // One or two counting numbers may well be phases, unless every other cell is written with a fraction.
  const top = headed && grid.rows === height + 1 && (width >= 3 || whole.body + whole.column === 1) ? 1 : 0;
  const found = grid.rows - top;
  const numbered = isCounting(found, (i) => values[(top + i) * width]) && whole.column === grid.rows;
  const left =
    indexed || (numbered && width === columns + 1 && (found >= 3 || titled || whole.body + whole.row === 1)) ? 1 : 0;
  if (found !== height || width - left !== columns) {
    const transposed = [0, headed ? 1 : 0].some((header) => grid.rows - header === columns && width - left === height);
    const hint = transposed ? "; it looks transposed: a row runs along the width (y), and the top row comes first" : "";
    fail(`the phase table has ${shape(found, width - left)}, but ${expected}${hint}`, grid.lines[0]);
  }
  const lostRow = headed && !top && width >= 3 && found > 1 && whole.body + whole.column === 1;
  const lostColumn = numbered && !left && found >= 3 && width > 1 && whole.body + whole.row === 1;
  if (lostRow || lostColumn) {
    const part = lostRow ? "row" : "column";
    fail(
      `the first ${part} looks like ${lostRow ? "a header" : "an index"}, which leaves the table one ${part} short: ` +
        `${expected}; if it holds phases, write 1.0 for 1`,
      grid.lines[0],
    );
  }
  const byElement = new Float64Array(columns * height);
  for (let row = 0; row < height; row++) {
    for (let y = 0; y < columns; y++) byElement[y * height + height - 1 - row] = values[(top + row) * width + left + y];
  }
  return {
    values: byElement,
    lines: grid.lines.slice(top, grid.rows),
    firstCell: grid.lead + left + 1,
    units: grid.units,
  };
}

function shape(rows: number, columns: number): string {
  return `${rows} ${rows === 1 ? "row" : "rows"} of ${columns} ${columns === 1 ? "column" : "columns"}`;
}

function collect(rows: Iterable<Row>, capacity: number, expected: string, fail: Fail): Grid {
  const grid: Grid = {
    values: new Float64Array(capacity),
    lines: new Int32Array(capacity),
    units: {},
    rows: 0,
    width: 0,
    lead: 0,
    indexed: false,
    titled: false,
    whole: { row: 0, column: 0, body: 0 },
  };
  const marks: { comma?: string; point?: string } = {};
  const add = (row: Row): void => {
    const { line, cells, lead, values } = row;
    if (grid.rows === 0) [grid.width, grid.lead] = [values.length, lead];
    const bad = lead > grid.lead ? grid.lead - lead : values.findIndex((value) => !Number.isFinite(value));
    if (lead > grid.lead || bad >= 0) refuseCell(row, lead + bad, fail);
    if (values.length !== grid.width || lead !== grid.lead) {
      fail(
        `this row has ${values.length} values, but the one on line ${grid.lines[0]} has ${grid.width}; ${expected}`,
        line,
      );
    }
    if ((grid.rows + 1) * grid.width > capacity)
      fail(`the phase table has over ${capacity} values, but ${expected}`, line);
    for (let i = 0; i < values.length; i++) {
      const cell = cells[lead + i];
      if (cell.includes(".")) marks.point ??= cell;
      else if (cell.includes(",")) marks.comma ??= cell;
      else if (grid.rows > 0 && i > 0) grid.whole.body++;
      else {
        if (grid.rows === 0) grid.whole.row++;
        if (i === 0) grid.whole.column++;
      }
      if (cell.charCodeAt(cell.length - 1) > 57) grid.units[/d$/i.test(cell) ? "rad" : "deg"] ??= line;
    }
    // Beside 2.5, the cell 1,234 could be a thousand and more.
    if (marks.comma && marks.point)
      fail(`the phase table has both ${marks.point} and ${marks.comma}; use one decimal mark`, line);
    grid.values.set(values, grid.rows * grid.width);
    grid.lines[grid.rows++] = line;
  };
  // A row is held back until the next shows whether it is a title or a header.
  let held: Row | undefined;
  let note: Row | undefined;
  for (const row of rows) {
    if (!isData(row)) {
      if (grid.rows > 0 || (held && isPlain(held))) note ??= row;
      else [held, grid.titled] = [undefined, true];
      continue;
    }
    if (note) refuseCell(note, note.cells.findIndex(Boolean), fail);
    if (held && isHeader(held, row)) grid.indexed = true;
    else if (held && isTitle(held, row)) grid.titled = true;
    else if (held) add(held);
    held = undefined;
    if (grid.rows === 0) held = row;
    else add(row);
  }
  if (held) add(held);
  return grid;
}

function isPlain({ cells, lead, values, numbers }: Row): boolean {
  return numbers === values.length && !cells[lead - 1];
}

// Numbers over every column but the first, which is then an index: pandas leaves the corner empty, and R leaves it out.
function isHeader({ cells, lead, values }: Row, next: Row): boolean {
  if (values.length !== next.values.length - 1) return false;
  return lead > next.lead
    ? cells.length === next.cells.length
    : isCounting(values.length, (i) => values[i]) && [0, 1].includes(next.values[0]);
}

// A line such as "Frequency,28" or "2024,panel A".
function isTitle(row: Row, next: Row): boolean {
  return !isPlain(row) && (row.cells.length !== next.cells.length || row.numbers * 2 <= row.cells.length - next.lead);
}

function refuseCell({ cells, line }: Row, index: number, fail: Fail): never {
  const found = cells[index] ? `is "${excerpt(cells[index])}"` : "is empty";
  return fail(`cell ${index + 1} must be a finite number, but ${found}`, line, index + 1);
}
