import { displayWidth, printableLine } from "./text.js";

/** One row with each cell padded to its width. `align` has an `l` or an `r` for each column. */
export function alignRow(cells: readonly string[], widths: readonly number[], align: string): string {
  const padded = cells.map((cell, k) => {
    const padding = " ".repeat(Math.max(0, (widths[k] ?? 0) - displayWidth(cell)));
    return align[k] === "r" ? padding + cell : cell + padding;
  });
  return printableLine(padded.join("  ")).trimEnd();
}

/** Rows in columns as wide as their widest cells. */
export function alignRows(rows: readonly (readonly string[])[], align: string): string[] {
  const widths = Array.from(align, (_, k) => rows.reduce((most, row) => Math.max(most, displayWidth(row[k] ?? "")), 0));
  return rows.map((row) => alignRow(row, widths, align));
}

/** A number to six significant digits, without the noise of rounding. */
export function formatNumber(value: number): string {
  return String(Number(value.toPrecision(6)));
}

/** A point or a direction, as it would be typed into a scenario. */
export function formatPoint(point: readonly number[]): string {
  const scale = Math.max(...point.map(Math.abs));
  return `[${point.map((value) => formatNumber(Math.abs(value) < 1e-9 * scale ? 0 : value)).join(", ")}]`;
}
