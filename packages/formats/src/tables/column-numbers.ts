import { failIn } from "../error.js";
import { decimalNumber } from "../text/numbers.js";
import { excerpt, plainText } from "../text/spelling.js";
import type { Column, Table } from "./read-table.js";

/**
 * A column's numbers, as written. Throws a `FormatError` for the first cell that holds no finite number; with
 * `minusInfinity`, as for a null in decibels, -Inf is taken too.
 */
export function columnNumbers(table: Table, column: Column, { minusInfinity = false } = {}): Float64Array {
  const refuse = (row: number, problem: string): never =>
    failIn(table.file)(`${excerpt(column.heading)} ${problem}`, table.lines[row], column.number);
  const written = column.cells.map(ungrouped);
  const values = Float64Array.from(written, (cell, row) => {
    const value = decimalNumber(cell);
    if (Number.isFinite(value)) return value;
    if (minusInfinity && /^-(?:inf|infinity|∞)$/i.test(plainText(cell))) return -Infinity;
    return refuse(row, `must be a finite number, but is ${cell ? `"${excerpt(cell)}"` : "empty"}`);
  });
  // Beside 2.5, the cell 1,234 could be a thousand and more.
  const comma = written.findIndex((cell) => cell.includes(","));
  if (comma < 0) return values;
  for (const { cells } of table.columns) {
    const point = cells.map(ungrouped).find((cell) => cell.includes(".") && !Number.isNaN(decimalNumber(cell)));
    if (point) refuse(comma, `is ${column.cells[comma]}, but the table also has ${point}; use one decimal mark`);
  }
  return values;
}

// Thousands are set off for certain by spaces, by a mark that comes twice, or by one beside the other decimal mark.
function ungrouped(cell: string): string {
  const [, mark, more, fraction] =
    /^\W?[1-9]\d{0,2}([\s'’,.])\d{3}((?:\1\d{3}){0,9})((?!\1)[.,]\d*)?$/.exec(cell) ?? [];
  return mark && (more || fraction || !",.".includes(mark)) ? cell.replaceAll(mark, "") : cell;
}
