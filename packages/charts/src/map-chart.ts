import { sceneOfLink } from "@xlirs/channel";
import { MODEL_NAMES, type MapResult } from "@xlirs/design";
import { ArgumentError } from "@xlirs/geometry/checks";
import type { TopLevelSpec } from "vega-lite";
import { curveChart } from "./curves/curve-chart.js";
import type { Curve } from "./curves/curve.js";
import { formatDb } from "./format.js";
import { heatMap } from "./planes/heat-map.js";
import { mapScale } from "./planes/map-scale.js";
import { sceneLayers } from "./planes/scene-layers.js";
import { SNR_TITLE, snrRange, targetLevels, type TargetOption } from "./snr-axis.js";
import { spreadIndices } from "./spread.js";
import { createCanvas, type ChartOptions } from "./theme.js";
import { formatNumber, spanOf } from "./ticks.js";

type Sides = readonly (readonly number[])[];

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
    y: {
      title: SNR_TITLE,
      range: (x.length > 1 && spanOf(curves.map(({ y }) => snrRange(y, options) ?? []))) || undefined,
    },
    levels: targetLevels(options),
    marks: x.length === 1 ? [{ x: x[0], y: snrDb[0], label: formatDb(snrDb[0]) }] : [],
    note: sides.flatMap(([value], side) => (side === along ? [] : planeOf(side, value))).join(", "),
  });
}

// Evenly spread, but with the slice that holds the strongest point in place of its nearest.
function sliceIndices(snrDb: Float64Array, count: number, stride: number, most: number): number[] {
  const strongest = snrDb.reduce((best, value, k) => (value > snrDb[best] || Number.isNaN(snrDb[best]) ? k : best), 0);
  const peak = Math.floor(strongest / stride) % count;
  const indices = spreadIndices(count, most);
  const nearest = indices.reduce((best, k) => (Math.abs(k - peak) < Math.abs(best - peak) ? k : best));
  return indices.map((k) => (k === nearest ? peak : k));
}

/**
 * A map: a line along one free axis, a heat map over two, and up to six slices through three. A heat map shows the
 * scene's walls, surfaces and terminals, and the edge of the region that reaches `targetDb`.
 */
export function mapChart(result: MapResult, options: ChartOptions & TargetOption = {}): TopLevelSpec {
  const { axes, snrDb } = result;
  const scene = result.site ?? sceneOfLink(result.scene);
  const sides = [axes.x, axes.y, axes.z];
  const strides = [axes.y.length * axes.z.length, axes.z.length, 1];
  if (snrDb.length !== strides[0] * axes.x.length) {
    throw new ArgumentError(`snrDb must hold ${strides[0] * axes.x.length} values, but holds ${snrDb.length}`);
  }
  const free = [0, 1, 2].filter((side) => sides[side].length > 1);
  if (free.length < 2) return lineChart(result, sides, free[0] ?? 0, options);
  const cut = [1, 0].reduce((best, side) => (sides[side].length < sides[best].length ? side : best), 2);
  const [across, up] = [0, 1, 2].filter((side) => side !== cut);
  const { width, height } = createCanvas(options);
  const most = width < 520 ? ((height ?? Infinity) < 400 ? 2 : 4) : (height ?? Infinity) < 400 ? 3 : 6;
  const slices = sliceIndices(snrDb, sides[cut].length, strides[cut], most).map((k) => ({
    at: sides[cut][k],
    label: planeOf(cut, sides[cut][k]),
    valueAt: (i: number, j: number) => snrDb[k * strides[cut] + i * strides[across] + j * strides[up]],
  }));
  const cuts = slices.map(({ at }) => at);
  const omitted = slices.length < sides[cut].length ? `${slices.length} of ${sides[cut].length} slices` : undefined;
  return heatMap(
    {
      coordinates: [sides[across], sides[up]],
      titles: [across, up].map(titleOf),
      slices,
      scale: mapScale(result),
      contour: targetLevels(options)[0],
      note: slices.length === 1 ? `In the plane ${slices[0].label}` : omitted,
      landmark: [across, up].map((side) => scene.surfaces[0].pose.position[side]),
      overlay: (canvas, panels) => sceneLayers(scene, [across, up], canvas, panels, cuts),
    },
    options,
  );
}
