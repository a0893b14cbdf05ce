import type { TopLevelSpec } from "vega-lite";
import { curveChart } from "../curves/curve-chart.js";
import type { CurveLayout } from "../curves/curve-data.js";
import { curvePoints, type Curve } from "../curves/curve.js";
import { createCanvas, themed, wrapText, type ChartOptions, type Layer } from "../theme.js";

/** One of the curve charts of a stack. */
export interface StackPanel extends CurveLayout {
  readonly curves: readonly Curve[];
  /** Its height, in proportion to the others'. */
  readonly share: number;
  /** The labels of the curves that get a dot at every point, as measurements do. */
  readonly dotted?: readonly string[];
  /** Leaves out a legend that a later panel repeats. */
  readonly sharesLegend?: boolean;
}

// Pixels that a panel's axes take beside it and, untitled, below it, and that a row of text takes.
const [BESIDE, BELOW, ROW] = [76, 29, 15];

// Each panel's tables need names of their own, wherever its layers mention them.
function renamed(layer: Layer[], prefix: string, hasLegend: boolean): Layer[] {
  return JSON.parse(JSON.stringify(layer), (key, value: unknown) => {
    if (key === "legend" && !hasLegend) return null;
    if (typeof value !== "string") return value;
    if (key === "name") return prefix + value;
    return /expr$/i.test(key) ? value.replaceAll("data('", `data('${prefix}`) : value;
  }) as Layer[];
}

function dotsOf({ curves, dotted = [], y }: StackPanel): object[] {
  const [low, high] = y.range ?? [-Infinity, Infinity];
  return curves
    .filter(({ label }) => dotted.includes(label))
    .flatMap((curve) => curvePoints(curve).map((point) => ({ ...point, label: curve.label })))
    .filter((point) => point.y !== null && point.y >= low && point.y <= high);
}

/** Curve charts with the same x, one above another. The whole comes out within a row of text of the size asked for. */
export function stackedChart(panels: readonly StackPanel[], options: ChartOptions): TopLevelSpec {
  const canvas = createCanvas(options);
  const { width, title } = canvas;
  const notes = panels.map(({ note }) => (note ? wrapText(note, width - BESIDE) : []));
  const legends = panels.filter(({ curves, sharesLegend }) => curves.length > 1 && !sharesLegend).length;
  const margins = BELOW * panels.length + ROW * (1.5 + notes.flat().length + 2 * legends + (title ? 1.5 : 0));
  const shares = panels.reduce((sum, { share }) => sum + share, 0);
  const free = canvas.height ? canvas.height - margins : (40 + 0.12 * width) * shares;
  const datasets: Record<string, object[]> = {};
  const vconcat = panels.map((panel, k) => {
    const height = Math.max(40, Math.round((free * panel.share) / shares));
    const x = k === panels.length - 1 ? panel.x : { ...panel.x, title: "" };
    // A chart of its own has its axes within its height.
    const layout = { ...panel, x, note: undefined, theme: options.theme, width, height: Math.max(120, height + 60) };
    const chart = curveChart(panel.curves, layout) as { layer: Layer[]; datasets: Record<string, object[]> };
    const prefix = `panel${k}_`;
    for (const [name, rows] of Object.entries(chart.datasets)) datasets[prefix + name] = rows;
    datasets[`${prefix}dots`] = [...chart.datasets.dots, ...dotsOf(panel)];
    const heading = { text: notes[k], fontSize: 11, fontWeight: "normal", anchor: "start", frame: "group" } as const;
    const layer = renamed(chart.layer, prefix, !panel.sharesLegend);
    return { width: width - BESIDE, height, layer, ...(panel.note && { title: heading }) };
  });
  return {
    ...themed(canvas),
    ...(title && { title: { text: title, anchor: "start", offset: 8 } }),
    padding: { left: 6, top: 8, right: 10, bottom: 6 },
    spacing: 10,
    datasets,
    vconcat,
    resolve: { scale: { stroke: "independent", strokeDash: "independent" } },
  };
}
