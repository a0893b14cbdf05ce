import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import type { TopLevelSpec } from "vega-lite";
import { chartSvg, type ChartSvg } from "./chart-svg.js";
import { FONT_FILES, pdfFont } from "./fonts.js";

// A figure of the paper, set 11 cm wide, then has 300 dots an inch.
const PNG_ZOOM = 2.5;
const POINTS_PER_PIXEL = 0.75;

/** A drawn chart as a PNG. */
export async function svgToPng({ text }: ChartSvg): Promise<Uint8Array> {
  const { renderAsync } = await import("@resvg/resvg-js");
  const font = { loadSystemFonts: false, fontFiles: Object.values(FONT_FILES), defaultFontFamily: "DejaVu Sans" };
  return (await renderAsync(text, { font, fitTo: { mode: "zoom", value: PNG_ZOOM } })).asPng();
}

/** A drawn chart as a vector PDF of one page, with its font embedded. */
export async function svgToPdf(svg: ChartSvg): Promise<Uint8Array> {
  const { default: addSvg } = await import("svg-to-pdfkit");
  const size = [svg.width * POINTS_PER_PIXEL, svg.height * POINTS_PER_PIXEL];
  const document = new PDFDocument({ size, margin: 0, font: pdfFont(false), info: { Creator: "xlirs" } });
  addSvg(document, svg.text, 0, 0, { fontCallback: (_, isBold) => pdfFont(isBold) });
  document.end();
  return buffer(document);
}

/** The content of a chart's file. */
export async function renderChart(spec: TopLevelSpec, format: "svg" | "png" | "pdf"): Promise<Uint8Array> {
  const svg = await chartSvg(spec);
  if (format === "svg") return Buffer.from(svg.text);
  return format === "png" ? svgToPng(svg) : svgToPdf(svg);
}
