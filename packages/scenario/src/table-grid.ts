import { excerpt } from "./error.js";
import { SCENARIO_LIMITS } from "./limits.js";
import { isCounting, isData, type Row } from "./table-row.js";

/** A rectangle of numbers, row by row, which may still have a header row and an index column. */
export interface Grid {
  readonly values: Float64Array;
  readonly lines: Int32Array;
  /** Where cells carry a unit: the first line with each. */
  readonly units: { deg?: number; rad?: number };
  rows: number;
  width: number;
  lead: number;
  /** A header of numbers with a corner cell, which shows that the first column is an index. */
  header?: Row;
  /** The last line of text above it. */
  title?: Row;
  /** Cells of digits alone: in the first row, in the first column, and outside both. */
  readonly whole: { row: number; column: number; body: number };
}

/** Throws for a problem at a place in the table. */
export type Fail = (problem: string, line?: number, column?: number) => never;

/** Gathers at most `capacity` numbers from the rows between the titles and the notes. `expected` words the shape. */
export function collectGrid(rows: Iterable<Row>, capacity: number, expected: string, fail: Fail): Grid {
  const grid: Grid = {
    values: new Float64Array(capacity),
    lines: new Int32Array(capacity),
    units: {},
    rows: 0,
    width: 0,
    lead: 0,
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
  let textLines = 0;
  for (const row of rows) {
    if (!isData(row)) {
      const limit = SCENARIO_LIMITS.phaseTableTextLines;
      if (++textLines > limit) fail(`the phase table has over ${limit} lines that are not numbers`, row.line);
      if (grid.rows > 0 || (held && isPlain(held))) note ??= row;
      else [held, grid.header, grid.title] = [undefined, undefined, row];
      continue;
    }
    if (note) refuseCell(note, note.cells.findIndex(Boolean), fail);
    if (held && isHeader(held, row)) grid.header = held;
    else if (held && isTitle(held, row)) [grid.header, grid.title] = [undefined, held];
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

/** Throws for a cell that should hold a number. */
export function refuseCell({ cells, line }: Row, index: number, fail: Fail): never {
  const found = cells[index] ? `is "${excerpt(cells[index])}"` : "is empty";
  return fail(`cell ${index + 1} must be a finite number, but ${found}`, line, index + 1);
}
