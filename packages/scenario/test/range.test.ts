import fc from "fast-check";
import { expect, test } from "vitest";
import { parseInterval, parseRange, ScenarioError, type QuantityKind } from "../src/index.js";
import { refusal } from "./samples.js";

test.each<[QuantityKind, string, number[]]>([
  ["length", "-1..2:4", [-1, 0, 1, 2]],
  ["length", "0.1..0.5:5", [0.1, 0.2, 0.3, 0.4, 0.5]],
  ["length", "−1 .. −3 : 3", [-1, -2, -3]],
  ["length", "50cm..1.5m:3", [0.5, 1, 1.5]],
  ["length", "1..3λ:3", [0.5, 1, 1.5]],
  ["length", "1,5..2,5:2", [1.5, 2.5]],
  ["length", "1,5;2,5", [1.5, 2.5]],
  ["length", "1,2,5", [1, 2, 5]],
  ["length", "0.5", [0.5]],
  ["number", "10..1000:3:LOG", [10, 100, 1000]],
  ["frequency", "27..29GHz:3", [27e9, 28e9, 29e9]],
  ["frequency", "27,28,29GHz", [27e9, 28e9, 29e9]],
  ["frequency", "900MHz, 3.5GHz", [9e8, 3.5e9]],
  ["angle", "0..pi/2:2", [0, Math.PI / 2]],
])("reads the %s range %s", (kind, text, values) =>
  expect(parseRange(kind, text, { wavelength: 0.5 })).toEqual(values),
);

test.each([
  ["1:2:10", /such as 1\.\.9:5/],
  ["1..10", /FROM\.\.TO:COUNT/],
  ["1...5:3", /FROM\.\.TO:COUNT/],
  ["1..2:0", /COUNT/],
  ["1..2:1", /at least 2/],
  ["1..2:0.5", /COUNT/],
  ["1..2:1e15", /to 10000000/],
  ["0..1:3:log", /one sign/],
  ["10cm..50:3", /no unit on 50/],
  ["3,5m", /ambiguous comma/],
  ["1,5, 2,5", /ambiguous comma/],
  ["1,05", /ambiguous comma/],
  ["1,,2", /empty/],
])("refuses %s", (text, message) => expect(refusal(() => parseRange("length", text)).message).toMatch(message));

test("reads an interval", () => {
  expect(parseInterval("length", "-30..30")).toEqual([-30, 30]);
  expect(parseInterval("length", "50..10cm")).toEqual([0.1, 0.5]);
  expect(parseInterval("length", "2")).toEqual([2, 2]);
  for (const text of ["1..2:3", "1,5", "1..2..3"]) refusal(() => parseInterval("length", text));
});

test("a range has its count, its exact ends and its order", () => {
  const end = fc.double({ min: 1e-9, max: 1e12, noNaN: true });
  fc.assert(
    fc.property(end, end, fc.integer({ min: 2, max: 200 }), fc.constantFrom("", ":log"), (from, to, count, mode) => {
      const values = parseRange("length", `${from}..${to}:${count}${mode}`);
      expect([values.length, values[0], values.at(-1)]).toEqual([count, from, to]);
      values
        .slice(1)
        .forEach((value, i) => expect(Math.sign(to - from) * (value / values[i] - 1)).toBeGreaterThan(-1e-13));
    }),
  );
});

test("any text gives finite numbers or a ScenarioError", () => {
  const piece = fc.constantFrom(..."0 1 25 .. . , ; : :3 :log - m λ".split(" "), " ");
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.string({ unit: piece, maxLength: 6 })), fc.boolean(), (text, interval) => {
      try {
        const values = (interval ? parseInterval : parseRange)("length", text, { wavelength: 0.1 });
        return values.length > 0 && values.every(Number.isFinite);
      } catch (error) {
        return error instanceof ScenarioError;
      }
    }),
    { numRuns: 10_000 },
  );
});
