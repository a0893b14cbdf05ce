import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import temml from "temml";
import { html, Html } from "./html.js";

/** Formulas in TeX, typeset side by side, or one under another where the page is narrow. */
export function formulas(...tex: string[]): Html {
  const typeset = (text: string): Html =>
    new Html(temml.renderToString(`\\displaystyle ${text}`, { throwOnError: true, wrap: "none" }));
  return html`<div class="formula">${tex.map(typeset)}</div>`;
}

/** The CSS that {@link formulas} needs, with a font: few systems have one that can stretch a bracket. */
export function mathStyle(): string {
  const read = (file: string): Buffer => readFileSync(createRequire(import.meta.url).resolve(file));
  const font = read("dejavu-fonts-ttf/ttf/DejaVuMathTeXGyre.ttf").toString("base64");
  // Temml's own font, for script letters, is a separate file.
  const rules = read("temml/dist/Temml-Local.css")
    .toString()
    .replace(/@font-face\s*{[^}]*}/, "");
  return `${rules}
@font-face { font-family: "Page Math"; src: url(data:font/ttf;base64,${font}); }
math { font-family: "Page Math", math; font-size: .95em; }`;
}
