import { expect, it } from "vitest";
import { html } from "../../src/page/html.js";
import { table, wholePage } from "../../src/page/shell.js";

it("escapes text once, and leaves markup as it is", () => {
  const inner = html`<b>${"<&>"}</b>`;
  expect(html`<i title="${`"'`}">${[inner, null, false, 0]}</i>`.markup).toBe(
    '<i title="&#34;&#39;"><b>&#60;&#38;&#62;</b>0</i>',
  );
});

it("keeps a title and a table's cells as text", () => {
  const text = "</title><script>";
  const page = wholePage(text, text, table("prose", [text], [[text]]));
  expect(page).not.toContain("<script");
  expect(page.match(/&#60;script&#62;/g)).toHaveLength(5);
});
