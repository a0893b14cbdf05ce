import type { Pair } from "@xlirs/geometry";

const PREFIXES = ["p", "n", "µ", "m", "", "k", "M", "G", "T"];

/** A value with an SI prefix and at most `digits` significant digits, such as `28 GHz`. Lengths stop at km. */
export function formatQuantity(value: number, unit: string, digits = 4): string {
  if (!Number.isFinite(value) || value === 0) return `${value} ${unit}`;
  const rounded = Number(value.toPrecision(digits));
  // 0.5 m reads better than 500 mm.
  const isMetres = unit === "m" && Math.abs(rounded) >= 0.1 && Math.abs(rounded) < 1;
  const thousands = isMetres ? 0 : Math.floor(Math.log10(Math.abs(rounded)) / 3);
  const step = Math.max(-4, Math.min(unit === "m" ? 1 : 4, thousands));
  return `${Number((rounded / 1000 ** step).toPrecision(digits))} ${PREFIXES[step + 4]}${unit}`;
}

/** Decibels to two places with their unit. −∞ reads `no signal`, +∞ `unbounded`, and null or NaN `n/a`. */
export function formatDb(value: number | null | undefined, unit = "dB"): string {
  if (value === null || value === undefined || Number.isNaN(value)) return "n/a";
  if (!Number.isFinite(value)) return value < 0 ? "no signal" : "unbounded";
  return `${(Math.abs(value) < 0.005 ? 0 : value).toFixed(2)} ${unit}`;
}

/** A difference in decibels to two places, with its sign. Empty where it is not finite. */
export function formatGainDb(value: number): string {
  return Number.isFinite(value) ? `${value >= 0.005 ? "+" : ""}${formatDb(value)}` : "";
}

/** Element or antenna counts, such as `1,024 × 512`. */
export function formatCounts(counts: Pair): string {
  // toLocaleString would load the locale's data, which takes longer than evaluating a link.
  return counts.map((count) => String(count).replace(/\B(?=(\d{3})+$)/g, ",")).join(" × ");
}

/** A width and a height in metres, such as `2 m × 0.5 m`. */
export function formatSize(size: Pair): string {
  return size.map((length) => formatQuantity(length, "m")).join(" × ");
}
