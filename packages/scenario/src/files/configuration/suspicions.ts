import { plainText } from "@xlirs/formats";
import { brief } from "../source.js";
import type { Codebook, ConfigurationOptions } from "./codebook.js";

// From one cell to the next a path changes by at most twice the pitch, which is 4π for a pitch of one wavelength.
const STEEPEST_RADIANS = 4 * Math.PI;

/** A sentence for values, by element index, that look like another unit than the stated one. */
export function unitSuspicion(values: Float64Array, { key, unit, panel }: ConfigurationOptions): string | undefined {
  // Phases that match a surface's states are right as they stand.
  if ((unit !== "deg" && unit !== "rad") || panel.states) return undefined;
  const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  if (high - low < 0.5) return undefined;
  const looksLike = (what: string, fix: string): string =>
    `The phases are read in ${unit}, but they run from ${brief(low)} to ${brief(high)} and look like ${what}. If they are, give ${key}.unit: ${fix}.`;
  if (values.every((value) => Math.abs(value) === 1)) return looksLike("reflections", "complex");
  if (low >= 0 && high <= (unit === "deg" ? 15 : 7) && values.every(Number.isInteger)) {
    return looksLike("state numbers", "state, with bits or states");
  }
  if (unit === "deg") return low > -6.3 && high < 6.3 ? looksLike("radians", "rad") : undefined;
  const [width, height] = panel.array.counts;
  const isSteep = (value: number, m: number): boolean =>
    ((m + 1) % height > 0 && Math.abs(values[m + 1] - value) > STEEPEST_RADIANS) ||
    (m < (width - 1) * height && Math.abs(values[m + height] - value) > STEEPEST_RADIANS);
  const isRound = high - low > 20 && values.every((value) => value % 5 === 0);
  return isRound || values.some(isSteep) ? looksLike("degrees", "deg") : undefined;
}

/** A sentence for a matrix whose row labels say that z rises downward. */
export function labelSuspicion({ text, order, count }: Codebook, options: ConfigurationOptions): string | undefined {
  if (!text?.rowLabels || order !== "rows" || options.order || count > 1) return undefined;
  const { corner, first, last } = text.rowLabels;
  const [top, bottom] = [first, last].map((label) => {
    const number = /^(?:z[ _=]*)?(-?[\d.,]+(?:e[+-]?\d+)?) ?[a-z]*$/i.exec(plainText(label))?.[1];
    return Number(number?.replace(",", "."));
  });
  // Rows that merely count, as pandas and spreadsheets number them, say nothing of z.
  const counts = [0, 1].includes(top) && bottom - top === text.lines.length - 1;
  const namesZ = /(?<![a-z])z(?![a-z])/i.test(`${corner} ${first}`);
  if (!(top < bottom) || (counts && !namesZ)) return undefined;
  return (
    `The rows are labelled from ${top} up to ${bottom}, but the first row is read as the top one, with the highest z. ` +
    `If it is the bottom one, give ${options.key}.order: rows-from-bottom; if not, give rows.`
  );
}
