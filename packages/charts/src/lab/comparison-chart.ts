import type { Comparison } from "@xlirs/design";
import type { TopLevelSpec } from "vega-lite";
import { displayUnit } from "../curves/display-unit.js";
import { formatDb, formatGainDb } from "../format.js";
import { SNR_TITLE, snrRange } from "../snr-axis.js";
import type { ChartOptions } from "../theme.js";
import { spanOf } from "../ticks.js";
import { stackedChart } from "./stack.js";

const TITLES = { snr: SNR_TITLE, receivedPower: "Received power (dBm)", S21: "S21 (dB)" } as const;

// More would merge into a smear.
const MOST_DOTS = 300;

/** A comparison's statistics as a sentence. */
export function describeComparison({ count, meanDb, deviationDb, rmsDb }: Comparison): string {
  if (deviationDb === null) return `Model minus measurement, at one point: ${formatGainDb(meanDb)}.`;
  const figures = `mean ${formatGainDb(meanDb)}, deviation ${formatDb(deviationDb)}, rms ${formatDb(rmsDb)}`;
  return `Model minus measurement, at ${count} points: ${figures}.`;
}

// A line against a key makes sense only where that key tells the rows apart.
function horizontal({ rows, units }: Comparison): { title: string; x: number[] } {
  for (const [key, unit] of Object.entries(units)) {
    const values = rows.map((row) => row.values[key]);
    if (!values.every((value) => typeof value === "number") || new Set(values).size < rows.length) continue;
    const shown = displayUnit(values, unit);
    return { title: unit ? `${key} (${shown.unit})` : key, x: values.map((value) => value / shown.factor) };
  }
  return { title: "Line of the file", x: rows.map(({ line }) => line) };
}

/** The model and the measurements above their difference, against a key that tells the rows apart, or else the line. */
export function comparisonChart(comparison: Comparison, options: ChartOptions = {}): TopLevelSpec {
  const { rows, quantity, held, meanDb } = comparison;
  const { title, x } = horizontal(comparison);
  const [model, measured, difference] = (["modelDb", "measuredDb", "differenceDb"] as const).map((name) =>
    rows.map((row) => row[name]),
  );
  // A null of the model may leave the chart, but no measurement does.
  const range = snrRange([...model, ...measured], { targetDb: spanOf([measured])?.[0] });
  const curves = [
    { label: "Model", x, y: model },
    { label: "Measured", x, y: measured },
  ];
  const dotted = rows.length <= MOST_DOTS ? ["Measured", "Difference"] : [];
  return stackedChart(
    [
      {
        curves,
        dotted,
        x: { title },
        y: { title: TITLES[quantity], range },
        share: 2,
        note: held ? "The setting is held" : "The surface is set anew for each point",
      },
      {
        curves: [{ label: "Difference", model: "configured", x, y: difference }],
        dotted,
        x: { title },
        y: { title: "Difference (dB)" },
        levels: [{ y: meanDb, label: "" }],
        share: 1,
        note: describeComparison(comparison),
      },
    ],
    options,
  );
}
