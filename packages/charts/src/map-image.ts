import type { MapResult } from "@xlirs/design";
import { ArgumentError } from "@xlirs/geometry/checks";
import { imagePalette, paletteEntry } from "./planes/colour-scale.js";
import { mapScale } from "./planes/map-scale.js";
import { pngUrl } from "./planes/png.js";
import { createCanvas, type ChartOptions } from "./theme.js";
import { requireRange } from "./ticks.js";

/** A map as a bare picture, with what its key needs. */
export interface MapImage {
  /** A PNG as a data URL, with one pixel a point. The first x is on the left, and the first y at the bottom. */
  readonly url: string;
  /** In decibels. The `stops` are colours spread evenly over it. */
  readonly range: readonly [low: number, high: number];
  readonly stops: readonly string[];
}

/** A level map in the colours of `mapChart`, to lay under a plan. Give a `range` to keep the colours of another. */
export function mapImage(
  result: MapResult,
  options: Pick<ChartOptions, "theme"> & Partial<Pick<MapImage, "range">> = {},
): MapImage {
  const { axes, snrDb } = result;
  if (axes.z.length !== 1) throw new ArgumentError(`axes.z must hold one height, but holds ${axes.z.length}`);
  const [width, height, scale] = [axes.x.length, axes.y.length, mapScale(result)];
  const { range = scale.range } = options;
  requireRange("range", range);
  const pixels = new Uint8Array(width * height).map((_, m) =>
    paletteEntry(snrDb[(m % width) * height + height - 1 - Math.floor(m / width)], range),
  );
  return { url: pngUrl(pixels, width, imagePalette(scale, createCanvas(options).palette)), range, stops: scale.stops };
}
