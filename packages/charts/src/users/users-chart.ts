import type { OptimumAnswer, UsersOutcome } from "@xlirs/design";
import type { TopLevelSpec } from "vega-lite";
import { curveChart } from "../curves/curve-chart.js";
import { formatDb } from "../format.js";
import { OBJECTIVE_NAMES } from "../objective-names.js";
import { createCanvas, textWidth, themed, type ChartOptions } from "../theme.js";
import { formatNumber } from "../ticks.js";

const RATE_TITLE = "Rate (bit/s/Hz)";
const MOST_BARS = 16;

/** An objective's value with its unit. */
export function formatObjective(value: number, unit: OptimumAnswer["unit"]): string {
  return unit === "dB"
    ? formatDb(value)
    : `${value >= 0.1 || value === 0 ? value.toFixed(3) : value.toPrecision(3)} ${unit}`;
}

interface Series {
  readonly label: string;
  readonly users: UsersOutcome["users"];
}

function seriesOf(answer: OptimumAnswer): Series[] {
  const outcomes = { Together: answer, "In turn": answer.inTurn, "No surface": answer.withoutSurface };
  return Object.entries(outcomes).flatMap(([name, outcome]) =>
    outcome ? [{ label: `${name}: ${formatObjective(outcome.value, answer.unit)}`, users: outcome.users }] : [],
  );
}

// A weight is shown where it counts, so that the bars add up to the legend's value.
function userLabels({ objective, users }: OptimumAnswer): string[] {
  return users.map(({ name, weight }) =>
    objective === "sum-rate" && weight !== 1 ? `${name} (weight ${formatNumber(weight, 4)})` : name,
  );
}

function rankedCurves(series: readonly Series[], valueName: string, options: ChartOptions): TopLevelSpec {
  const curves = series.map(({ label, users }) => ({
    label,
    x: users.map((_, k) => k + 1),
    y: users.map(({ spectralEfficiency }) => spectralEfficiency).sort((a, b) => a - b),
  }));
  const axes = { x: { title: "Users, from the worst served" }, y: { title: RATE_TITLE } };
  // A lone curve has no legend.
  const note = series.length > 1 ? `${valueName}: see the legend` : `${valueName}. ${series[0].label}`;
  return curveChart(curves, { ...options, ...axes, note });
}

/**
 * Each user's rate when all are served together, beside serving them in turn and having no surface. The legend gives
 * the objective's name, and its value for each. More than 16 users are shown as curves, in the order of their rates.
 */
export function usersChart(answer: OptimumAnswer, options: ChartOptions = {}): TopLevelSpec {
  const [series, valueName] = [seriesOf(answer), OBJECTIVE_NAMES[answer.objective]];
  if (answer.users.length > MOST_BARS) return rankedCurves(series, valueName, options);
  const canvas = createCanvas(options);
  const { palette, width, title } = canvas;
  const labels = series.map(({ label }) => label);
  const names = userLabels(answer);
  const nameWidth = Math.min(width / 2, Math.max(...names.map(textWidth)));
  const fitsRow = labels.reduce((sum, label) => sum + textWidth(label) + 28, 0) < width - nameWidth - 20;
  const rates = series.flatMap(({ label, users }) =>
    users.map(({ spectralEfficiency }, k) => ({ label, name: names[k], rate: spectralEfficiency })),
  );
  return {
    ...themed(canvas),
    ...(title && { title: { text: title, anchor: "start", offset: 8 } }),
    width,
    height: canvas.height ?? 108 + 42 * answer.users.length + (fitsRow ? 0 : 32) + (title ? 22 : 0),
    padding: { left: 6, top: 8, right: 10, bottom: 6 },
    autosize: { type: "fit", contains: "padding", resize: true },
    datasets: { rates },
    data: { name: "rates" },
    mark: "bar",
    encoding: {
      x: { field: "rate", type: "quantitative", axis: { title: RATE_TITLE, tickCount: Math.ceil(width / 90) } },
      y: {
        field: "name",
        type: "nominal",
        sort: null,
        axis: { title: null, ticks: false, labelPadding: 6, labelLimit: width / 2 },
      },
      yOffset: { field: "label", type: "nominal", sort: null },
      color: {
        field: "label",
        type: "nominal",
        sort: null,
        scale: { range: [palette.blue, palette.orange, palette.muted] },
        legend: {
          title: valueName,
          orient: "bottom",
          direction: fitsRow ? "horizontal" : "vertical",
          labelLimit: width,
        },
      },
    },
  };
}
