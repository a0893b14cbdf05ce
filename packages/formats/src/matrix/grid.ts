import { complexNumber, decimalNumber } from "../text/numbers.js";
import { refuseCell } from "./data-rows.js";
import type { Reading } from "./reading.js";
import type { Row } from "./row.js";

/** A rectangle of numbers, row by row, which may still have a header row and an index column. */
export interface Grid {
  readonly re: Float64Array;
  readonly im: Float64Array | undefined;
  readonly lines: Int32Array;
  /** Where cells carry a unit: the first line with each. */
  readonly units: { deg?: number; rad?: number };
  rows: number;
  width: number;
  lead: number;
  /** The first two rows and the last, for their labels. */
  readonly ends: Row[];
  /** Cells of digits alone: in the first row, in the first column, and outside both. */
  readonly whole: { row: number; column: number; body: number };
}

/** Gathers at most `capacity` numbers. It gives up, with undefined, at a first row whose width `fits` turns down. */
export function collectGrid(
  rows: Iterable<Row>,
  capacity: number,
  { notation, what, expected, fail }: Reading,
  fits: (width: number) => boolean,
): Grid | undefined {
  const grid: Grid = {
    re: new Float64Array(capacity),
    im: notation === "complex" ? new Float64Array(capacity) : undefined,
    lines: new Int32Array(capacity),
    units: {},
    rows: 0,
    width: 0,
    lead: 0,
    ends: [],
    whole: { row: 0, column: 0, body: 0 },
  };
  const marks: { comma?: string; point?: string } = {};
  for (const row of rows) {
    const { line, cells, lead, values } = row;
    if (grid.rows === 0) [grid.width, grid.lead] = [values.length, lead];
    if (grid.rows === 0 && !fits(grid.width)) return undefined;
    const bad = lead > grid.lead ? grid.lead - lead : values.findIndex((value) => !Number.isFinite(value));
    if (lead > grid.lead || bad >= 0) refuseCell(row, lead + bad, fail);
    if (values.length !== grid.width || lead !== grid.lead) {
      const first = `the one on line ${grid.lines[0]} has ${grid.width}`;
      fail(`this row has ${values.length} values, but ${first}; ${expected}`, line);
    }
    const start = grid.rows * grid.width;
    if (start + grid.width > capacity) fail(`${what} has over ${capacity} values, but ${expected}`, line);
    for (let i = 0; i < values.length; i++) {
      const cell = cells[lead + i];
      if (cell.includes(".")) marks.point ??= cell;
      else if (cell.includes(",")) marks.comma ??= cell;
      else if (grid.rows > 0 && i > 0) grid.whole.body++;
      else {
        if (grid.rows === 0) grid.whole.row++;
        if (i === 0) grid.whole.column++;
      }
      grid.re[start + i] = values[i];
      if (grid.im) grid.im[start + i] = complexNumber(cell)[1];
      else if (notation === "decimal" && cell.charCodeAt(cell.length - 1) > 57 && Number.isNaN(decimalNumber(cell))) {
        grid.units[/d$/i.test(cell) ? "rad" : "deg"] ??= line;
      }
    }
    // Beside 2.5, the cell 1,234 could be a thousand and more.
    if (marks.comma && marks.point)
      fail(`${what} has both ${marks.point} and ${marks.comma}; use one decimal mark`, line);
    grid.ends[Math.min(grid.rows, 2)] = row;
    grid.lines[grid.rows++] = line;
  }
  return grid;
}
