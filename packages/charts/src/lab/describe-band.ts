import type { HalfPowerBand } from "@xlirs/design";
import { formatQuantity } from "../format.js";
import type { Span } from "../ticks.js";

/** The frequencies within which the 3 dB band was looked for. */
export function searchedRange({ carrier, dataRange: [low, high] = [0, Infinity] }: HalfPowerBand): Span {
  return [Math.max(low, carrier / 2), Math.min(high, 2 * carrier)];
}

/** Whether an edge that was not found lies past the cells' data. */
export function leavesData(band: HalfPowerBand): boolean {
  const [from, to] = searchedRange(band);
  return (band.lower === null && from > band.carrier / 2) || (band.upper === null && to < 2 * band.carrier);
}

/** The 3 dB band as a sentence, which says where the search ended if it found no edge. */
export function describeBand(band: HalfPowerBand): string {
  const { carrier, lower, upper, width } = band;
  const hertz = (value: number, digits = 6): string => formatQuantity(value, "Hz", digits);
  const [low, high] = searchedRange(band);
  const from = lower === null ? `below ${hertz(low)}` : hertz(lower);
  const start = `The 3 dB band runs from ${from} to ${upper === null ? `above ${hertz(high)}` : hertz(upper)}`;
  if (width !== null)
    return `${start}: ${hertz(width, 4)}, or ${((100 * width) / carrier).toPrecision(3)}% of the carrier.`;
  if (leavesData(band)) return `${start}; the cell's data end before the band does.`;
  return `${start}; the search ends at half and at twice the carrier.`;
}
