import { html, Html, type Content } from "./html.js";
import { STYLE } from "./style.js";

// The page loads nothing and runs nothing, whatever it holds.
const POLICY = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'";

/** A whole page in one file. `style` is more CSS, which must hold nothing of the user's. */
export function wholePage(title: string, subtitle: Content, body: Content, style = ""): string {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
        <title>${title}</title>
        <link rel="icon" href="data:," />
        ${new Html(`<style>${STYLE}${style}</style>`)}
      </head>
      <body>
        <header>
          <h1>${title}</h1>
          <p>${subtitle}</p>
        </header>
        <main>${body}</main>
      </body>
    </html>`.markup;
}

/** A part of a page under its heading. */
export function section(heading: string, ...content: Content[]): Html {
  return html`<section>
    <h2>${heading}</h2>
    ${content}
  </section>`;
}

/** A table. `numbers` aligns all but the first column to the right; `prose` stacks each row's cells on a phone. */
export function table(
  kind: "numbers" | "facts" | "list" | "prose",
  heads: readonly string[],
  rows: readonly Content[][],
): Html {
  const align = (column: number): string => (kind === "numbers" && column > 0 ? "number" : "text");
  const head = heads.map((text, k) => html`<th scope="col" class="${align(k)}">${text}</th>`);
  const cells = (row: Content[]): Html[] => row.map((cell, k) => html`<td class="${align(k)}">${cell}</td>`);
  return html`<table class="${kind}">
    ${
      heads.length > 0 &&
      html`<thead>
        <tr>
          ${head}
        </tr>
      </thead>`
    }
    <tbody>
      ${rows.map(
        (row) =>
          html`<tr>
            ${cells(row)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}
