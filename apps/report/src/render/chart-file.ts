import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import type { TopLevelSpec } from "vega-lite";
import { chartSvg, type ChartSvg } from "./chart-svg.js";
import { fontPath } from "./fonts.js";

// At one column's width, 9 cm, that is over 450 dots an inch.
const PNG_ZOOM = 3;
const POINTS_PER_PIXEL = 0.75;

/** A drawn chart as a PNG. */
export async function svgToPng({ text }: ChartSvg): Promise<Uint8Array> {
  const { renderAsync } = await import("@resvg/resvg-js");
  const font = { loadSystemFonts: false, fontFiles: [false, true].map(fontPath), defaultFontFamily: "DejaVu Sans" };
  return (await renderAsync(text, { font, fitTo: { mode: "zoom", value: PNG_ZOOM } })).asPng();
}

/** A drawn chart as a vector PDF of one page, with its font embedded. */
export async function svgToPdf(svg: ChartSvg): Promise<Uint8Array> {
  const { default: addSvg } = await import("svg-to-pdfkit");
  const size = [svg.width * POINTS_PER_PIXEL, svg.height * POINTS_PER_PIXEL];
  const document = new PDFDocument({ size, margin: 0, font: fontPath(false), info: { Creator: "xlirs" } });
  addSvg(document, svg.text, 0, 0, { fontCallback: (_, isBold) => fontPath(isBold) });
  document.end();
  return buffer(document);
}

/** The content of a chart's file. */
export async function renderChart(spec: TopLevelSpec, format: "svg" | "png" | "pdf"): Promise<Uint8Array> {
  const svg = await chartSvg(spec);
  if (format === "svg") return Buffer.from(svg.text);
  return format === "png" ? svgToPng(svg) : svgToPdf(svg);
}
