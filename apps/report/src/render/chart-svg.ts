import * as vega from "vega";
import { compile, type TopLevelSpec } from "vega-lite";
import { measureText } from "./fonts.js";

/** A drawn chart, with its size in pixels. */
export interface ChartSvg {
  readonly text: string;
  readonly width: number;
  readonly height: number;
}

interface TextItem {
  readonly fontSize?: number;
  readonly fontWeight?: string | number;
  readonly limit?: number;
}

function textWidth({ fontSize = 11, fontWeight, limit }: TextItem, text: unknown): number {
  const line = typeof text === "string" || typeof text === "number" ? String(text) : "";
  const width = measureText(line, fontSize, fontWeight === "bold");
  return limit ? Math.min(width, limit) : width;
}

// With no canvas, Vega takes every letter to be 0.8 em wide, and so leaves wide gaps and cuts labels short.
(vega as unknown as { textMetrics: { width: typeof textWidth } }).textMetrics.width = textWidth;

/** Draws a chart as SVG. */
export async function chartSvg(spec: TopLevelSpec): Promise<ChartSvg> {
  const view = new vega.View(vega.parse(compile(spec).spec), { renderer: "none" });
  try {
    const text = await view.toSVG();
    const [width, height] = ["width", "height"].map((name) => Number(new RegExp(` ${name}="([^"]+)"`).exec(text)?.[1]));
    // PDF readers refuse a dash with a gap of 0, and XML has no way to hold a control character.
    return {
      text: text.replaceAll(' stroke-dasharray="1,0"', "").replace(/[^\P{Cc}\t\n\r]|[\ufffe\uffff]/gu, "\ufffd"),
      width,
      height,
    };
  } finally {
    view.finalize();
  }
}
