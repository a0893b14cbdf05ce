import { MODEL_NAMES, type BandResult, type HalfPowerBand } from "@xlirs/design";
import type { TopLevelSpec } from "vega-lite";
import { curveChart } from "./curves/curve-chart.js";
import { displayUnit } from "./curves/display-unit.js";
import { formatQuantity } from "./format.js";
import { cellPanels } from "./lab/cell-chart.js";
import { leavesData, searchedRange } from "./lab/describe-band.js";
import { stackedChart } from "./lab/stack.js";
import { SNR_TITLE, snrRange } from "./snr-axis.js";
import type { ChartOptions } from "./theme.js";
import { spanOf } from "./ticks.js";

function describe(band: HalfPowerBand): string {
  const { lower, upper, width } = band;
  const past = leavesData(band) ? "; the cell's data end before it does" : "";
  if (width !== null) return `Shaded: the 3 dB band, ${formatQuantity(width, "Hz", 3)} wide`;
  if (lower !== null) return `Shaded: the 3 dB band, from ${formatQuantity(lower, "Hz")} up${past}`;
  if (upper !== null) return `Shaded: the 3 dB band, up to ${formatQuantity(upper, "Hz")}${past}`;
  return past ? "No fall of 3 dB within the cell's data" : "No fall of 3 dB from half to twice the carrier";
}

/**
 * The SNR of a fixed setting over frequency, with its 3 dB band shaded. Where cells vary with frequency, the magnitude
 * and the phase of the first such surface's states stand below it.
 */
export function bandChart(result: BandResult, options: ChartOptions = {}): TopLevelSpec {
  const { frequencies, snrDb, bandwidth, cells = [] } = result;
  const { lower, upper } = bandwidth;
  const { unit, factor } = displayUnit(frequencies, "Hz");
  const [range, [low, high], span] = [snrRange(snrDb), searchedRange(bandwidth), spanOf([frequencies])];
  const x = frequencies.map((frequency) => frequency / factor);
  const curves = [{ label: MODEL_NAMES.configured, model: "configured", x, y: snrDb }] as const;
  const bands =
    range && (lower ?? upper) !== null ? [[(lower ?? low) / factor, (upper ?? high) / factor] as const] : [];
  const layout = {
    x: { title: `Frequency (${unit})` },
    y: { title: SNR_TITLE, range },
    bands,
    note: range && describe(bandwidth),
  };
  if (cells.length === 0 || !span) return curveChart(curves, { ...options, ...layout });
  const note = cells.length > 1 ? `The reflection of a cell of ${cells[0].surface}` : "The cell's reflection";
  const below = cellPanels(cells[0].response, span, note).map((panel) => ({ ...panel, bands }));
  return stackedChart([{ ...layout, curves, share: 1.5 }, ...below], options);
}
