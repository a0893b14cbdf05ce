import type { Pair } from "@xlirs/geometry";
import { ScenarioError } from "./error.js";
import { collectGrid, refuseCell, type Fail, type Grid } from "./table-grid.js";
import { tableRows } from "./table-lines.js";
import { isCounting, type Row } from "./table-row.js";

/** The numbers of a phase table, without its titles, header and index. */
export interface Table {
  /** By element index. */
  readonly values: Float64Array;
  /** The line of each row, from the top. */
  readonly lines: Int32Array;
  /** The cell, from 1, at which a row's values start. */
  readonly firstCell: number;
  readonly units: Grid["units"];
}

/** Finds the M_z rows of M_y numbers in a table's text. Throws a `ScenarioError` where they are not there. */
export function findTable(text: string, [columns, height]: Pair, file: string | undefined): Table {
  const fail: Fail = (problem, line, column) => {
    throw new ScenarioError(problem, { file, line, column }, "surface.phases");
  };
  const expected = `a surface of ${columns} × ${height} elements needs ${shape(height, columns)}`;
  // Room enough to say what a table of the wrong shape holds.
  const capacity = Math.min(text.length, (columns + 1) * (height + 1) + 1e6);
  const grid = collectGrid(tableRows(text, columns, file), capacity, expected, fail);
  if (grid.rows === 0) fail(`the phase table is empty: it has no rows of numbers, but ${expected}`);
  const { values, width, whole, header, title } = grid;
  const [indexed, titled] = [header !== undefined, title !== undefined];
  // A first row whose first cell is spoilt looks just like a header.
  if (header?.lead && grid.rows === height - 1 && width === columns) refuseCell(header, header.lead - 1, fail);
  const headed = !indexed && isCounting(width, (i) => values[i]) && whole.row === width;
  // One or two counting numbers may well be phases, unless every other cell is written with a fraction.
  const top = headed && grid.rows === height + 1 && (width >= 3 || whole.body + whole.column === 1) ? 1 : 0;
  const found = grid.rows - top;
  const numbered = isCounting(found, (i) => values[(top + i) * width]) && whole.column === grid.rows;
  const left =
    indexed || (numbered && width === columns + 1 && (found >= 3 || titled || whole.body + whole.row === 1)) ? 1 : 0;
  if (found !== height || width - left !== columns) {
    const transposed = [0, headed ? 1 : 0].some(
      (skipped) => grid.rows - skipped === columns && width - left === height,
    );
    const hint = transposed ? "; it looks transposed: a row runs along the width (y), and the top row comes first" : "";
    const from = grid.lead + left > 0 ? ` from cell ${grid.lead + left + 1} on` : "";
    fail(`the phase table has ${shape(found, width - left)}${from}, but ${expected}${hint}`, grid.lines[0]);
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
  const labels = top ? Array.from(values.subarray(left, width)) : (header?.values ?? labelNumbers(title, columns));
  if (labels.some((label, i) => i > 0 && label < labels[i - 1])) {
    const line = top ? grid.lines[0] : (header ?? title)?.line;
    fail("the header numbers the columns out of order; they must run from the lowest y to the highest", line);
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

// The numbers in a header such as y0, y1, y2.
function labelNumbers(title: Row | undefined, columns: number): number[] {
  const labels = (title?.cells ?? []).slice(-columns).map((cell) => /^(\D+)(\d+)$/.exec(cell));
  const alike = labels.length === columns && labels.every((label) => label && label[1] === labels[0]?.[1]);
  return alike ? labels.map((label) => Number(label?.[2])) : [];
}

function shape(rows: number, columns: number): string {
  return `${rows} ${rows === 1 ? "row" : "rows"} of ${columns} ${columns === 1 ? "column" : "columns"}`;
}
