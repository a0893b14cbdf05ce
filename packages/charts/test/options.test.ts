import { sceneOfLink } from "@xlirs/channel";
import { bandResponse, contributionImage, mapSnr, optimizeScene, phaseImage, sizeCurve } from "@xlirs/design";
import { describe, expect, it } from "vitest";
import * as charts from "../src/index.js";
import { draw, testLink } from "./drawing.js";

const { curveChart } = charts;
const AXES = { x: { title: "x" }, y: { title: "y" } };
const LOG_Y = { ...AXES, y: { title: "y", log: true } };
const curve = (y) => ({ label: "a", x: y.map((_, k) => k), y });
const RESPONSE = [0, 3].map((phase) => ({ frequencies: [2e9, 4e9], amplitudes: [1, 0.5], phases: [phase, phase + 1] }));

describe("a logarithmic y axis", () => {
  it("gives each decade the same height, and a tick", async () => {
    const chart = await draw(curveChart([curve([1e-1, 1e-2, 1e-4, 1e-5])], LOG_Y));
    const [a, b, c, d] = chart.items("line").map(({ y }) => y);
    expect(b - a).toBeGreaterThan(50);
    expect([c - b, d - c]).toEqual([expect.closeTo(2 * (b - a)), expect.closeTo(b - a)]);
    expect(chart.texts("axis-label").join(" ")).toContain("10⁻⁵ 10⁻⁴ 10⁻³ 10⁻² 10⁻¹");
  });

  it.each([[[3, 3]], [[2, 2.5]], [[2, 90]], [[1e-30, 1e30]], [[NaN, NaN]]])("has ticks for %j", async (y) => {
    const [{ y: range, yTicks }] = curveChart([curve(y)], { ...LOG_Y, height: 200 }).datasets.frame;
    expect(yTicks.values.filter((value) => value >= range[0] && value <= range[1]).length).toBeGreaterThan(1);
  });

  it("leaves a gap at 0", async () => {
    const chart = await draw(curveChart([curve([1, 0.1, 0, 0.01])], LOG_Y));
    expect(chart.items("line").map(({ defined }) => defined)).toEqual([true, true, false, true]);
  });
});

describe("the layout of curves", () => {
  it("takes in marks and levels, and leaves out what lies past a given range", async () => {
    const layout = { ...AXES, marks: [{ x: 5, y: 9, label: "mark" }], levels: [{ y: -4, label: "level" }] };
    expect((await draw(curveChart([curve([1, 2, 3])], layout))).texts()).toEqual(["level", "mark", ""]);
    const ranges = { x: { title: "x", range: [0, 1] }, y: { title: "y", range: [0, 10] } };
    const cut = await draw(curveChart([curve([1, 2, 3])], { ...layout, ...ranges }));
    expect(cut.texts()).toEqual([""]);
    expect(cut.items("symbol").map(({ datum }) => datum.x)).toEqual([0, 1]);
  });

  it("names either axis within its range, and shades a band given from either end", async () => {
    const [x, y] = [
      { title: "x", names: ["a", "b", "c"], range: [0.5, 2] },
      { title: "y", names: ["off", "on"] },
    ];
    const chart = await draw(curveChart([curve([0, 1, 0])], { x, y, bands: [[2, 1]] }));
    expect(chart.texts("axis-label")).toEqual(["b", "c", "off", "on"]);
    expect(chart.items("rect").map(({ datum }) => [datum.x, datum.x2])).toEqual([[1, 2]]);
  });

  it("tells twenty curves apart", async () => {
    const curves = Array.from({ length: 20 }, (_, k) => ({ ...curve([k, k]), label: `c${k}` }));
    const lines = (await draw(curveChart(curves, AXES))).items("line");
    expect(new Set(lines.map(({ stroke, strokeDash }) => `${stroke} ${strokeDash}`)).size).toBe(20);
  });

  it.each([
    [{ y: { title: "y", log: true } }, "y must be above 0 on a log axis, but is -1"],
    [{ x: { title: "x", log: true, range: [1, 2] } }, "x must be above 0 on a log axis, but is 0"],
    [{ x: { title: "x", log: true, names: ["a", "b"] } }, "x cannot have both names and log"],
    [{ x: { title: "x", range: [2, 1] } }, "x.range must be two finite numbers, the lower first"],
    [{ y: { title: "y", range: [0, NaN] } }, "y.range must be two finite numbers"],
    [{ levels: [{ y: NaN, label: "" }] }, "a level's y must be"],
    [{ marks: [{ x: NaN, y: 0, label: "" }] }, "a mark's x must be"],
  ])("refuses %j", (layout, message) => {
    expect(() => curveChart([curve([-1, 1])], { ...AXES, ...layout })).toThrow(message);
  });
});

describe("every chart", () => {
  const link = testLink({ surface: { elements: 4 } });
  const plane = mapSnr(link, "coverage", { x: [1, 2], y: [1, 2], z: [0] });
  const variations = [{ key: "k", unit: "", values: [1, 2] }];

  it.each(
    Object.entries({
      antennaChart: [link.bs],
      bandChart: [bandResponse(link, 5)],
      cellChart: [RESPONSE],
      contributionChart: [contributionImage(link)],
      curveChart: [[curve([1, 2])], AXES],
      mapChart: [plane],
      phaseChart: [phaseImage(link, null)],
      polarChart: [[curve([1, 2])], { angleTitle: "angle" }],
      sceneChart: [link, { view: "top" }],
      sizeChart: [sizeCurve(link, 4)],
      sweepChart: [{ variations, models: ["exact"], snrDb: { exact: Float64Array.of(1, 2) } }],
      usersChart: [optimizeScene(sceneOfLink(link)).answer],
    }),
  )("%s has the title, theme and size asked for", async (name, [result, more]) => {
    const options = { title: "A title", theme: "dark", width: 500, height: 420 };
    const { svg, size } = await draw(charts[name](result, { ...options, ...more }));
    expect(svg).toContain(">A title<");
    expect(svg).not.toMatch(/#1b1f24|#ffffff/);
    // A stack of panels comes within a row of text.
    expect(Math.max(Math.abs(size[0] - 500), Math.abs(size[1] - 420))).toBeLessThan(name === "cellChart" ? 15 : 1);
  });

  it("refuses an option of its own that it cannot draw", () => {
    expect(() => charts.polarChart([curve([1, 2])], { angleTitle: "a", zero: "left" })).toThrow("zero must be");
    expect(() => charts.cellChart(RESPONSE, { carrier: NaN })).toThrow("carrier must be");
    expect(() => charts.mapImage(plane, { range: [30, 10] })).toThrow("range must be");
  });
});

it("shades a carrier that lies outside the cell's data", async () => {
  const { items } = await draw(charts.cellChart(RESPONSE, { carrier: 5e9 }));
  expect(items("rect").map(({ datum }) => datum.x2)).toEqual([5, 5]);
});
