import type { Palette } from "../theme.js";
import type { Span } from "../ticks.js";

/** How values become colours. Values past the range take the colour of its nearer end. */
export interface ColourScale {
  readonly title: string;
  readonly range: Span;
  /** Evenly spaced over the range. */
  readonly stops: readonly string[];
  /** What the key calls the values under the range, where there are any. */
  readonly below?: string;
  readonly ticks?: readonly number[];
}

/** Viridis, whose lightness rises steadily, so that it also reads in greyscale. */
export const RISING = [
  "#440154",
  "#472d7b",
  "#3b528b",
  "#2c728e",
  "#21918c",
  "#28ae80",
  "#5ec962",
  "#addc30",
  "#fde725",
];

/** After Twilight: it ends where it starts, so that a phase wraps with no edge. */
export const CYCLIC = [
  "#e2d9e2",
  "#95b5c7",
  "#6276ba",
  "#592a8f",
  "#2f1436",
  "#741e4f",
  "#b25652",
  "#cca389",
  "#e2d9e2",
];

const SHADES = 253;

/** The entries of an image's palette that follow the shades. */
export const ENTRY = { noSignal: SHADES, noFigure: SHADES + 1, contour: SHADES + 2 } as const;

/** The colours of {@link ENTRY}. None of them is on a scale. */
export function entryColours(palette: Palette): Record<keyof typeof ENTRY, string> {
  return { noSignal: palette.grid, noFigure: "#ff7ad9", contour: "#ff5a1f" };
}

function channels(colour: string): number[] {
  return [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16));
}

/** An image's 256 colours: red, green, blue in turn. */
export function imagePalette({ stops }: ColourScale, palette: Palette): number[] {
  const shades = Array.from({ length: SHADES }, (_, shade) => {
    const place = (shade / (SHADES - 1)) * (stops.length - 1);
    const k = Math.min(Math.floor(place), stops.length - 2);
    const next = channels(stops[k + 1]);
    return channels(stops[k]).map((value, c) => Math.round(value + (place - k) * (next[c] - value)));
  });
  return [...shades, ...Object.values(entryColours(palette)).map(channels)].flat();
}

/** The entry of {@link imagePalette} for a value. */
export function paletteEntry(value: number, [low, high]: Span): number {
  if (Number.isNaN(value)) return ENTRY.noFigure;
  if (value === -Infinity) return ENTRY.noSignal;
  return Math.round((SHADES - 1) * Math.max(0, Math.min(1, (value - low) / (high - low))));
}
