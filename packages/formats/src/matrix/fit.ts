import { refuseCell, type Preamble } from "./data-rows.js";
import type { Grid } from "./grid.js";
import type { Reading } from "./reading.js";
import { isCounting, type Row } from "./row.js";

/** How many rows at the top of a grid are a header, and how many columns at its left an index: none or one. */
export interface Margins {
  readonly top: number;
  readonly left: number;
}

/** The margins that leave a grid with the wanted shape. Throws where there are none, or where they are in doubt. */
export function findMargins(grid: Grid, { header, title }: Preamble, reading: Reading): Margins {
  const { rows: height, columns, what, expected, fail } = reading;
  const { re, width, whole } = grid;
  const [indexed, titled, labelled] = [header !== undefined, title !== undefined, reading.notation !== "digits"];
  // A first row whose first cell is spoilt looks just like a header.
  if (header?.lead && grid.rows + 1 === height && width === columns) refuseCell(header, header.lead - 1, fail);
  const headed = labelled && !indexed && isCounting(width, (i) => re[i]) && whole.row === width;
  // One or two counting numbers may well be values, unless every other cell is written with a fraction.
  const [onlyRow, onlyColumn] = [whole.body + whole.column === 1, whole.body + whole.row === 1];
  const top = headed && grid.rows > 1 && hasSpare(grid.rows, height) && (width >= 3 || onlyRow) ? 1 : 0;
  const found = grid.rows - top;
  const numbered = labelled && isCounting(found, (i) => re[(top + i) * width]) && whole.column === grid.rows;
  const left =
    indexed || (numbered && width > 1 && hasSpare(width, columns) && (found >= 3 || titled || onlyColumn)) ? 1 : 0;
  if (found !== (height ?? found) || width - left !== (columns ?? width - left)) {
    const isTransposed = width - left === height && (grid.rows === columns || (headed && grid.rows - 1 === columns));
    const from = grid.lead + left > 0 ? ` from cell ${grid.lead + left + 1} on` : "";
    const hint = isTransposed ? `; it looks transposed${reading.transposed}` : "";
    fail(`${what} has ${describeShape(found, width - left)}${from}, but ${expected}${hint}`, grid.lines[0]);
  }
  const lostRow = headed && !top && width >= 3 && found > 1 && onlyRow;
  if (lostRow || (numbered && !left && found >= 3 && width > 1 && onlyColumn)) {
    const part = lostRow ? "row" : "column";
    fail(
      `the first ${part} looks like ${lostRow ? "a header" : "an index"}, which leaves the table one ${part} short: ` +
        `${expected}; if it holds values, write 1.0 for 1`,
      grid.lines[0],
    );
  }
  const labels = top ? Array.from(re.subarray(left, width)) : (header?.values ?? labelNumbers(title, width - left));
  if (labels.some((label, i) => i > 0 && label < labels[i - 1])) {
    const line = top ? grid.lines[0] : (header ?? title)?.line;
    fail("the header numbers the columns out of order; they must run from the lowest to the highest", line);
  }
  return { top, left };
}

function hasSpare(count: number, wanted: number | null): boolean {
  return wanted === null || count === wanted + 1;
}

// The numbers in a header such as y0, y1, y2.
function labelNumbers(title: Row | undefined, columns: number): number[] {
  const labels = (title?.cells ?? []).slice(-columns).map((cell) => /^(\D+)(\d+)$/.exec(cell));
  const alike = labels.length === columns && labels.every((label) => label && label[1] === labels[0]?.[1]);
  return alike ? labels.map((label) => Number(label?.[2])) : [];
}

/** Such as "2 rows of 1 column". */
export function describeShape(rows: number, columns: number): string {
  return `${rows} ${rows === 1 ? "row" : "rows"} of ${columns} ${columns === 1 ? "column" : "columns"}`;
}
