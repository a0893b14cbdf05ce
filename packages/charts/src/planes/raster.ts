import type { Span } from "../ticks.js";
import { ENTRY, paletteEntry } from "./colour-scale.js";

/** One side of an image. */
interface RasterAxis {
  /** From the outer edge of the lowest cell to that of the highest. */
  readonly span: Span;
  /** For each pixel in ascending order, the index of the nearest coordinate. */
  readonly nearest: Uint32Array;
}

// Some PDF readers blur an image as they enlarge it, so each cell gets several pixels.
const FEWEST_PIXELS = 600;
const MOST_PIXELS = 1600;

/** Lays coordinates in any order and at any spacing on even pixels. A lone one gets a cell `loneWidth` wide. */
export function rasterAxis(coordinates: readonly number[], loneWidth: number): RasterAxis {
  const order = coordinates
    .map((_, i) => i)
    .sort((a, b) => coordinates[a] - coordinates[b])
    .filter((i, k, sorted) => k === 0 || coordinates[i] !== coordinates[sorted[k - 1]]);
  const at = (k: number): number => coordinates[order[k]];
  const last = order.length - 1;
  const [below, above] = last === 0 ? [loneWidth, loneWidth] : [at(1) - at(0), at(last) - at(last - 1)];
  const span: Span = [at(0) - below / 2, at(last) + above / 2];
  const nearest = new Uint32Array(Math.min(MOST_PIXELS, order.length * Math.ceil(FEWEST_PIXELS / order.length)));
  for (let pixel = 0, k = 0; pixel < nearest.length; pixel++) {
    const centre = span[0] + ((pixel + 0.5) / nearest.length) * (span[1] - span[0]);
    while (k < last && at(k + 1) - centre < centre - at(k)) k++;
    nearest[pixel] = order[k];
  }
  return { span, nearest };
}

/** Palette entries along the rows from the top left, with a line where the values cross `contour`. */
export function rasterize(
  [across, up]: readonly RasterAxis[],
  valueAt: (i: number, j: number) => number,
  range: Span,
  contour?: number,
): Uint8Array {
  const [width, height] = [across.nearest.length, up.nearest.length];
  const pixels = new Uint8Array(width * height);
  const reached = new Uint8Array(width * height);
  for (let row = 0, m = 0; row < height; row++) {
    const j = up.nearest[height - 1 - row];
    if (j === up.nearest[height - row]) {
      for (const image of [pixels, reached]) image.copyWithin(m, m - width, m);
      m += width;
      continue;
    }
    for (let column = 0; column < width; column++, m++) {
      const value = valueAt(across.nearest[column], j);
      pixels[m] = paletteEntry(value, range);
      reached[m] = value >= (contour ?? NaN) ? 1 : 0;
    }
  }
  if (contour === undefined) return pixels;
  const [sideways, downward] = [width, height].map((length) => Math.round(length / 250));
  for (let m = 0; m < pixels.length; m++) {
    const isEdge = (m % width) + sideways < width && reached[m] !== reached[m + sideways];
    const below = m + downward * width;
    if (isEdge || (below < pixels.length && reached[m] !== reached[below])) pixels[m] = ENTRY.contour;
  }
  return pixels;
}
