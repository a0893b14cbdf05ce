import { parseScenario, parseVariation } from "@xlirs/scenario";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  bandJob,
  createJobRunner,
  evaluateLink,
  jobResult,
  joinParts,
  mapJob,
  splitSlice,
  sweepJob,
  sweepScenario,
  wholeSlice,
} from "../src/index.js";
import { codes, linspace, scene } from "./scenes.js";

const yaml = (surface = "elements: 6", frequency = "3 GHz") => `
frequency: ${frequency}
surface: {${surface}, aperture: cell}
bs: {position: [6, -4, 1]}
user: {position: [3, 2, 0]}
power: {transmitSnr: 90 dB}
direct: {loss: 30 dB}`;
const scenario = parseScenario(yaml());
const vary = (...texts) => texts.map((text) => parseVariation(scenario, text));

test("rows equal the scenarios written out, with the last key fastest", () => {
  const { snrDb } = sweepScenario(scenario, vary("frequency=3GHz,6GHz", "surface.bits=1..3:3"), {
    only: ["configured", "exact"],
  });
  const expected = ["3 GHz", "6 GHz"].flatMap((frequency) =>
    [1, 2, 3].map((bits) => evaluateLink(parseScenario(yaml(`elements: 6, bits: ${bits}`, frequency)).link).snrDb),
  );
  expect(Object.keys(snrDb)).toEqual(["exact", "configured"]);
  for (const model of ["exact", "configured"]) expect([...snrDb[model]]).toEqual(expected.map((row) => row[model]));
});

test("a missing figure has its reason, with the rows that it concerns", () => {
  const { snrDb, reasons } = sweepScenario(scenario, vary("bs.antennas=2,1,1"), { only: ["rankOne"] });
  expect([...snrDb.rankOne!].map(Number.isNaN)).toEqual([false, true, true]);
  expect(reasons.rankOne).toMatch(/several antennas \(2 of 3 points, first at number 2\)/);
});

test("an invalid row spoils no other, but a sweep of only such rows is refused", () => {
  const result = sweepScenario(scenario, vary("user.position=[3,2,0],[6,-4,1]"), { only: ["exact"] });
  expect([...result.snrDb.exact!].map(Number.isNaN)).toEqual([false, true]);
  expect(codes(result)).toEqual(["invalid-point"]);
  expect(() => sweepJob(scenario, vary("user.position=[6,-4,1]"))).toThrow(/user\.position/);
  expect(() => sweepJob(scenario, vary("frequency=1GHz", "Frequency=2GHz"))).toThrow(/varied twice/);
});

test("phase tables can be varied by file", () => {
  const readFile = (path) => ({ "a.csv": "0,0\n", "b.csv": "0,180\n" })[path];
  const given = (file) => parseScenario(yaml(`elements: [2, 1], phases: {file: ${file}, unit: deg}`), { readFile });
  const variations = [parseVariation(given("a.csv"), "surface.phases.file=b.csv,a.csv")];
  const { snrDb } = sweepScenario(given("a.csv"), variations, { only: ["configured"], readFile });
  expect([...snrDb.configured!]).toEqual(
    ["b.csv", "a.csv"].map((file) => evaluateLink(given(file).link).snrDb.configured),
  );
});

test.each([
  ["sweep", sweepJob(scenario, vary("user.position.x=-1..3:9", "bs.antennas=1,2"), { only: ["exact", "rankOne"] })],
  ["map", mapJob(scene({ direct: { transmission: 0.1 } }), "beam", { x: linspace(-1, 6, 8), y: [-4, 0, 2], z: [1] })],
  ["band", bandJob(scene(), 23)],
])("a %s is the same to the bit however it is split", (_, job) => {
  const whole = { first: 0, step: 1, count: job.count };
  const expected = joinParts(whole, job.width, [createJobRunner(job)(whole)]);
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 30 }), fc.integer({ min: 1, max: 4 }), (outer, inner) => {
      const slices = splitSlice(job, whole, Infinity, outer).flatMap((slice) =>
        splitSlice(job, slice, Infinity, inner),
      );
      expect(joinParts(whole, job.width, slices.toReversed().map(createJobRunner(structuredClone(job))))).toEqual(
        expected,
      );
    }),
    { numRuns: 5 },
  );
});

test.each(["beam", "coverage"])("a %s map is the same to the bit from slices of tiles and of points", (kind) => {
  const link = scene({ surface: { elements: 64 }, bs: { gain: 1e3 }, direct: { transmission: 1 } });
  const axes = { x: linspace(-1, 9, 51), y: linspace(-6, 4, 51), z: [1] };
  const job = { ...mapJob(link, kind, axes), tiling: { sides: [51, 51, 1], tiles: [2, 3, 1] } };
  const [byTiles, byPoints] = [wholeSlice(job), { first: 0, step: 1, count: job.count }].map((whole) => {
    const parts = splitSlice(job, whole, Infinity, 4).map(createJobRunner(structuredClone(job)));
    return jobResult(job.layout, joinParts(whole, job.width, parts.toReversed()));
  });
  expect(byTiles).toEqual(byPoints);
  expect(codes(byTiles)).toEqual(["gain-exceeds-one", "invalid-point"]);
});

test("parts that overlap or leave a gap are refused", () => {
  const job = bandJob(scene(), 4);
  const [whole, half] = [{ first: 0, step: 1, count: 4 }, createJobRunner(job)({ first: 0, step: 2, count: 2 })];
  expect(() => joinParts(whole, 1, [half])).toThrow(/lack point 1/);
  expect(() => joinParts(whole, 1, [half, half])).toThrow(/point 0 twice/);
  expect(() => createJobRunner(job)({ first: 3, step: 1, count: 2 })).toThrow(/slice\.count/);
});

test("progress rises to 1", () => {
  const shares: number[] = [];
  sweepScenario(scenario, vary("user.position.x=1..3:100"), { onProgress: (share) => shares.push(share) });
  expect(shares.length).toBeGreaterThan(1);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});
