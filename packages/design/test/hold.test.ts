import { configure, settingSnr, toDb } from "@xlirs/channel";
import { parseScenario, parseVariation } from "@xlirs/scenario";
import { expect, test } from "vitest";
import { bandResponse, radiationPattern, sweepScenario } from "../src/index.js";
import { codes } from "./scenes.js";

const FILES = {
  "p.csv": "0,1,1,0\n1,0,0,0\n",
  "q.csv": "1,1,1,0\n0,0,1,0\n",
  "cell.csv": "frequency (GHz),state,magnitude,phase (deg)\n2,0,1,40\n2,1,0.9,200\n4,0,0.6,-40\n4,1,0.5,100\n",
};
const readFile = (path) => FILES[path];
const read = (surface, bs = "position: [6, -4, 1]") =>
  parseScenario(
    `
frequency: 3 GHz
surface: {${surface}, aperture: cell}
bs: {${bs}}
user: {position: {distance: 2000, zenith: 90 deg, azimuth: 0 deg}}
power: {transmitSnr: 90 dB}`,
    { readFile },
  );
const sweep = (scenario, texts, options = {}) =>
  sweepScenario(
    scenario,
    texts.map((text) => parseVariation(scenario, text)),
    { readFile, ...options },
  );
const near = (values, digits) => [...values].map((value) => expect.closeTo(value, digits));
const GIVEN = "phases: {file: p.csv, unit: state}";

test("a held row of 40 cells has the lobes of a uniform line source", () => {
  const scenario = read("elements: [40, 1], spacing: 0.5 λ", "position: [2000, 0, 0]");
  const result = sweep(scenario, ["user.position.azimuth=-10..10deg:201", "user.gain=0dBi, 3dBi"], { hold: true });
  const { cuts } = radiationPattern(result)!;
  expect(cuts.map(({ values }) => values)).toEqual([{ "user.gain": 0 }, { "user.gain": 3 }]);
  const [{ peak, halfPowerWidthDeg, sideLobe }, louder] = cuts.map(({ lobes }) => lobes!);
  expect(peak.angleDeg).toBeCloseTo(0, 6);
  expect(louder.peak.levelDb - peak.levelDb).toBeCloseTo(3, 6);
  expect(halfPowerWidthDeg).toBeCloseTo(((0.886 / 20) * 180) / Math.PI, 1);
  expect(sideLobe!.relativeDb).toBeCloseTo(-13.26, 1);
  expect(radiationPattern(sweep(scenario, ["user.position.azimuth=-10..10deg:5"]))).toBeNull();
});

test.each(["user.position.azimuth=0deg, 20deg", "bs.position.y=-4,-2"])(
  "the cells and the beam stay under %s",
  (text) => {
    const scenario = read("elements: 6, bits: 2", "position: [6, -4, 1], antennas: 2");
    const { key, values } = parseVariation(scenario, text);
    const setting = configure(scenario.link);
    const expected = values.map((value) =>
      toDb(settingSnr(parseScenario(scenario.text, { overrides: [{ key, value }] }).link, setting)),
    );
    expect([...sweep(scenario, [text], { hold: true }).snrDb.configured!]).toEqual(near(expected, 3));
    expect([...sweep(scenario, [text], { setting }).snrDb.configured!]).toEqual(near(expected, 3));
  },
);

test.each(["size: 0.3 m, states: {file: cell.csv}", `elements: [4, 2], states: {file: cell.csv}, ${GIVEN}`])(
  "a held sweep of the frequency is the band response, for %s",
  (surface) => {
    const scenario = read(surface, "position: [6, -4, 1], antennas: 2");
    const held = sweep(scenario, ["frequency=2.5, 3.7GHz"], { hold: true });
    const band = bandResponse(scenario.scene, [2.5e9, 3.7e9], { given: scenario.given, kernel: "float64" });
    expect([...held.snrDb.configured!]).toEqual(near(band.snrDb, 6));
    expect(codes(held)).toEqual([]);
  },
);

test("a frequency sweep says where it resizes a given panel, or holds cells that have no data", () => {
  const warned = (pitch, options = {}) =>
    codes(sweep(read(`elements: [4, 2], spacing: ${pitch}, bits: 1, ${GIVEN}`), ["frequency=2.8,3.2GHz"], options));
  expect([warned("0.5 λ"), warned("5 cm"), warned("0.5 λ", { hold: true })]).toEqual([
    ["panel-rescaled"],
    [],
    ["cells-fixed"],
  ]);
});

test("a held row that names a table gets that table", () => {
  const [scenario, files] = [read(`elements: [4, 2], bits: 1, ${GIVEN}`), ["surface.phases.file=q.csv,p.csv"]];
  expect([...sweep(scenario, files, { hold: true }).snrDb.configured!]).toEqual(
    near(sweep(scenario, files).snrDb.configured, 9),
  );
});

test.each([
  ["surface.size=1,2", {}, /surface\.size cannot vary/],
  ["bs.antennas=1,2", {}, /bs\.antennas cannot vary/],
  ["user.gain=0dBi, 3dBi", { only: ["exact"] }, /must name configured/],
  ["user.gain=0dBi, 3dBi", { objective: "sum-rate" }, /takes no hold/],
])("holding refuses %s with %j", (text, options, message) => {
  expect(() => sweep(read("elements: 4"), [text], { hold: true, ...options })).toThrow(message);
});
