import { createScene } from "@xlirs/channel";
import { contributionImage, phaseImage } from "@xlirs/design";
import { describe, expect, it } from "vitest";
import { contributionChart, mapChart, mapImage, phaseChart, sceneChart } from "../src/index.js";
import { draw, readPng, testLink } from "./drawing.js";

const range = (count, at) => Array.from({ length: count }, (_, k) => at(k));
const green = (colour) => parseInt(colour.slice(3, 5), 16);

function map(axes, snrAt, kind = "coverage") {
  const snrDb = Float64Array.from(axes.x.flatMap((x) => axes.y.flatMap((y) => axes.z.map((z) => snrAt(x, y, z)))));
  return { kind, axes, scene: testLink(), warnings: [], snrDb, directDb: null };
}

const PLANE = { x: range(7, (k) => k - 1), y: range(9, (k) => k - 4), z: [0] };

describe("mapChart", () => {
  it("puts each cell of uneven and descending axes where it belongs", async () => {
    const result = map({ x: [10, 1, 0], y: [5], z: [0, 4] }, (x, _, z) =>
      x === 1 && z === 4 ? -Infinity : x === 0 && z === 0 ? NaN : x,
    );
    const chart = await draw(mapChart(result));
    const colourAt = readPng(chart.items("image")[0].url);
    const keys = Object.fromEntries(
      chart
        .items("symbol")
        .slice(0, 2)
        .map(({ fill }, k) => [["none", "nan"][k], fill]),
    );
    // The cells' edges are at −0.5, 0.5, 5.5 and 14.5.
    const top = [0.4, 0.6, 5.4, 5.6].map((x) => colourAt((x + 0.5) / 15, 0.25));
    expect(top.map((colour) => colour === keys.none)).toEqual([false, true, true, false]);
    expect(green(top[3])).toBeGreaterThan(green(top[0]) + 150);
    expect(colourAt(0.02, 0.75)).toBe(keys.nan);
    expect(chart.texts()).toEqual(expect.arrayContaining(["No signal", "No figure", "In the plane y = 5 m"]));
  });

  it("names the users on it, and has no arrows to the others", async () => {
    const site = createScene({
      wavelength: 0.1,
      surfaces: [{ elements: [20, 10] }],
      bs: { position: [40, -3, 0] },
      users: [
        { name: "near", position: [3, 2, 0] },
        { name: "far", position: [30, 2, 0] },
      ],
      power: { transmitSnr: 1e9 },
    });
    const texts = (await draw(mapChart({ ...map(PLANE, () => 1), site }))).texts();
    expect(texts).toEqual(expect.arrayContaining(["near", "Base station,", "40.1 m from", "the surface"]));
    expect(texts.join()).not.toContain("far");
  });

  it("colours a cell as its colour bar does at that value", async () => {
    const chart = await draw(mapChart(map(PLANE, (x) => 100 + 5 * x)));
    const [image, bar] = chart.items("image");
    const tick = chart.items("text").find(({ text }) => text === "110");
    const onBar = readPng(bar.url)(0.5, (tick.y - bar.y) / bar.height);
    expect(Math.abs(green(readPng(image.url)(0.5, 0.5)) - green(onBar))).toBeLessThan(3);
  });

  it("draws the terminals and the normal on their points, with a metre as long across as up", async () => {
    const chart = await draw(mapChart(map(PLANE, () => 1)));
    const [{ x, y, width, height }] = chart.items("image");
    const place = (shape) => {
      const item = chart.items("symbol").find((symbol) => symbol.shape === shape);
      return [-1.5 + (7 * (item.x - x)) / width, 4.5 - (9 * (item.y - y)) / height].map(
        (metres) => Math.round(metres * 1e3) / 1e3 + 0,
      );
    };
    expect(["square", "diamond", "circle"].map(place)).toEqual([
      [0, 0],
      [4, -3],
      [3, 2],
    ]);
    expect(place("triangle")[0]).toBeGreaterThan(0);
    expect(place("triangle")[1]).toBe(0);
    expect(width / height).toBeCloseTo(7 / 9, 2);
  });

  it("keeps a beam's nulls from swamping the colours, and says so", async () => {
    const chart = await draw(mapChart(map(PLANE, (x, y) => (y === 0 ? -300 : 45 + x), "beam")));
    expect(chart.texts().find((text) => text.startsWith("≤"))).toBe("≤ 8 dB");
  });

  it("outlines the points that reach a target", async () => {
    const colourAt = readPng(
      (
        await draw(
          mapChart(
            map(PLANE, (x) => x),
            { targetDb: 1.5 },
          ),
        )
      ).items("image")[0].url,
    );
    const marked = range(1000, (k) => k / 1000).filter((across) => colourAt(across, 0.5) === "#ff5a1f");
    expect(marked.length).toBeGreaterThan(0);
    for (const across of marked) expect(Math.abs(across - 3 / 7)).toBeLessThan(0.006);
  });

  it("shows the slice of a box that holds the peak", async () => {
    const side = range(20, (k) => k);
    const chart = await draw(mapChart(map({ x: side, y: side, z: side }, (x, y, z) => -Math.hypot(x, y, z - 9))));
    expect(chart.texts()).toEqual(expect.arrayContaining(["z = 9 m", "6 of 20 slices"]));
    expect(chart.items("image")).toHaveLength(7);
  });

  it("draws a line, a point, and a map with no signal", async () => {
    const line = await draw(mapChart(map({ x: [1], y: [3, 2, 1], z: [0] }, (_, y) => 10 * y)));
    expect(line.items("line").map(({ datum }) => [datum.x, datum.y])).toEqual([
      [1, 10],
      [2, 20],
      [3, 30],
    ]);
    expect((await draw(mapChart(map({ x: [1], y: [2], z: [3] }, () => 7)))).texts()).toContain("7.00 dB");
    const empty = await draw(mapChart(map(PLANE, () => -Infinity)));
    expect(empty.texts()).toContain("No signal");
    expect(empty.items("image")).toHaveLength(1);
  });
});

it("gives a phase just under a full turn the colour of zero", async () => {
  const chart = await draw(phaseChart({ y: [-1, 0, 1], z: [0], values: Float64Array.of(0, Math.PI, 6.283) }));
  const colourAt = readPng(chart.items("image")[0].url);
  expect(colourAt(0.9, 0.5)).toBe(colourAt(0.1, 0.5));
  expect(colourAt(0.5, 0.5)).not.toBe(colourAt(0.1, 0.5));
});

it("turns a distant base station into an arrow with its distance", async () => {
  const chart = await draw(sceneChart(testLink({ bs: { position: [3e7, 0, 4e7] } }), { view: "side" }));
  expect(chart.texts()).toEqual(expect.arrayContaining(["Base station,", "50000 km from", "the surface"]));
  expect(chart.items("symbol").find(({ shape }) => shape === "arrow").angle).toBeCloseTo(36.87, 1);
});

it("calls several users and surfaces as the scene does, and says which surface a distance is from", async () => {
  const scene = createScene({
    wavelength: 0.1,
    surfaces: [{ elements: 4 }, { elements: 4, position: [0, 2, 0] }],
    bs: { position: [3000, 4000, 0] },
    users: [{ position: [3, 2, 0] }, { position: [3, -1, 0] }],
    power: { transmitSnr: 1e9 },
  });
  const texts = (await draw(sceneChart(scene, { view: "top" }))).texts();
  expect(texts).toEqual(expect.arrayContaining(["user0", "user1", "surface0", "surface1"]));
  expect(texts.join(" ")).toContain("Base station, 5 km from surface0");
});

it.each([
  [320, 260, "dark"],
  [900, 400, "light"],
])("keeps all text inside %i × %i pixels", async (width, height, theme) => {
  const [link, options] = [testLink(), { width, height, theme, title: "A title" }];
  const specs = [
    mapChart(
      map(PLANE, (x) => (x > 0 ? x : -Infinity)),
      { ...options, targetDb: 3 },
    ),
    mapChart(
      map({ ...PLANE, z: [0, 1, 2, 3] }, (x) => x),
      options,
    ),
    phaseChart(phaseImage(testLink({ surface: { elements: [1, 50] } }), null), options),
    contributionChart(contributionImage(link), options),
    sceneChart(link, { ...options, view: "top" }),
  ];
  for (const spec of specs) {
    const chart = await draw(spec);
    expect(chart.size).toEqual([width, height]);
    for (const { bounds, text } of chart.items("text")) {
      // Vega overestimates a text's width by a third here, so its middle is what is checked sideways.
      const [across, down] = [
        (bounds.x1 + bounds.x2) / 2 + spec.padding.left,
        (bounds.y1 + bounds.y2) / 2 + spec.padding.top,
      ];
      expect(across > 5 && across < width - 5 && down > 5 && down < height - 5, text).toBe(true);
    }
  }
});

it("widens a map to a surface just outside it, and points to one far away", () => {
  const textOf = (from) => JSON.stringify(mapChart(map({ ...PLANE, x: range(7, (k) => from + k) }, () => 1)));
  expect(textOf(1)).toContain('"text":"Surface"');
  // A wider frame would be a fifth blank.
  expect(textOf(2)).toContain('"text":"off the map"');
  expect(textOf(50)).toContain('"text":"off the map"');
});

describe("mapImage", () => {
  it("has x to the right and y upward, and keeps a given range", () => {
    const result = map(PLANE, (x, y) => (x === 5 && y === 4 ? 30 : x === -1 && y === -4 ? 10 : 20));
    const corners = ({ url }) =>
      [
        [0.99, 0.01],
        [0.01, 0.01],
        [0.01, 0.99],
      ].map((at) => green(readPng(url)(...at)));
    const image = mapImage(result, { range: [10, 30] });
    const [top, middle, foot] = corners(image);
    expect([top, foot]).toEqual([image.stops.at(-1), image.stops[0]].map(green));
    expect(corners(mapImage(result, { range: [30, 50] }))).toEqual([foot, foot, foot]);
    expect(corners(mapImage(result, { range: [20, 40] }))[0]).toBe(middle);
  });

  it("refuses several heights", () => {
    expect(() => mapImage(map({ ...PLANE, z: [0, 1] }, () => 1))).toThrow("one height");
  });
});
