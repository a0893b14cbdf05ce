import { MODEL_NAMES, type Model, type SizePoint } from "@xlirs/design";
import type { Pair } from "@xlirs/geometry";
import type { TopLevelSpec } from "vega-lite";
import { curveChart } from "./curves/curve-chart.js";
import type { Curve } from "./curves/curve.js";
import { SNR_TITLE, targetLevels, type TargetOption } from "./snr-axis.js";
import type { ChartOptions } from "./theme.js";
import { spanOf } from "./ticks.js";

const SHOWN: readonly Model[] = ["exact", "rankOne", "lowerBound", "upperBound", "limit", "farField"];

/** What a reader of {@link sizeChart} needs to know where the base station has several antennas. */
export const SIZE_CHART_ANTENNAS_NOTE =
  "“All in phase” and its limit put the antennas at the array's centre and add them up in full, as they do while their beam covers the surface. " +
  "The rank-one model and its bounds also need a base station that is far away for the surface's size.";

/** SNR against size, from `sizeCurve`. `current` marks the point with those element counts. */
export function sizeChart(
  points: readonly SizePoint[],
  options: ChartOptions & TargetOption & { readonly current?: Pair } = {},
): TopLevelSpec {
  const x = points.map(({ size }) => Math.max(...size));
  const curves: Curve[] = [
    // It takes the place of the exact sum, and so its style.
    { label: "All in phase", model: "exact", x, y: points.map(({ inPhaseDb }) => inPhaseDb ?? NaN) },
    ...SHOWN.map((model) => ({
      label: MODEL_NAMES[model],
      model,
      x,
      y: points.map(({ snrDb }) => snrDb[model] ?? NaN),
    })),
  ];
  const sums = points.map(({ snrDb, inPhaseDb }) => snrDb.exact ?? inPhaseDb ?? NaN);
  const levels = targetLevels(options);
  const own = points.findIndex(({ elements }) => elements.every((count, side) => count === options.current?.[side]));
  // The far-field law and the rank-one model grow without end, so they may leave by the top.
  const span = spanOf([sums, points.map(({ snrDb }) => snrDb.limit ?? NaN), levels.map(({ y }) => y)]);
  const range =
    span &&
    ([5 * Math.floor(span[0] / 5 - 0.5), 5 * Math.ceil((span[1] + 0.12 * (span[1] - span[0])) / 5 + 0.5)] as const);
  return curveChart(curves, {
    ...options,
    x: { title: "Longer side of the surface (m)", log: true },
    y: { title: SNR_TITLE, range: range ?? undefined },
    levels,
    marks: own < 0 ? [] : [{ x: x[own], y: sums[own], label: "This surface" }],
  });
}
