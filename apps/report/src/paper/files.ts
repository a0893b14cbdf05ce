import { draw, type Drawing } from "../page/figure.js";
import { svgToPdf, svgToPng } from "../render/chart-file.js";
import { checkClaims } from "./claims.js";
import { paperFigures } from "./figures.js";
import { paperPage } from "./page.js";
import { paperSeries } from "./series.js";

// At this width a figure's text is still 7 pt when it is set 11 cm wide.
const FIGURE_WIDTH = 520;

// The share of the time that computing the curves takes.
const COMPUTING = 0.3;

/** The files of `xlirs paper` by name: the page, and each figure as SVG, PNG, PDF and CSV. */
export async function paperFiles(onProgress: (share: number) => void): Promise<Map<string, string | Uint8Array>> {
  onProgress(0);
  const series = paperSeries();
  const figures = paperFigures(series);
  const drawings = new Map<string, Drawing>();
  const files = new Map<string, string | Uint8Array>();
  for (const { name, specFor, csv } of figures) {
    onProgress(COMPUTING + ((1 - COMPUTING) * drawings.size) / figures.length);
    const drawing = await draw(specFor, FIGURE_WIDTH);
    const [png, pdf] = await Promise.all([svgToPng(drawing.wide), svgToPdf(drawing.wide)]);
    drawings.set(name, drawing);
    files.set(`${name}.svg`, drawing.wide.text).set(`${name}.png`, png).set(`${name}.pdf`, pdf).set(`${name}.csv`, csv);
  }
  files.set("index.html", paperPage(drawings, checkClaims(series)));
  onProgress(1);
  return files;
}
