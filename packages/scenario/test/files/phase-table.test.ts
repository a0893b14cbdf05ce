import { configure, exactSnr, uniformStates } from "@xlirs/channel";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  applyOverrides,
  formatPhaseTable,
  parseOverride,
  parsePhaseTable,
  parseScenario,
  ScenarioError,
  type PhaseTableOptions,
} from "../../src/index.js";
import { refusal } from "../samples.js";

const read = (text: string, options: Partial<PhaseTableOptions> = {}): number[] => [
  ...parsePhaseTable(text, { counts: [3, 2], unit: "rad", ...options }),
];
const CLEAN = "1.5,2.5,-3.5\n4.5,5.5,6.125\n";
const semicolons = CLEAN.replaceAll(",", ";").replaceAll(".", ",");

test.each([
  ["nothing else", CLEAN],
  ["a title, blank rows and trailing separators", "Panel A, 28 GHz,,\n,,,\n1.5,2.5,-3.5,\n\n4.5,5.5,6.125,\n"],
  ["numbers in its titles", `Frequency,28\n2024,panel A\n"A, ""B""",,\nBits,1\n${CLEAN}`],
  ["a note below", `${CLEAN}\nSaved on Monday`],
  ["remarks beside", "1.5,2.5,-3.5,checked\n4.5,5.5,6.125"],
  ["semicolons and decimal commas", semicolons],
  ["sep=", `sep=;\r\n${semicolons}`],
  ["tabs", semicolons.replaceAll(";", "\t")],
  ["quotes", '"1,5","2,5","−3,5"\r"4,5","5,5","6,125"'],
  ["numpy.savetxt's spaces", "# 1 2 3\n1.5e+00 2.5e+00 -3.5e+00\n4.5e+00 5.5e+00 6.125e+00\n"],
  ["MATLAB's spaces", "   1.5   2.5  -3.5\n   4.5   5.5   6.125\n"],
  ["a header of names", `y0,y1,y2\n${CLEAN}`],
  ["pandas' header", `0,1,2\n${CLEAN}`],
  ["pandas' header and index", ",0,1,2\n0,1.5,2.5,-3.5\n1,4.5,5.5,6.125"],
  ["pandas' index", "0,1.5,2.5,-3.5\n1,4.5,5.5,6.125"],
  ["R's header and index", '"","V1","V2","V3"\n"1",1.5,2.5,-3.5\n"2",4.5,5.5,6.125'],
  ["a printed data frame", "   0 1 2\n0 1.5 2.5 -3.5\n1 4.5 5.5 6.125"],
  ["coordinates", "z/y,-0.1,0,0.1\n0.05,1.5,2.5,-3.5\n-0.05,4.5,5.5,6.125"],
  ["row labels", ",0,1,2\ntop,1.5,2.5,-3.5\nbottom,4.5,5.5,6.125"],
  ["an empty margin", ",1.5,2.5,-3.5\n,4.5,5.5,6.125"],
])("reads a table with %s", (_, text) => expect(read(text)).toEqual([4.5, 1.5, 5.5, 2.5, 6.125, -3.5]));

test.each([
  "7.5\n2.25\n3.0",
  "Phase\n7,5\n2,25\n3",
  "0\n7.5\n2.25\n3.0",
  ",0\n0,7.5\n1,2.25\n2,3.0",
  "0,7.5\n1,2.25\n2,3",
])("reads the single column %j", (text) => expect(read(text, { counts: [1, 3] })).toEqual([3, 2.25, 7.5]));

test("counting numbers that fit are phases", () => expect(read("0,1,2\n3,4,5")).toEqual([3, 0, 4, 1, 5, 2]));

test.each([
  ["", /empty/],
  ["1,2\n3,4\n5,6", /3 rows of 2 columns, but .* needs 2 rows of 3 columns; it looks transposed/],
  [`${CLEAN}7,8,9`, /has 3 rows of 3 columns/],
  ["1,2,3\n4,5", /^line 2: this row has 2 values/],
  ["1,,3\n4,5,6", /^line 1: cell 2 .* is empty/],
  ["n/a,2,3\n4,5,6", /^line 1: cell 1 .*"n\/a"/],
  ["1,2,3\n,5,6", /^line 2: cell 1 .* is empty/],
  ["1,2,3\n4,NaN,6", /^line 2: cell 2 .*"NaN"/],
  ["1,2,3\n4,1e999,6", /cell 2 must be a finite/],
  ["1,2,3\nnext panel\n4,5,6", /^line 2: cell 1/],
  ["1.5;1,234;3\n4;5;6", /one decimal mark/],
  ["0,1,2\n4.5,5.5,6.5", /looks like a header/],
  [`y2,y1,y0\n${CLEAN}`, /out of order/],
  ["1°,2°,3°\n4°,5°,6°", /is rad, but this row is in deg/],
  ["text\n".repeat(2000), /over 1000 lines/],
])("refuses table %#", (text, message) => expect(refusal(() => read(text)).message).toMatch(message));

test("refuses a column that reads two ways", () => {
  expect(refusal(() => read("0,90\n1,45\n2,10", { counts: [1, 3] })).message).toMatch(/sep=/);
  expect(read("sep=,\n0,90\n1,45\n2,10", { counts: [1, 3] })).toEqual([10, 45, 90]);
  expect(read("sep=;\n0,90\n1,45\n2,10", { counts: [1, 3] })).toEqual([2.1, 1.45, 0.9]);
});

test("state numbers and phases are checked against the states", () => {
  const states = uniformStates(1);
  expect(read("0,1,1\n0,0,1", { unit: "state", states })).toEqual([0, 0, 0, Math.PI, Math.PI, Math.PI]);
  expect(refusal(() => read("0,1,2\n0,0,1", { unit: "state", states }))).toMatchObject({ line: 1, column: 3 });
  expect(refusal(() => read("0,0,0\n0,90,180", { unit: "deg", states }))).toMatchObject({ line: 2, column: 2 });
  expect(refusal(() => read(CLEAN, { unit: "state" })).message).toMatch(/needs bits or states/);
});

test("state numbers tell apart states that share a phase", () => {
  const states = [1, 0].map((amplitude) => ({ amplitude, phase: "0 deg" }));
  const text = JSON.stringify({
    wavelength: 0.1,
    surface: { elements: [3, 2], states, phases: { file: "p.csv", unit: "state" } },
    bs: { position: [1e4, 0, 0] },
    user: { position: [1e4, 0, 0] },
    power: { transmitSnr: "90 dB" },
  });
  const scenario = parseScenario(text, { readFile: () => "0,1,1\n0,0,1" });
  expect(scenario.link.surface.stateNumbers).toEqual(Uint8Array.of(0, 0, 0, 1, 1, 1));
  // Half of the cells are off, and the rest are in phase.
  expect(configure(scenario.link).snr / exactSnr(scenario.link)).toBeCloseTo(1 / 4, 8);
  const inDegrees = applyOverrides(parseScenario(text, { readFile: () => "0,0,0\n0,0,0" }), [
    parseOverride("surface.phases.unit=deg"),
  ]);
  expect(inDegrees.link.surface.stateNumbers).toBeNull();
});

test("writes the top row first", () => {
  const values = [0, Math.PI / 3, Math.PI / 2, Math.PI];
  expect([...formatPhaseTable(values, [2, 2], "deg")]).toEqual(["60,180\n", "0,90\n"]);
  expect([...formatPhaseTable([0, 1, 2, 3], [2, 2], "state")]).toEqual(["1,3\n", "0,2\n"]);
  refusal(() => formatPhaseTable([NaN], [1, 1], "rad"));
  refusal(() => formatPhaseTable(values, [1, 1], "rad"));
});

test("what is written is read back", () => {
  const side = fc.integer({ min: 1, max: 4 });
  const phase = fc.oneof(fc.nat(3), fc.double({ min: -7, max: 7, noNaN: true }));
  const phases = fc.array(phase, { minLength: 16, maxLength: 16 });
  fc.assert(
    fc.property(side, side, phases, fc.constantFrom("deg", "rad"), (columns, rows, all, unit) => {
      const [values, counts] = [all.slice(0, columns * rows), [columns, rows] as const];
      const text = [...formatPhaseTable(values, counts, unit)].join("");
      expect(read(text, { counts, unit })).toEqual(values.map((value) => expect.closeTo(value, 13)));
    }),
    { numRuns: 2000 },
  );
});

test("any text gives a full table or a ScenarioError", () => {
  const text = fc.string({ unit: fc.constantFrom(...'012,,;. \t\n\n"a'), maxLength: 14 });
  const side = fc.integer({ min: 1, max: 2 });
  fc.assert(
    fc.property(text, side, side, (typed, columns, rows) => {
      try {
        return read(typed, { counts: [columns, rows] }).filter(Number.isFinite).length === columns * rows;
      } catch (error) {
        return error instanceof ScenarioError;
      }
    }),
    { numRuns: 2000 },
  );
});

test("the limit on a table's size grows with the surface, so that what export writes is read back", () => {
  // Its first character is binary, which is found just after its size is checked.
  const table = "\x01".padEnd(129e6, "1");
  const problem = (side: number) =>
    refusal(() => parsePhaseTable(table, { counts: [side, side], unit: "deg" })).message;
  expect(problem(100)).toMatch(/too large.*128000000/);
  expect(problem(3700)).toMatch(/not plain text/);
});
