import { createScene } from "@xlirs/channel";
import { expect, test } from "vitest";
import {
  antennaChart,
  bandChart,
  cellChart,
  comparisonChart,
  describeBand,
  lobeLines,
  polarChart,
} from "../src/index.js";
import { draw } from "./drawing.js";

const response = [0, 1].map((k) => ({
  frequencies: [2e9, 3e9, 4e9],
  amplitudes: [1, 0.1, 1],
  phases: [k, k + 3, k - 1],
}));

test("a polar chart has its peak on the rim, and runs clockwise from the top", async () => {
  const spec = polarChart([{ label: "a", x: [-90, 0, 90], y: [-Infinity, 20, 0] }], { angleTitle: "azimuth" });
  const { items, texts, size } = await draw(spec);
  const [centre, top, right] = items("symbol");
  expect([top.x, right.y]).toEqual([expect.closeTo(centre.x), expect.closeTo(centre.y)]);
  expect((right.x - centre.x) / (centre.y - top.y)).toBeCloseTo(0.5);
  expect(texts()).toContain("SNR (dB) against azimuth");
  expect(size[0]).toBe(640);
});

test("a dipole's cuts are a circle and a figure of eight", async () => {
  const station = { position: [1, 0, 0], pattern: "dipole" };
  const parts = { surfaces: [{ elements: 1 }], bs: station, users: [station] };
  const spec = antennaChart(createScene({ wavelength: 0.1, power: { transmitSnr: 1 }, ...parts }).bs);
  const extent = (line, axis) => {
    const values = spec.datasets.curves.filter((point) => point.line === line).map((point) => point[axis]);
    return Math.max(...values) - Math.min(...values);
  };
  expect([extent(0, "y"), extent(1, "x")]).toEqual(Array(2).fill(expect.closeTo(extent(0, "x"))));
  expect(extent(1, "y")).toBeLessThan(0.8 * extent(0, "y"));
  expect((await draw(spec)).texts()).toContain("The peak is 1.76 dBi");
});

test("a cell's chart has decibels of the field, and phases unwrapped", async () => {
  const spec = cellChart(response, { carrier: 3e9, width: 500, height: 400 });
  const values = (panel) => spec.datasets[`panel${panel}_curves`].slice(0, 3).map(({ y }) => Math.round(y));
  expect([values(0), values(1)]).toEqual([
    [0, -20, 0],
    [0, 172, 303],
  ]);
  const { size, texts } = await draw(spec);
  expect(texts("legend-label")).toEqual(["State 0", "State 1"]);
  expect(Math.hypot(size[0] - 500, size[1] - 400)).toBeLessThan(25);
});

test("a band that leaves the cell's data says so, above the cell's panels", async () => {
  const bandwidth = { carrier: 3e9, lower: 2.5e9, upper: null, width: null, dataRange: [2e9, 4e9] };
  const result = { frequencies: [2e9, 4e9], snrDb: [1, 9], bandwidth, cells: [{ surface: "a", response }] };
  const { texts } = await draw(bandChart(result));
  expect(texts("title-text")).toEqual([expect.stringMatching(/data end before/), "The cell's reflection"]);
  expect(describeBand(bandwidth)).toMatch(/from 2.5 GHz to above 4 GHz; the cell's data end/);
  expect(describeBand({ ...bandwidth, dataRange: undefined })).toMatch(/above 6 GHz; the search ends/);
});

test("a comparison goes by the key that tells its rows apart, or else by line", async () => {
  const titles = async (frequencies) => {
    const figures = { measuredDb: 1, modelDb: 3, differenceDb: 2 };
    const rows = frequencies.map((frequency, line) => ({ line, values: { gain: 3, frequency }, ...figures }));
    const statistics = { count: 2, meanDb: 2, deviationDb: 0, rmsDb: 2 };
    const spec = comparisonChart({ ...statistics, quantity: "S21", units: { gain: "dBi", frequency: "Hz" }, rows });
    return (await draw(spec)).texts("axis-title");
  };
  expect(await titles([1e9, 2e9])).toEqual(["S21 (dB)", "frequency (GHz)", "Difference (dB)"]);
  expect(await titles([1e9, 1e9])).toContain("Line of the file");
});

test("lobes read as sentences, without the figures that are not known", () => {
  const sideLobe = { angleDeg: -40, levelDb: 17, relativeDb: -13 };
  expect(
    lobeLines({ peak: { angleDeg: 1e-12, levelDb: 30 }, halfPowerWidthDeg: null, sideLobe, notes: ["Why."] }),
  ).toEqual(["The peak is 30.00 dB, at 0°.", "The highest side lobe is 13.00 dB lower, at -40°.", "Why."]);
});
