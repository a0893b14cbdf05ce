/** One row with each cell padded to its width. `align` has an `l` or an `r` for each column. */
export function alignRow(cells: readonly string[], widths: readonly number[], align: string): string {
  return cells
    .map((cell, k) => (align[k] === "r" ? cell.padStart(widths[k]) : cell.padEnd(widths[k])))
    .join("  ")
    .trimEnd();
}

/** Rows in columns as wide as their widest cells. */
export function alignRows(rows: readonly (readonly string[])[], align: string): string[] {
  const widths = Array.from(align, (_, k) => Math.max(...rows.map((row) => row[k]?.length ?? 0)));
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
