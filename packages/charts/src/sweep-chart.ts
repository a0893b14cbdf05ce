import { MODEL_NAMES, radiationPattern, sweepValues, type Model, type SweepResult } from "@xlirs/design";
import type { TopLevelSpec } from "vega-lite";
import { curveChart } from "./curves/curve-chart.js";
import type { CurveLayout } from "./curves/curve-data.js";
import type { Curve } from "./curves/curve.js";
import { displayUnit } from "./curves/display-unit.js";
import { formatQuantity } from "./format.js";
import { OBJECTIVE_NAMES } from "./objective-names.js";
import { withPolarChart } from "./pattern-chart.js";
import { SNR_TITLE } from "./snr-axis.js";
import { spreadIndices } from "./spread.js";
import { createCanvas, type ChartOptions } from "./theme.js";
import { formatNumber, spanOf } from "./ticks.js";

type Variation = SweepResult["variations"][number];

const MOST_CURVES = 8;

function isNumeric(values: Variation["values"]): values is readonly number[] {
  return values.every((value) => typeof value === "number");
}

function valueText(value: number | string, unit: string): string {
  if (typeof value === "string") return value;
  return unit === "Hz" || unit === "m" ? formatQuantity(value, unit, 6) : `${formatNumber(value, 6)} ${unit}`.trim();
}

// Counts are rounded and lists are typed by hand, so the test is whether the middle value is nearer the geometric mean.
function isGeometric(values: readonly number[]): boolean {
  const [low, high] = spanOf([values]) ?? [0, 0];
  if (values.length < 3 || low <= 0 || high < 4 * low) return false;
  const sorted = Float64Array.from(values).sort();
  const k = Math.floor(values.length / 2);
  const share = k / (values.length - 1);
  return Math.abs(sorted[k] - low * (high / low) ** share) < Math.abs(sorted[k] - low - (high - low) * share);
}

function horizontal(
  { key, unit, values }: Variation,
  width: number,
): { axis: CurveLayout["x"]; x: number[]; kept: number[] | null } {
  if (!isNumeric(values)) {
    const kept = spreadIndices(values.length, Math.floor((width - 80) / 18));
    return { axis: { title: key, names: kept.map((k) => valueText(values[k], unit)) }, x: kept.map((_, k) => k), kept };
  }
  const shown = displayUnit(values, unit);
  const axis = { title: unit ? `${key} (${shown.unit})` : key, log: isGeometric(values) };
  return { axis, x: values.map((value) => value / shown.factor), kept: null };
}

/**
 * A sweep's SNR against the key with the most values. One key gets a curve for each model. More keys get a curve of
 * one model for each combination of the others, eight at most; a note above the chart says what is shown. A radiation
 * pattern is drawn against its angle, and in polar form too.
 */
export function sweepChart(result: SweepResult, options: ChartOptions = {}): TopLevelSpec {
  const { variations, models, snrDb, value, objective } = result;
  const angle = radiationPattern(result)?.key;
  const rank = ({ key, values }: Variation): number =>
    key === angle ? Infinity : values.length * (isNumeric(values) ? 1 : 0.4);
  const along = variations.reduce((best, next) => (rank(next) > rank(best) ? next : best));
  const rowsOf = (keys: readonly Variation[]): number => keys.reduce((rows, { values }) => rows * values.length, 1);
  const stride = rowsOf(variations.slice(variations.indexOf(along) + 1));
  const others = variations.filter((variation) => variation !== along);
  const { axis, x, kept } = horizontal(along, createCanvas(options).width);
  const figures = (column: Float64Array | undefined, combination: number): Float64Array => {
    const first = Math.floor(combination / stride) * stride * along.values.length + (combination % stride);
    return Float64Array.from(x, (_, k) => column?.[first + (kept?.[k] ?? k) * stride] ?? NaN);
  };
  const present = models.filter((model) => snrDb[model]?.some(Number.isFinite));
  const keys = others.map(({ key }) => key).join(", ");
  const nameOf = (combination: number): string =>
    sweepValues(others, combination)
      .map((value, k) => valueText(value, others[k].unit))
      .join(", ");
  const notes = x.length < along.values.length ? [`${x.length} of ${along.values.length} values are shown`] : [];
  const modelName = (model: Model): string =>
    model === "configured" && result.setting === "held" ? "Held setting" : MODEL_NAMES[model];
  const nameOfObjective = `Optimised for ${objective}`;
  let curves: Curve[];
  if (rowsOf(others) === 1) {
    curves = objective
      ? [{ label: nameOfObjective, x, y: figures(value, 0) }]
      : present.map((model) => ({ label: modelName(model), model, x, y: figures(snrDb[model], 0) }));
    if (others.length > 0) notes.unshift(`${keys} = ${nameOf(0)}`);
    if (curves.length === 1) notes.unshift(curves[0].label);
  } else {
    const model = (["configured", "exact"] as const).find((key) => present.includes(key)) ?? present[0] ?? models[0];
    const byName = new Map(spreadIndices(rowsOf(others), MOST_CURVES).map((k) => [nameOf(k), k]));
    curves = [...byName].map(([label, combination]) => ({ label, x, y: figures(value ?? snrDb[model], combination) }));
    const share = curves.length < rowsOf(others) ? ` (${curves.length} of ${rowsOf(others)})` : "";
    notes.unshift(`${objective ? nameOfObjective : modelName(model)}, by ${keys}${share}`);
  }
  const title = objective
    ? `${OBJECTIVE_NAMES[objective]} (${objective === "sum-rate" ? "bit/s/Hz" : "dB"})`
    : SNR_TITLE;
  const layout = { x: axis, y: { title }, note: notes.join("; ") };
  return angle ? withPolarChart(curves, layout, angle, options) : curveChart(curves, { ...options, ...layout });
}
