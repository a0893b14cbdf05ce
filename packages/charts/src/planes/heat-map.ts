import type { TopLevelSpec } from "vega-lite";
import { createCanvas, textWidth, type Canvas, type ChartOptions, type Layer } from "../theme.js";
import { formatNumber, linearTicks, uprightTicks, type Span } from "../ticks.js";
import { ENTRY, entryColours, imagePalette, paletteEntry, type ColourScale } from "./colour-scale.js";
import {
  arrangePanels,
  AXIS_HEIGHT,
  corners,
  panelChart,
  pixelLayer,
  toPixels,
  type Box,
  type Panels,
} from "./panels.js";
import { pngUrl } from "./png.js";
import { rasterAxis, rasterize } from "./raster.js";

/** Values on a grid, in one panel or several. */
interface HeatMap {
  /** Across, then up. */
  readonly coordinates: readonly (readonly number[])[];
  /** The width of a cell along a side that has only one. */
  readonly spacing?: readonly number[];
  readonly titles: readonly string[];
  readonly slices: readonly { readonly label: string; readonly valueAt: (i: number, j: number) => number }[];
  readonly scale: ColourScale;
  readonly contour?: { readonly y: number; readonly label: string };
  readonly note?: string;
  /** A point, across then up, that the frame widens to take in if it lies just outside. */
  readonly landmark?: readonly number[];
  /** Draws on top of the images. */
  readonly overlay?: (canvas: Canvas, panels: Panels) => Layer[];
}

const BAR = 12;
const KEY_HEIGHT = 20;
// How far outside a map its landmark may lie and still be framed, as a share of the map's side.
const MOST_WIDENING = 0.1;

function colourBar({ palette, width }: Canvas, { whole, padding, beside }: Panels, scale: ColourScale): Layer[] {
  const [low, high] = scale.range;
  const upright = beside > 0;
  const length = upright ? whole.height : Math.min(260, width - 60);
  const box: Box = upright
    ? { x: whole.width + 16, y: 0, width: BAR, height: length }
    : { x: (width - length) / 2 - padding.left, y: whole.height + AXIS_HEIGHT + 6, width: length, height: BAR };
  const shades = Uint8Array.from({ length: 256 }, (_, k) => paletteEntry(upright ? 255 - k : k, [0, 255]));
  const url = pngUrl(shades, upright ? 1 : 256, imagePalette(scale, palette));
  const ticks = (scale.ticks ?? (upright ? uprightTicks : linearTicks)(scale.range, length).values).map((value) => {
    const along = (length * (value - low)) / (high - low);
    const place = upright ? { x: box.x + BAR, y: length - along } : { x: box.x + along, y: box.y + BAR };
    return { ...place, text: formatNumber(value) };
  });
  const title = upright
    ? { x: box.x + BAR + 46, y: length / 2, angle: 270 }
    : { x: box.x + length / 2, y: box.y + BAR + 29 };
  return [
    ...pixelLayer({ type: "image", aspect: false }, [{ ...corners(box), url }]),
    ...pixelLayer(
      { type: "rule", color: palette.muted },
      ticks.map(({ x, y }) => ({ x, y, x2: x + (upright ? 4 : 0), y2: y + (upright ? 0 : 4) })),
    ),
    ...pixelLayer({ type: "text", ...(upright ? { dx: 6, align: "left" } : { dy: 12 }) }, ticks),
    ...pixelLayer({ type: "text", fontSize: 12 }, [{ ...title, text: scale.title }]),
  ];
}

function key(
  { palette, width }: Canvas,
  { whole, padding, below }: Panels,
  items: { text: string; fill: string }[],
): Layer[] {
  const widths = items.map(({ text }) => textWidth(text) + 24);
  const before = (k: number): number => widths.slice(0, k).reduce((sum, each) => sum + each, 0);
  const start = (width - before(items.length)) / 2 - padding.left + 10;
  const place = (k: number): object => ({ x: start + before(k), y: whole.height + AXIS_HEIGHT + below - 7 });
  const swatch = { type: "square", size: 110, opacity: 1, stroke: palette.muted, strokeWidth: 0.5 };
  return [
    ...pixelLayer(
      swatch,
      items.map(({ fill }, k) => ({ ...place(k), fill })),
    ),
    ...pixelLayer(
      { type: "text", align: "left", dx: 9 },
      items.map(({ text }, k) => ({ ...place(k), text })),
    ),
  ];
}

// A map usually starts a little in front of the surface, which should still be on it. What the frame gains is blank.
function widened(spans: readonly Span[], point?: readonly number[]): readonly Span[] {
  if (!point) return spans;
  const beyond = spans.map(([low, high], side) => Math.max(low - point[side], point[side] - high) / (high - low));
  if (Math.max(...beyond) > MOST_WIDENING) return spans;
  return spans.map(([low, high], side): Span => {
    const margin = 0.04 * (high - low);
    return [Math.min(low, point[side] - margin), Math.max(high, point[side] + margin)];
  });
}

/** Each slice as one image, since separate cells show seams, with a colour bar and a key to the other colours. */
export function heatMap(map: HeatMap, options: ChartOptions): TopLevelSpec {
  const { coordinates, titles, slices, scale, contour, note } = map;
  const canvas = createCanvas(options);
  const axes = coordinates.map((values, side) => rasterAxis(values, map.spacing?.[side] ?? 1));
  const images = slices.map(({ valueAt }) => rasterize(axes, valueAt, scale.range, contour?.y));
  const hasValues = images.some((pixels) => pixels.some((entry) => entry < ENTRY.noSignal));
  const colours = entryColours(canvas.palette);
  const names = { noSignal: "No signal", noFigure: "No figure", contour: contour?.label ?? "" };
  const items = (["noSignal", "noFigure", "contour"] as const)
    .filter((entry) => images.some((pixels) => pixels.includes(ENTRY[entry])))
    .map((entry) => ({ text: names[entry], fill: colours[entry] }));
  if (scale.below) items.unshift({ text: scale.below, fill: scale.stops[0] });
  const imageSpans = axes.map(({ span }) => span);
  const content = { spans: widened(imageSpans, map.landmark), titles, count: slices.length, note };
  const keyHeight = items.length > 0 ? KEY_HEIGHT : 0;
  const upright = arrangePanels(canvas, { ...content, beside: 68, below: keyHeight });
  const flat = arrangePanels(canvas, { ...content, beside: 0, below: keyHeight + 54 });
  const isUpright = upright.whole.height >= 110 && (canvas.width >= 480 || upright.whole.width > flat.whole.width);
  const panels = isUpright ? upright : flat;
  const palette = imagePalette(scale, canvas.palette);
  const rows = panels.boxes.map((box, k) => {
    const { x, y } = toPixels(panels, box, [imageSpans[0][0], imageSpans[1][1]]);
    const end = toPixels(panels, box, [imageSpans[0][1], imageSpans[1][0]]);
    return { x, y, x2: end.x, y2: end.y, url: pngUrl(images[k], axes[0].nearest.length, palette) };
  });
  const labels =
    slices.length > 1
      ? panels.boxes.map(({ x, y, width }, k) => ({ x: x + width / 2, y: y - 9, text: slices[k].label }))
      : [];
  return panelChart(canvas, panels, pixelLayer({ type: "image", aspect: false, smooth: false }, rows), [
    ...pixelLayer({ type: "text" }, labels),
    ...(hasValues ? colourBar(canvas, panels, scale) : []),
    ...key(canvas, panels, items),
    ...(map.overlay?.(canvas, panels) ?? []),
  ]);
}
