import fc from "fast-check";
import { expect, test } from "vitest";
import { isTouchstone, readTouchstone } from "../src/index.js";
import { damagedText, orRefused, refusal } from "./samples.js";

const near = (values) => values.map((value) => expect.closeTo(value, 6));
const PORT = { frequencies: [2e9, 2.5e9], magnitudes: [1, 0.1], phases: [Math.PI / 2, Math.PI] };
const CLEAN = "! a cell\n# GHz S MA R 50\n2 1 90\n2.5 0.1 180\n";

test.each([
  CLEAN,
  "# mhz s db r 377 ! lower case\r\n2000\t0\t90 ! a remark\r\n! Port Impedance 377 0\r\n2500\t-20\t180",
  "#RI R 50.0 S Hz\n2e9 0 1\n2.5E+09 -0.1 0",
  "# S\n# Hz\n2 1 90\n2,5 0,1 180",
  "[Version] 2.0\n# GHz S MA R 50\n[Number of Ports] 1\n[Number of Frequencies] 2\n[Reference]\n50\n[Network Data]\n2 1 90\n2.5 0.1 180\n[End]",
])("reads file %#", (text) => {
  expect(isTouchstone(text)).toBe(true);
  expect(readTouchstone(text)).toEqual({ ...PORT, magnitudes: near(PORT.magnitudes), phases: near(PORT.phases) });
});

test("a table's commented header is no option line", () => {
  expect(isTouchstone("# GHz, dB, deg\n1,2,3")).toBe(false);
  expect(isTouchstone("# frequency magnitude phase\n1 2 3")).toBe(false);
});

test.each([
  ["2 1 90", /^line 1: .*option line/],
  ["# GHz S MA R 50", /no lines of data/],
  ["# GHz Z MA R 50\n2 1 90", /Z-parameters/],
  ["# GHz S XY R 50\n2 1 90", /"XY"/],
  ["# GHz S MA R 50\n2 1 0 0 0 0 0 1 0", /^line 2: .*9 values.*\.s1p/],
  [`${CLEAN}3 0.5`, /^line 5: .*2 values/],
  [`${CLEAN}2.5 1 0`, /^line 5: .*must rise/],
  ["# GHz S MA R 50\n2 -3 90", /negative/],
  ["# GHz\n[Number of Frequencies] 2\n2 1 90", /promises 2/],
])("refuses file %#", (text, message) => expect(refusal(() => readTouchstone(text))).toMatch(message));

test("any damage gives finite samples or a FormatError", () => {
  fc.assert(
    fc.property(damagedText(CLEAN), (text) =>
      Object.values(orRefused(() => readTouchstone(text)) ?? {})
        .flat()
        .every(Number.isFinite),
    ),
    { numRuns: 500 },
  );
});
