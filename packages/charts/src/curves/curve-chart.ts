import { ArgumentError } from "@xlirs/geometry/checks";
import type { TopLevelSpec } from "vega-lite";
import { createCanvas, textWidth, themed, wrapText, type Canvas, type ChartOptions, type Layer } from "../theme.js";
import type { CurveAxis } from "./axis.js";
import { curveData, type CurveLayout } from "./curve-data.js";
import type { Curve } from "./curve.js";
import { lineStyle } from "./line-style.js";

const FRAME = "data('frame')[0]";
const SYMBOL_WIDTH = 26;

function position(side: "x" | "y", { title, log, names }: CurveAxis, width: number): object {
  const ticks = `${FRAME}.${side}Ticks`;
  const isCrowded = side === "x" && names?.some((name) => textWidth(name) > (width - 80) / names.length);
  return {
    field: side,
    type: "quantitative",
    scale: {
      type: log ? "log" : "linear",
      domain: { expr: `${FRAME}.${side}` },
      nice: false,
      ...(!log && { zero: false }),
    },
    axis: {
      title,
      titleLimit: width - 40,
      values: { expr: `${ticks}.values` },
      labelExpr: `${ticks}.labels[indexof(${ticks}.values, datum.value)]`,
      // Vega would thin the values to its own count.
      tickCount: 100,
      labelFlush: false,
      labelOverlap: false,
      ...(isCrowded && { labelAngle: -45, labelLimit: 110 }),
    },
  };
}

function mostColumns(curves: readonly Curve[], width: number): number {
  const widths = curves.map(({ label }) => textWidth(label) + SYMBOL_WIDTH + 12).sort((a, b) => b - a);
  const fits = (_: number, k: number): boolean =>
    widths.slice(0, k + 1).reduce((sum, each) => sum + each) <= width - 45;
  return Math.max(1, widths.filter(fits).length);
}

function layers(curves: readonly Curve[], layout: CurveLayout, { palette, width }: Canvas): Layer[] {
  const [x, y] = [position("x", layout.x, width), position("y", layout.y, width)];
  const styles = curves.map(({ model }, k) => lineStyle(model, k));
  const entries = `max(1, length(${FRAME}.legend))`;
  const legend = {
    title: null,
    orient: "bottom",
    direction: "horizontal",
    // The rows are filled evenly with the curves that are drawn.
    columns: { expr: `ceil(${entries} / ceil(${entries} / ${mostColumns(curves, width)}))` },
    values: { expr: `${FRAME}.legend` },
    symbolType: "stroke",
    symbolSize: SYMBOL_WIDTH ** 2,
    symbolStrokeWidth: 2,
    clipHeight: 13,
    labelLimit: width - 100,
    offset: 8,
  } as const;
  const series = { field: "label", type: "nominal", legend: curves.length > 1 ? legend : null } as const;
  const domain = curves.map(({ label }) => label);
  const stroke = { ...series, scale: { domain, range: styles.map(({ hue }) => palette[hue]) } };
  const strokeDash = { ...series, scale: { domain, range: styles.map(({ dash }) => [...dash]) } };
  const text = { field: "label" };
  return [
    {
      data: { name: "bands" },
      mark: { type: "rect", color: palette.sky, opacity: 0.18 },
      encoding: { x, x2: { field: "x2" } },
    },
    { data: { name: "levels" }, mark: { type: "rule", color: palette.muted, clip: true }, encoding: { y } },
    {
      data: { name: "curves" },
      mark: { type: "line", clip: true, strokeJoin: "round", invalid: "break-paths-show-domains" },
      encoding: { x, y, stroke, strokeDash, strokeWidth: { field: "width", type: "quantitative", scale: null } },
    },
    {
      data: { name: "dots" },
      mark: { type: "point", size: 9, strokeWidth: 3.5, opacity: 1 },
      encoding: { x, y, stroke },
    },
    {
      data: { name: "levels" },
      mark: { type: "text", x: 5, dy: -4, align: "left", baseline: "bottom", color: palette.muted },
      encoding: { y, text },
    },
    {
      data: { name: "marks" },
      mark: { type: "point", size: 80, opacity: 1, fill: palette.paper, stroke: palette.ink, strokeWidth: 2 },
      encoding: { x, y },
    },
    {
      data: { name: "marks" },
      mark: {
        type: "text",
        align: { expr: "datum.hasRoom ? 'left' : 'right'" },
        dx: { expr: "datum.hasRoom ? 9 : 6" },
        dy: { expr: "datum.hasRoom ? 11 : 18" },
      },
      encoding: { x, y, text },
    },
    { data: { name: "frame" }, mark: { type: "text", color: palette.muted }, encoding: { text: { field: "message" } } },
  ];
}

/**
 * Curves on linear or logarithmic axes. The numbers, with the axes' ranges and the legend's entries, are all in the
 * spec's `datasets`: while labels and options stay the same, a live view needs only those.
 */
export function curveChart(curves: readonly Curve[], options: ChartOptions & CurveLayout): TopLevelSpec {
  if (new Set(curves.map(({ label }) => label)).size < curves.length) {
    throw new ArgumentError("curves must each have a label of their own");
  }
  const canvas = createCanvas(options);
  const { width, title } = canvas;
  const subtitle = options.note ? wrapText(options.note, width - 24) : [];
  const rows = curves.length > 1 ? Math.ceil(curves.length / mostColumns(curves, width)) : 0;
  const extra = 16 * rows + 14 * subtitle.length + (title ? 22 : 0);
  const height = canvas.height ?? Math.round(130 + 0.36 * width + extra);
  const heading = title ? { text: title, subtitle } : { text: subtitle, fontSize: 11, fontWeight: "normal" as const };
  return {
    ...themed(canvas),
    ...((title || options.note) && { title: { ...heading, anchor: "start", offset: 8 } }),
    width,
    height,
    padding: { left: 6, top: 8, right: 10, bottom: 6 },
    autosize: { type: "fit", contains: "padding", resize: true },
    datasets: curveData(curves, options, width, height - extra + 50),
    layer: layers(curves, options, canvas),
  };
}
