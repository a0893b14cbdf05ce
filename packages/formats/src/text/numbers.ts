import { plainText } from "./spelling.js";

const UNSIGNED = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const PLAIN_NUMBER = /* @__PURE__ */ new RegExp(`^[+-]?${UNSIGNED}$`, "i");
const COMPLEX_NUMBER = /* @__PURE__ */ new RegExp(
  `^(?:([+-]?${UNSIGNED})(?=[+-]))?([+-]?)(?:(${UNSIGNED})\\*?[ij]|[ij](?:\\*?(${UNSIGNED}))?)$`,
  "i",
);

/** No number is written with more characters than this. */
export const LONGEST_NUMBER = 100;

// A spreadsheet shows text that looks like a number with an apostrophe before it.
function tidy(cell: string): string {
  return plainText(cell).replace(/^'/, "").replaceAll(",", ".");
}

/** The number that a cell spells, with a decimal point or comma, or NaN. */
export function decimalNumber(cell: string): number {
  if (cell.length > LONGEST_NUMBER) return NaN;
  if (PLAIN_NUMBER.test(cell)) return Number(cell);
  const text = tidy(cell);
  return PLAIN_NUMBER.test(text) ? Number(text) : NaN;
}

/** The real and imaginary parts of `1+0i`, `(1+0j)`, `-1`, `2i` or `1 - j0.5`, or NaN twice. */
export function complexNumber(cell: string): [number, number] {
  if (cell.length > LONGEST_NUMBER) return [NaN, NaN];
  // Older NumPy writes +- before a negative imaginary part. A spreadsheet's (1) is −1, so brackets need an i or a j.
  const text = tidy(cell)
    .replace(/^\((.*[ij].*)\)$/i, "$1")
    .replace(/ *([+-]) */g, "$1")
    .replace("+-", "-");
  if (PLAIN_NUMBER.test(text)) return [Number(text), 0];
  const parts = COMPLEX_NUMBER.exec(text);
  return parts ? [Number(parts[1] ?? 0), Number(parts[2] + (parts[3] ?? parts[4] ?? 1))] : [NaN, NaN];
}
