import { curveChart, phaseChart } from "@xlirs/charts";
import { Resvg } from "@resvg/resvg-js";
import { inflateSync } from "node:zlib";
import { expect, it } from "vitest";
import { renderChart } from "../../src/render/chart-file.js";

function chart(title) {
  const curves = ["a", "b"].map((label, k) => ({ label, x: [1, 2], y: [k, 2] }));
  return curveChart(curves, { x: { title }, y: { title: "y" }, width: 400, height: 300 });
}

async function pdfText(spec) {
  const file = Buffer.from(await renderChart(spec, "pdf")).toString("latin1");
  const streams = [...file.matchAll(/\nstream\n(x[^]*?)\nendstream/g)].map(([, data]) =>
    inflateSync(Buffer.from(data, "latin1")),
  );
  return file + streams.map((stream) => stream.toString("latin1")).join("\n");
}

it("writes well-formed SVG whatever a title holds", async () => {
  const svg = Buffer.from(await renderChart(chart('<script>&"\u0001\uffff'), "svg")).toString();
  expect(svg).toContain("&lt;script&gt;&amp;");
  expect(new Resvg(svg, { font: { loadSystemFonts: false } })).toMatchObject({ width: 400, height: 300 });
});

it("writes a PNG at 2.5 times the size, with its text", async () => {
  const [first, second] = await Promise.all(
    ["λ", "ε"].map(async (title) => Buffer.from(await renderChart(chart(title), "png"))),
  );
  expect([first.readUInt32BE(16), first.readUInt32BE(20)]).toEqual([1000, 750]);
  expect(first.equals(second)).toBe(false);
});

it("writes a vector PDF with its font embedded, each time", async () => {
  for (const [title, code] of [
    ["λ", "03bb"],
    ["≤", "2264"],
  ]) {
    const text = await pdfText(chart(title));
    expect(text).toContain("/MediaBox [0 0 300 225]");
    expect(text).toContain("/FontFile2");
    expect(text).toContain(`<${code}>`);
    expect(text).not.toMatch(/Helvetica|\/Subtype \/Image/);
  }
});

it("keeps a heat map and its colour bar in a PDF", async () => {
  const text = await pdfText(phaseChart({ y: [0, 1], z: [0], values: Float64Array.of(0, 3) }));
  expect(text.match(/\/Subtype \/Image/g)).toHaveLength(2);
});
