import { requireOneOf } from "@xlirs/geometry/checks";
import type { TopLevelSpec } from "vega-lite";
import { curvePoints, type Curve } from "../curves/curve.js";
import { lineStyle } from "../curves/line-style.js";
import { SNR_TITLE } from "../snr-axis.js";
import { createCanvas, themed, wrapText, type ChartOptions, type Layer, type Palette } from "../theme.js";
import { spanOf } from "../ticks.js";
import { createDial, sectorOf } from "./dial.js";

/** What the angle and the radius of a polar chart are. */
export interface PolarLayout {
  /** Without a unit. */
  readonly angleTitle: string;
  /** Default `SNR (dB)`. */
  readonly levelTitle?: string;
  /** Where the angle 0 points. From `top`, the default, angles run clockwise; from `right`, anticlockwise. */
  readonly zero?: "top" | "right";
  /** Text above the chart. */
  readonly note?: string;
}

// Up to this many points, each gets a dot, so that no line suggests values that were not computed.
const FEW = 40;
const LINE_HEIGHT = 16;

function layers(palette: Palette): Layer[] {
  const pixels = (field: string) => ({ field, type: "quantitative", scale: null, axis: null }) as const;
  const at = { x: pixels("x"), y: pixels("y") };
  const path = { ...at, detail: { field: "line" }, order: { field: "order", type: "quantitative" } } as const;
  const colour = { field: "colour", type: "nominal", scale: null } as const;
  const text = { ...at, text: { field: "text" } };
  return [
    { data: { name: "grid" }, mark: { type: "line", color: palette.grid, strokeWidth: 1 }, encoding: path },
    {
      data: { name: "curves" },
      mark: { type: "line", strokeJoin: "round", strokeWidth: 2, strokeDash: { expr: "datum.dash" } },
      encoding: { ...path, stroke: colour },
    },
    { data: { name: "dots" }, mark: { type: "circle", size: 26, opacity: 1 }, encoding: { ...at, fill: colour } },
    { data: { name: "angles" }, mark: { type: "text" }, encoding: text },
    { data: { name: "levels" }, mark: { type: "text", color: palette.muted }, encoding: text },
    { data: { name: "captions" }, mark: { type: "text", align: "left" }, encoding: text },
    {
      data: { name: "title" },
      mark: { type: "text", align: "left", fontSize: 13, fontWeight: "bold" },
      encoding: text,
    },
  ];
}

/** Cuts of a radiation pattern, with `x` in degrees and `y` in decibels. It shows the 40 dB below the peak. */
export function polarChart(curves: readonly Curve[], options: ChartOptions & PolarLayout): TopLevelSpec {
  const { angleTitle, levelTitle = SNR_TITLE, zero = "top", note } = options;
  requireOneOf("zero", zero, ["top", "right"]);
  const canvas = createCanvas(options);
  const { palette, width, title } = canvas;
  const levels = spanOf(curves.map(({ y }) => y));
  const sector = sectorOf(spanOf(curves.map(({ x }) => x)) ?? [0, 0]);
  const captions = [levels ? `${levelTitle} against ${angleTitle}` : "No signal", ...(note ? [note] : [])].flatMap(
    (text) => wrapText(text, width - 24),
  );
  const legend = curves.length > 1 ? curves : [];
  const [top, bottom] = [LINE_HEIGHT * (captions.length + (title ? 1.3 : 0)) + 8, LINE_HEIGHT * legend.length + 4];
  const isLow = sector[1] - sector[0] === 180 && (sector[0] % 180 === 0) === (zero === "right");
  const height = canvas.height ?? Math.round(top + bottom + (isLow ? 0.5 * width + 8 : Math.min(width - 40, 440)));
  const dial = createDial(sector, levels?.[1] ?? 0, zero, [width, height - top - bottom]);
  const drawn = curves.map((curve, k) => {
    const { hue, dash } = lineStyle(curve.model, k);
    const points = curvePoints(curve).map(({ x, y }) => dial.place(x, y ?? -Infinity));
    const keyY = height - top - bottom + LINE_HEIGHT * (k + 0.5);
    return { style: { colour: palette[hue], dash }, points, keyY, label: curve.label };
  });
  const keys = drawn.slice(0, legend.length);
  return {
    ...themed(canvas),
    width,
    height: height - top,
    padding: { left: 0, top, right: 0, bottom: 0 },
    autosize: "none",
    view: { stroke: null },
    datasets: {
      grid: [...dial.lines],
      curves: [
        ...drawn.flatMap(({ style, points }, line) => points.map((at, order) => ({ ...at, ...style, line, order }))),
        ...keys.flatMap(({ style, keyY }, k) =>
          [12, 38].map((x) => ({ x, y: keyY, ...style, line: -1 - k, order: x })),
        ),
      ],
      dots: drawn.flatMap(({ style, points }) =>
        points.length > FEW ? [] : points.map((at) => ({ ...at, ...style })),
      ),
      angles: [...dial.labels],
      levels: levels ? [...dial.levelLabels] : [],
      captions: [
        ...captions.map((text, k) => ({ text, x: 12, y: LINE_HEIGHT * (k - captions.length + 0.5) })),
        ...keys.map(({ label, keyY }) => ({ text: label, x: 44, y: keyY })),
      ],
      title: title ? [{ text: title, x: 12, y: 16 - top }] : [],
    },
    layer: layers(palette),
  };
}
