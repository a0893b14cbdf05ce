import type { TopLevelSpec } from "vega-lite";
import type { CurveLayout } from "./curves/curve-data.js";
import type { Curve } from "./curves/curve.js";
import { polarChart } from "./lab/polar-chart.js";
import { stackedChart } from "./lab/stack.js";
import { createCanvas, type ChartOptions, type Layer } from "./theme.js";
import { spanOf } from "./ticks.js";

// The dial's size, and the pixels that the other chart's axis takes on the left.
const [DIAL_WIDTH, AXIS_WIDTH] = [520, 78];

// A null can be hundreds of decibels deep.
const DEPTH_DB = 60;

type Drawn = { height: number; layer: Layer[]; datasets: object; vconcat: { layer: Layer[] }[] };

/** Cuts of a radiation pattern against the angle `key`, in polar form above the usual one. It chooses its own height. */
export function withPolarChart(
  curves: readonly Curve[],
  layout: CurveLayout,
  key: string,
  options: ChartOptions,
): TopLevelSpec {
  const width = Math.min(DIAL_WIDTH, createCanvas(options).width - AXIS_WIDTH);
  const zero = key.endsWith("elevation") ? "right" : "top";
  const polar = polarChart(curves, {
    theme: options.theme,
    width,
    angleTitle: key,
    zero,
    note: layout.note,
  }) as unknown as Drawn;
  const [low, peak] = spanOf(curves.map(({ y }) => y)) ?? [0, 0];
  const y = peak - low > DEPTH_DB ? { ...layout.y, range: [peak - DEPTH_DB, peak + 2] as const } : layout.y;
  const panel = { curves, x: layout.x, y, share: 1.6, sharesLegend: true };
  const stack = stackedChart([panel], { ...options, height: undefined }) as TopLevelSpec & Drawn;
  const dial = { width, height: polar.height, layer: polar.layer, view: { stroke: null } };
  return {
    ...stack,
    datasets: { ...stack.datasets, ...polar.datasets },
    vconcat: [dial, ...stack.vconcat],
  };
}
