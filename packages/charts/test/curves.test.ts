import { bandResponse, MODELS, sizeCurve } from "@xlirs/design";
import { describe, expect, it } from "vitest";
import { bandChart, curveChart, sizeChart, sweepChart } from "../src/index.js";
import { draw, testLink } from "./drawing.js";

const AXES = { x: { title: "x" }, y: { title: "y" } };
const range = (count, at) => Array.from({ length: count }, (_, k) => at(k));

function sweep(variations, snrDb) {
  return { kind: "sweep", variations, models: Object.keys(snrDb), snrDb, reasons: {}, warnings: [] };
}

describe("curveChart", () => {
  it("gives each model a dash or a width of its own", async () => {
    const curves = MODELS.map((model) => ({ label: model, model, x: [1, 2], y: [1, 2] }));
    const lines = (await draw(curveChart(curves, AXES))).items("line");
    expect(new Set(lines.map(({ strokeDash, strokeWidth }) => `${strokeDash} ${strokeWidth}`)).size).toBe(
      MODELS.length,
    );
  });

  it.each([
    [[0.01, 1e3], "10⁻² 10⁻¹ 1 10 10² 10³"],
    [[1, 30], "1 2 5 10 20"],
  ])("labels a log axis over %j", async (x, labels) => {
    const chart = await draw(curveChart([{ label: "a", x, y: [1, 2] }], { ...AXES, x: { title: "x", log: true } }));
    expect(chart.texts("axis-label").join(" ")).toContain(labels);
  });

  it("keeps a lone peak and a lone null of a long curve", () => {
    const y = range(200_000, (k) => ({ 77_777: 50, 123_457: -50 })[k] ?? 0);
    const { curves } = curveChart([{ label: "a", x: y.map((_, k) => -k), y }], AXES).datasets;
    expect(curves.length).toBeLessThan(1300);
    expect(curves.filter((point) => point.y !== 0)).toMatchObject([{ x: -123_457 }, { x: -77_777 }]);
  });

  it("breaks a line where there is no figure, and shows a point left alone", async () => {
    const y = [1, -Infinity, 2, NaN, ...range(20, () => 3)];
    const chart = await draw(curveChart([{ label: "a", x: y.map((_, k) => k), y }], AXES));
    expect(chart.items("line").filter(({ defined }) => !defined)).toHaveLength(2);
    expect(chart.items("symbol").map(({ datum }) => datum.y)).toEqual([1, 2]);
  });

  it("refuses what it cannot draw, by name", () => {
    const curve = { label: "a", x: [0, 1], y: [1, 2] };
    expect(() => curveChart([curve], { ...AXES, width: NaN })).toThrow(/width must be/);
    expect(() => curveChart([curve], { ...AXES, theme: "blue" })).toThrow(/theme must be/);
    expect(() => curveChart([curve, curve], AXES)).toThrow(/label of their own/);
    expect(() => curveChart([{ ...curve, y: [1] }], AXES)).toThrow(/2 values of x, but 1 of y/);
    expect(() => curveChart([curve], { ...AXES, x: { title: "x", log: true } })).toThrow(/above 0 on a log axis/);
  });
});

describe("sizeChart", () => {
  const options = { current: [20, 10], targetDb: 30, width: 320, height: 300 };

  it("marks the link's own size, in the size asked for", async () => {
    const chart = await draw(sizeChart(sizeCurve(testLink()), options));
    expect(chart.size).toEqual([320, 300]);
    expect(chart.items("symbol").map(({ datum }) => datum.x)).toEqual([1]);
    expect(chart.texts("legend-label")).toEqual(["Exact", "Lower bound", "Upper bound", "Limit", "Far-field law"]);
    expect(chart.texts()).toContain("Target 30 dB");
  });

  it.each([
    ["a horn", { user: { position: [30, 2, 0], pattern: "horn", gain: 30 } }, "Exact,Far-field law"],
    [
      "antennas",
      { bs: { position: [90, 0, 0], antennas: 2 } },
      "All in phase,Rank-one model,Lower bound,Upper bound,Limit,Far-field law",
    ],
    ["a user behind", { user: { position: [-3, 2, 0] } }, ""],
  ])("follows a change to %s through its datasets alone", async (_, change, legend) => {
    const [before, after] = [{}, change].map((more) => sizeChart(sizeCurve(testLink(more)), options));
    expect({ ...after, datasets: null }).toEqual({ ...before, datasets: null });
    const [live, fresh] = [await draw(before), await draw(structuredClone(after))];
    for (const [name, rows] of Object.entries(after.datasets)) live.view.data(name, rows);
    await live.view.runAsync();
    expect(live.texts("legend-label").join()).toBe(legend);
    expect(live.view.scale("y").domain()).toEqual(fresh.view.scale("y").domain());
    expect(live.texts("axis-label").sort()).toEqual(fresh.texts("axis-label").sort());
    expect(live.texts().includes("No signal")).toBe(legend === "");
  });
});

it("shades the 3 dB band, in gigahertz", async () => {
  const band = bandResponse(testLink({ surface: { elements: 80 } }), 41);
  const { items, view, texts } = await draw(bandChart(band));
  const [{ x, width }] = items("rect");
  expect(view.scale("x").invert(x) * 1e9).toBeCloseTo(band.bandwidth.lower, 0);
  expect(view.scale("x").invert(x + width) * 1e9).toBeCloseTo(band.bandwidth.upper, 0);
  expect(texts("axis-title")).toContain("Frequency (GHz)");
});

describe("sweepChart", () => {
  it.each([
    ["log", range(9, (k) => Math.round(1.8 ** k))],
    ["linear", range(9, (k) => 1 + 10 * k)],
    ["linear", range(9, (k) => -(2 ** k))],
  ])("takes a %s axis for %j", async (type, values) => {
    const result = sweep([{ key: "k", unit: "m", values }], { exact: Float64Array.from(values) });
    expect((await draw(sweepChart(result))).view.scale("x").type).toBe(type);
  });

  it("runs along the longest of three keys, wherever it stands", () => {
    const sides = [[1, 2], range(5, (k) => k), [3, 4, 5]];
    const figures = sides[0].flatMap((a) => sides[1].flatMap((b) => sides[2].map((c) => 100 * a + 10 * b + c)));
    const variations = sides.map((values, k) => ({ key: "abc"[k], unit: "", values }));
    const { curves } = sweepChart(sweep(variations, { exact: Float64Array.from(figures) })).datasets;
    expect(curves).toHaveLength(30);
    for (const { x, y, label } of curves) expect(String(y)).toBe(label.replace(", ", String(x)));
  });

  it("names an objective's value on its axis", async () => {
    const result = {
      ...sweep([{ key: "k", unit: "", values: [1, 2] }], {}),
      objective: "sum-rate",
      value: Float64Array.of(1, 2),
    };
    expect((await draw(sweepChart(result))).texts("axis-title")).toContain("Weighted sum rate (bit/s/Hz)");
  });

  it("says how many of too many curves it shows", async () => {
    const variations = ["a", "b"].map((key) => ({ key, unit: "dB", values: range(30, (k) => k) }));
    const chart = await draw(sweepChart(sweep(variations, { exact: new Float64Array(900) })));
    expect(chart.texts("title-text")).toEqual(["Exact, by b (8 of 30)"]);
  });

  it("keeps a user's text out of expressions and markup", async () => {
    const text = String.raw`EVIL\"'+datum.x+<b>`;
    const variations = [3, 2].map((count) => ({ key: text, unit: "", values: range(count, (k) => text + k) }));
    const chart = await draw(sweepChart(sweep(variations, { exact: new Float64Array(6) }), { title: text }));
    JSON.stringify(chart.compiled, (key, value) => {
      if (["signal", "expr", "update", "test", "field"].includes(key) && typeof value === "string")
        expect(value).not.toContain("EVIL");
      return value;
    });
    expect(chart.texts("axis-label")).toContain(`${text}2`);
    expect(chart.texts("legend-label")).toEqual([`${text}0`, `${text}1`]);
    expect(chart.svg).not.toContain("<b>");
  });
});
