import type { TopLevelSpec } from "vega-lite";
import { textWidth, themed, wrapText, type Canvas, type Layer } from "../theme.js";
import { formatNumber, linearTicks, uprightTicks, type Span } from "../ticks.js";

/** A rectangle in pixels, from the top left of the first panel. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** What a chart of equal panels shows, across and then up. */
interface PanelContent {
  readonly spans: readonly Span[];
  readonly titles: readonly string[];
  readonly count: number;
  /** Pixels kept free to the right of the panels, and below their axis. */
  readonly beside: number;
  readonly below: number;
  readonly note?: string;
}

/** Where the panels go. */
export interface Panels extends PanelContent {
  readonly boxes: readonly Box[];
  /** Round all of the boxes. */
  readonly whole: Box;
  readonly columns: number;
  readonly padding: Readonly<Record<"left" | "top" | "right" | "bottom", number>>;
}

/** The pixels under a panel that its axis takes. */
export const AXIS_HEIGHT = 40;

const GAP = [14, 26];
// Past this ratio of its sides a panel is stretched; otherwise a metre is as long across as up.
const MOST_RATIO = 5;

function headingLines({ title, width }: Canvas, note?: string): string[] {
  return [...(title ? [title] : []), ...(note ? wrapText(note, width - 24) : [])];
}

/** The margins round the panels, before any room that they leave unused is shared out. */
export function panelMargins(canvas: Canvas, { spans, count, beside, below, note }: PanelContent): Panels["padding"] {
  const labels = uprightTicks(spans[1], 300).labels;
  return {
    left: Math.ceil(34 + Math.max(...labels.map(textWidth))),
    top: 10 + 17 * headingLines(canvas, note).length + (count > 1 ? 16 : 0),
    right: 16 + beside,
    bottom: AXIS_HEIGHT + 4 + below,
  };
}

/** Makes the panels as large as the canvas allows, and centres them. */
export function arrangePanels(canvas: Canvas, content: PanelContent): Panels {
  const { spans, count } = content;
  const margins = panelMargins(canvas, content);
  const columns = count === 4 ? 2 : Math.min(count, canvas.width < 520 ? 2 : 3);
  const rows = Math.ceil(count / columns);
  const natural = (spans[0][1] - spans[0][0]) / (spans[1][1] - spans[1][0]);
  const ratio = Math.max(natural, 1 / natural) <= MOST_RATIO ? natural : natural > 1 ? 3 : 0.6;
  const freeWidth = canvas.width - margins.left - margins.right;
  const freeHeight = canvas.height
    ? canvas.height - margins.top - margins.bottom
    : Math.max(330, 0.62 * canvas.width) * (rows > 1 ? 1.3 : 1);
  const fitting = Math.min(
    (freeWidth - GAP[0] * (columns - 1)) / columns,
    (ratio * (freeHeight - GAP[1] * (rows - 1))) / rows,
  );
  const [width, height] = [fitting, fitting / ratio].map((length) => Math.max(8, Math.floor(length)));
  const boxAt = (k: number): Box => ({
    x: (k % columns) * (width + GAP[0]),
    y: Math.floor(k / columns) * (height + GAP[1]),
    width,
    height,
  });
  const corner = boxAt(rows * columns - 1);
  const whole = { x: 0, y: 0, width: corner.x + width, height: corner.y + height };
  const [spareWidth, spareHeight] = [freeWidth - whole.width, canvas.height ? freeHeight - whole.height : 0];
  const [left, top] = [spareWidth, spareHeight].map((spare) => Math.floor(spare / 2));
  const padding = {
    left: margins.left + left,
    top: margins.top + top,
    right: margins.right + spareWidth - left,
    bottom: margins.bottom + spareHeight - top,
  };
  return { ...content, boxes: Array.from({ length: count }, (_, k) => boxAt(k)), whole, columns, padding };
}

/** A point of the plane in the pixels of a box. */
export function toPixels({ spans }: Panels, box: Box, point: readonly number[]): { x: number; y: number } {
  const [across, up] = spans.map(([low, high], side) => (point[side] - low) / (high - low));
  return { x: box.x + across * box.width, y: box.y + (1 - up) * box.height };
}

/** A layer of rows whose `x` and `y`, and other fields named for channels, are used as they stand. */
export function pixelLayer(mark: object, values: readonly object[]): Layer[] {
  if (values.length === 0) return [];
  const channel = (field: string): object => {
    if (["x2", "y2", "text", "url"].includes(field)) return { field };
    return { field, type: ["x", "y", "angle"].includes(field) ? "quantitative" : "nominal", scale: null };
  };
  const encoding = Object.fromEntries(Object.keys(values[0]).map((field) => [field, channel(field)]));
  return [{ data: { values }, mark, encoding } as Layer];
}

/** A box as the row of a rectangle or an image. */
export function corners({ x, y, width, height }: Box): Record<"x" | "y" | "x2" | "y2", number> {
  return { x, y, x2: x + width, y2: y + height };
}

// Vega-Lite can only fit a single view to a size, so the panels share one view, and their axes are marks.
function axisLayers({ palette }: Canvas, panels: Panels): Layer[] {
  const { boxes, whole, columns, spans, titles } = panels;
  const across = linearTicks(spans[0], boxes[0].width).values;
  const up = uprightTicks(spans[1], boxes[0].height).values;
  const ticks = (side: number, values: number[], within: readonly Box[]): { x: number; y: number; text: string }[] =>
    within.flatMap((box) =>
      values.map((value) => ({
        ...toPixels(panels, box, side === 0 ? [value, spans[1][0]] : [spans[0][0], value]),
        text: formatNumber(value),
      })),
    );
  const under = ticks(0, across, boxes.slice(-columns));
  const beside = ticks(
    1,
    up,
    boxes.filter(({ x }) => x === 0),
  );
  const title = { type: "text", fontSize: 12 };
  return [
    ...pixelLayer({ type: "rect", filled: false, stroke: palette.muted, strokeWidth: 0.75 }, boxes.map(corners)),
    ...pixelLayer({ type: "rule", color: palette.muted }, [
      ...under.map(({ x, y }) => ({ x, y, x2: x, y2: y + 4 })),
      ...beside.map(({ x, y }) => ({ x, y, x2: x - 4, y2: y })),
    ]),
    ...pixelLayer({ type: "text", dy: 13 }, under),
    ...pixelLayer({ type: "text", dx: -7, align: "right" }, beside),
    ...pixelLayer(title, [
      { x: whole.width / 2, y: whole.height + 31, angle: 0, text: titles[0] },
      {
        x: -20 - Math.max(...beside.map(({ text }) => textWidth(text))),
        y: whole.height / 2,
        angle: 270,
        text: titles[1],
      },
    ]),
  ];
}

/** The whole chart: `under`, then the axes and heading, then `over`. */
export function panelChart(canvas: Canvas, panels: Panels, under: Layer[], over: Layer[]): TopLevelSpec {
  const { whole, padding } = panels;
  const { config, ...base } = themed(canvas);
  const lines = headingLines(canvas, panels.note).map((text, k) => ({
    x: 6 - padding.left,
    y: 14 + 17 * k - padding.top,
    text,
  }));
  const heading = { type: "text", align: "left", limit: canvas.width - 12 };
  const titled = canvas.title ? 1 : 0;
  return {
    ...base,
    config: { ...config, view: { stroke: null } },
    width: canvas.width,
    height: whole.height + padding.top + padding.bottom,
    padding,
    autosize: { type: "none", contains: "padding" },
    layer: [
      ...under,
      ...axisLayers(canvas, panels),
      ...pixelLayer({ ...heading, fontSize: 13, fontWeight: "bold" }, lines.slice(0, titled)),
      ...pixelLayer(heading, lines.slice(titled)),
      ...over,
    ],
  };
}
