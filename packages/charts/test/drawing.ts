import { createLink } from "@xlirs/channel";
import { crc32, inflateSync } from "node:zlib";
import { logger, parse, View, Warn } from "vega";
import { compile } from "vega-lite";
import { expect } from "vitest";

export function testLink(more = {}) {
  return createLink({
    wavelength: 0.1,
    surface: { elements: [20, 10] },
    bs: { position: [4, -3, 0] },
    user: { position: [3, 2, 0] },
    power: { transmitSnr: 1e9 },
    ...more,
  });
}

/** Draws a spec, which must raise no warning. `items` gives the marks of a type, or the guides' parts by role. */
export async function draw(spec) {
  const complaints = [];
  const log = logger(Warn, undefined, (_method, _level, message) => complaints.push([...message].join(" ")));
  const compiled = compile(spec, { logger: log }).spec;
  const view = new View(parse(compiled), { renderer: "none", logger: log });
  const svg = await view.toSVG();
  expect(complaints).toEqual([]);
  expect(svg).not.toMatch(/"[^"]{0,40}NaN[^"]{0,40}"|undefined/);
  const marks = (mark) => [mark, ...mark.items.flatMap((item) => (item.items ?? []).flatMap(marks))];
  const items = (kind) =>
    marks(view.scenegraph().root)
      .filter(({ marktype, role }) => (role === "mark" ? marktype : role) === kind)
      .flatMap((mark) => mark.items);
  const texts = (kind = "text") => items(kind).map(({ text }) => [text].flat().join(" "));
  const size = /width="(\d+)" height="(\d+)"/.exec(svg).slice(1).map(Number);
  return { view, compiled, svg, size, items, texts };
}

/** Reads an indexed PNG with Node's own zlib. Gives the colour at shares of its width and height, from the top left. */
export function readPng(url) {
  const file = Buffer.from(url.replace("data:image/png;base64,", ""), "base64");
  const chunks = {};
  for (let at = 8; at < file.length; at += file.readUInt32BE(at) + 12) {
    const body = file.subarray(at + 4, at + 8 + file.readUInt32BE(at));
    expect(file.readUInt32BE(at + 4 + body.length)).toBe(crc32(body));
    chunks[body.toString("latin1", 0, 4)] = body.subarray(4);
  }
  const [width, height] = [0, 4].map((at) => chunks.IHDR.readUInt32BE(at));
  const rows = inflateSync(chunks.IDAT);
  expect(rows.length).toBe(height * (width + 1));
  return (across, down) => {
    const entry = rows[Math.floor(down * height) * (width + 1) + 1 + Math.floor(across * width)];
    return `#${chunks.PLTE.toString("hex", 3 * entry, 3 * entry + 3)}`;
  };
}
