import { MODEL_NAMES, type BandResult, type HalfPowerBand } from "@xlirs/design";
import type { TopLevelSpec } from "vega-lite";
import { curveChart } from "./curves/curve-chart.js";
import { displayUnit } from "./curves/display-unit.js";
import { formatQuantity } from "./format.js";
import { SNR_TITLE, snrRange } from "./snr-axis.js";
import type { ChartOptions } from "./theme.js";

function describe({ lower, upper, width }: HalfPowerBand): string {
  if (width !== null) return `Shaded: the 3 dB band, ${formatQuantity(width, "Hz", 3)} wide`;
  if (lower !== null) return `Shaded: the 3 dB band, from ${formatQuantity(lower, "Hz")} up`;
  if (upper !== null) return `Shaded: the 3 dB band, up to ${formatQuantity(upper, "Hz")}`;
  return "No fall of 3 dB from half to twice the carrier";
}

/** The SNR of a fixed setting over frequency, with its 3 dB band shaded. */
export function bandChart({ frequencies, snrDb, bandwidth }: BandResult, options: ChartOptions = {}): TopLevelSpec {
  const { carrier, lower, upper } = bandwidth;
  const { unit, factor } = displayUnit(frequencies, "Hz");
  const range = snrRange(snrDb);
  const curve = {
    label: MODEL_NAMES.configured,
    model: "configured",
    x: frequencies.map((f) => f / factor),
    y: snrDb,
  } as const;
  return curveChart([curve], {
    ...options,
    x: { title: `Frequency (${unit})` },
    y: { title: SNR_TITLE, range },
    bands:
      range && (lower ?? upper) !== null ? [[(lower ?? carrier / 2) / factor, (upper ?? 2 * carrier) / factor]] : [],
    note: range && describe(bandwidth),
  });
}
