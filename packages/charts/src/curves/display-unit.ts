import { formatQuantity } from "../format.js";
import { spanOf } from "../ticks.js";

/** The unit that suits these values, such as GHz for Hz, and what to divide them by. */
export function displayUnit(values: readonly number[], unit: string): { unit: string; factor: number } {
  const largest = Math.max(...(spanOf([values]) ?? [0]).map(Math.abs));
  if (unit !== "Hz" || largest === 0) return { unit, factor: 1 };
  const [mantissa, prefixed] = formatQuantity(largest, unit).split(" ");
  return { unit: prefixed, factor: 10 ** Math.round(Math.log10(largest / Number(mantissa))) };
}
