import { createRequire } from "node:module";
import PDFDocument from "pdfkit";

function locate(name: string): string {
  return createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);
}

/** The paths of the charts' font, which has the Greek letters and the mathematical signs. */
export const FONT_FILES = { regular: locate("DejaVuSans"), bold: locate("DejaVuSans-Bold") } as const;

// Never written: it only holds the fonts, as reading their tables takes longer than drawing a chart.
const holder = new PDFDocument({ autoFirstPage: false, font: FONT_FILES.regular });

function fontFile(isBold: boolean): string {
  return isBold ? FONT_FILES.bold : FONT_FILES.regular;
}

/** The width of a line of text, in the unit of `fontSize`. */
export function measureText(text: string, fontSize: number, isBold: boolean): number {
  return holder.font(fontFile(isBold), fontSize).widthOfString(text);
}

/** What PDFKit takes as the font: the one that it has already read, or else its path. PDFKit's types know only the path. */
export function pdfFont(isBold: boolean): string {
  const opened = holder.font(fontFile(isBold)) as { _font?: { font?: string } };
  return opened._font?.font ?? fontFile(isBold);
}
