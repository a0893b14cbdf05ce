import { createRequire } from "node:module";

/** The path of the charts' font, which has the Greek letters and the mathematical signs. */
export function fontPath(isBold: boolean): string {
  return createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/DejaVuSans${isBold ? "-Bold" : ""}.ttf`);
}
