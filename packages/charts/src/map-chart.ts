import { MODEL_NAMES, type MapResult } from "@xlirs/design";
import { ArgumentError } from "@xlirs/geometry/checks";
import type { TopLevelSpec } from "vega-lite";
import { curveChart } from "./curves/curve-chart.js";
import type { Curve } from "./curves/curve.js";
import { formatDb } from "./format.js";
import { RISING } from "./planes/colour-scale.js";
import { heatMap } from "./planes/heat-map.js";
import { sceneLayers } from "./planes/scene-layers.js";
import { SNR_TITLE, snrRange, targetLevels, type TargetOption } from "./snr-axis.js";
import { spreadIndices } from "./spread.js";
import type { ChartOptions } from "./theme.js";
import { formatNumber } from "./ticks.js";

type Sides = readonly (readonly number[])[];

const MOST_SLICES = 6;

function titleOf(side: number): string {
  return `${"xyz"[side]} (m)`;
}

function planeOf(side: number, value: number): string {
  return `${"xyz"[side]} = ${formatNumber(value, 4)} m`;
}

function lineChart(
  { snrDb, directDb }: MapResult,
  sides: Sides,
  along: number,
  options: ChartOptions & TargetOption,
): TopLevelSpec {
  const x = sides[along];
  const curves: Curve[] = [{ label: MODEL_NAMES.configured, model: "configured", x, y: snrDb }];
  if (directDb) curves.push({ label: MODEL_NAMES.direct, model: "direct", x, y: directDb });
  return curveChart(curves, {
    ...options,
    x: { title: titleOf(along) },
    y: { title: SNR_TITLE, range: snrRange(directDb ? Float64Array.from([...snrDb, ...directDb]) : snrDb, options) },
    levels: targetLevels(options),
    marks: x.length === 1 ? [{ x: x[0], y: snrDb[0], label: formatDb(snrDb[0]) }] : [],
    note: sides.flatMap(([value], side) => (side === along ? [] : planeOf(side, value))).join(", "),
  });
}

// The colours leave out the weakest 2% of a sample of the points, which are nulls or graze the surface.
function colourDepthDb({ kind, snrDb }: MapResult): number {
  const sample = Float64Array.from(spreadIndices(snrDb.length, 20_011), (k) => snrDb[k])
    .filter(Number.isFinite)
    .sort();
  const depth = sample.length > 0 ? sample[sample.length - 1] - sample[Math.floor(0.02 * sample.length)] : Infinity;
  return Math.min(depth, kind === "beam" ? 40 : 60);
}

/**
 * A map: a line along one free axis, a heat map over two, and up to six slices through three. A heat map shows the
 * surface with its normal, both terminals, and the edge of the region that reaches `targetDb`.
 */
export function mapChart(result: MapResult, options: ChartOptions & TargetOption = {}): TopLevelSpec {
  const { axes, snrDb, scene } = result;
  const sides = [axes.x, axes.y, axes.z];
  const strides = [axes.y.length * axes.z.length, axes.z.length, 1];
  if (snrDb.length !== strides[0] * axes.x.length) {
    throw new ArgumentError(`snrDb must hold ${strides[0] * axes.x.length} values, but holds ${snrDb.length}`);
  }
  const free = [0, 1, 2].filter((side) => sides[side].length > 1);
  if (free.length < 2) return lineChart(result, sides, free[0] ?? 0, options);
  const cut = [1, 0].reduce((best, side) => (sides[side].length < sides[best].length ? side : best), 2);
  const [across, up] = [0, 1, 2].filter((side) => side !== cut);
  const slices = spreadIndices(sides[cut].length, MOST_SLICES).map((k) => ({
    label: planeOf(cut, sides[cut][k]),
    valueAt: (i: number, j: number) => snrDb[k * strides[cut] + i * strides[across] + j * strides[up]],
  }));
  const omitted = slices.length < sides[cut].length ? `${slices.length} of ${sides[cut].length} slices` : undefined;
  return heatMap(
    {
      coordinates: [sides[across], sides[up]],
      titles: [across, up].map(titleOf),
      slices,
      scale: { title: SNR_TITLE, range: snrRange(snrDb, {}, colourDepthDb(result)) ?? [0, 1], stops: RISING },
      contour: targetLevels(options)[0],
      note: slices.length === 1 ? `In the plane ${slices[0].label}` : omitted,
      overlay: (canvas, panels) => sceneLayers(scene, [across, up], canvas, panels),
    },
    options,
  );
}
