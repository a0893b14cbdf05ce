import { requireBetween, requireOneOf } from "@xlirs/geometry/checks";
import type { Config, TopLevelSpec } from "vega-lite";

/** What every chart takes. */
export interface ChartOptions {
  /** Default `light`, on white. `dark` has no background of its own. */
  readonly theme?: "light" | "dark";
  /** Of the whole chart in pixels, legend included. Default 640. */
  readonly width?: number;
  /** Default: what suits the width and the data. */
  readonly height?: number;
  readonly title?: string;
}

/** A theme's colours. The hues are Okabe and Ito's, which stay apart for colour-blind readers. */
export type Palette = Readonly<Record<keyof typeof LIGHT, string>>;

const LIGHT = {
  paper: "#ffffff",
  ink: "#1b1f24",
  muted: "#5b6470",
  grid: "#e3e6ea",
  blue: "#0072b2",
  red: "#d55e00",
  green: "#009e73",
  orange: "#d99400",
  purple: "#bb5f98",
  sky: "#3fa3dc",
};

const DARK: Palette = {
  paper: "#14181d",
  ink: "#e8ebef",
  muted: "#a3acb8",
  grid: "#323942",
  blue: "#4aa3e8",
  red: "#f57c33",
  green: "#2cc79a",
  orange: "#f0c040",
  purple: "#dd92bd",
  sky: "#a5dcf7",
};

/** Of labels, in pixels. */
const FONT_SIZE = 11;

/** One layer of a chart. */
export type Layer = Extract<TopLevelSpec, { layer: unknown }>["layer"][number];

/** Checked options, with the defaults filled in. */
export interface Canvas {
  readonly palette: Palette;
  readonly width: number;
  readonly height: number | null;
  readonly title: string;
}

export function createCanvas({ theme = "light", width = 640, height, title = "" }: ChartOptions): Canvas {
  return {
    palette: requireOneOf("theme", theme, ["light", "dark"]) === "dark" ? DARK : LIGHT,
    width: Math.round(requireBetween("width", width, 160, 1e4)),
    height: height === undefined ? null : Math.round(requireBetween("height", height, 120, 1e4)),
    title,
  };
}

/** About how wide a label is, in pixels. */
export function textWidth(text: string): number {
  return 0.58 * FONT_SIZE * text.length;
}

/** Breaks text at its spaces into lines that fit a width in pixels. */
export function wrapText(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** What every spec starts from. */
export function themed({ palette, width }: Canvas): { $schema: string; background: string; config: Config } {
  const { ink, muted, grid } = palette;
  const guide = {
    labelColor: ink,
    labelFontSize: FONT_SIZE,
    titleColor: ink,
    titleFontSize: FONT_SIZE + 1,
    titleFontWeight: "normal",
  } as const;
  return {
    $schema: "https://vega.github.io/schema/vega-lite/v6.json",
    background: palette === DARK ? "transparent" : palette.paper,
    config: {
      // The two have nearly the same widths, so a layout made for one holds for the other.
      font: "DejaVu Sans, Verdana, sans-serif",
      // Vega-Lite builds a mark's description as an expression, and would put titles into it.
      mark: { aria: false },
      view: { stroke: grid, strokeWidth: 0.75 },
      axis: { ...guide, domainColor: muted, gridColor: grid, gridWidth: 0.75, tickColor: muted, tickSize: 4 },
      legend: guide,
      text: { color: ink, fontSize: FONT_SIZE },
      title: { color: ink, subtitleColor: muted, fontSize: 13, subtitleFontSize: FONT_SIZE, limit: width - 16 },
    },
  };
}
