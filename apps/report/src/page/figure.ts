import type { TopLevelSpec } from "vega-lite";
import { chartSvg, type ChartSvg } from "../render/chart-svg.js";
import { html, type Content, type Html } from "./html.js";

/** A chart drawn twice, since its text would be too small to read if a phone shrank the wide one. */
export interface Drawing {
  readonly wide: ChartSvg;
  readonly narrow: ChartSvg;
}

/** Draws the chart that `specFor` gives for a width in pixels. */
export async function draw(specFor: (width: number) => TopLevelSpec, wideWidth = 680): Promise<Drawing> {
  return { wide: await chartSvg(specFor(wideWidth)), narrow: await chartSvg(specFor(356)) };
}

function dataUrl({ text }: ChartSvg): string {
  return `data:image/svg+xml;base64,${Buffer.from(text).toString("base64")}`;
}

/** A drawing with its caption. `description` is for a reader who cannot see it. */
export function figure({ wide, narrow }: Drawing, description: string, caption: Content): Html {
  return html`<figure>
    <picture>
      <source
        media="screen and (max-width: 600px)"
        srcset="${dataUrl(narrow)}"
        width="${narrow.width}"
        height="${narrow.height}"
      />
      <img src="${dataUrl(wide)}" width="${wide.width}" height="${wide.height}" alt="${description}" />
    </picture>
    <figcaption>${caption}</figcaption>
  </figure>`;
}
