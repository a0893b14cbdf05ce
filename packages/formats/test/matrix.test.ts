import fc from "fast-check";
import { expect, test } from "vitest";
import { readMatrix } from "../src/index.js";
import { damagedText, orRefused, refusal } from "./samples.js";

const read = (text, entries = "real", shapes = [[2, 2]]) => readMatrix(text, { shapes, entries });

test.each([
  "1+0i,0.5-0.25i\n-1,2e-1i",
  " (1+0j)  (5.0e-01-2.5e-01j)\n (-1+0j)  (0+2e-1j)",
  "(1+0j) (0.5+-0.25j)\n(-1+0j) 0.2j",
  "   1.0000 + 0.0000i   0.5000 - 0.2500i\n  -1.0000 + 0.0000i   0.0000 + 0.2000i",
  "a;b\n1;0,5-j0,25\n-1;j0,2",
])("reads the complex numbers %j", (text) => {
  const { re, im } = read(text, "complex");
  expect([...re, ...im]).toEqual([1, 0.5, -1, 0, 0, -0.25, 0, 0.2]);
});

test.each([
  "FALSE,TRUE\nTRUE,TRUE",
  ",0,1\n0,False,True\n1,True,True",
  "Panel A\r\n01\r\n11",
  "2024\tA\n0\t1\n1\t1",
  "0,1,true\n1,1,false",
])("reads the whole numbers %j", (text) => expect([...read(text, "whole").re]).toEqual([0, 1, 1, 1]));

test("the first shape that fits is taken, and null takes any count", () => {
  const shapes = [
    [2, 2],
    [4, 1],
    [null, 3],
  ];
  expect(read("1,5\n2,5\n3,5\n4", "real", shapes)).toMatchObject({ rows: 4, re: Float64Array.of(1.5, 2.5, 3.5, 4) });
  expect(read("0,1,2\n7,8,9\n4,5,6", "real", shapes)).toMatchObject({ rows: 2, columns: 3 });
});

test.each([
  ["1+0i,1-1i\n2i,-1+1i", /^line 1: cell 1 .*"1\+0i"/],
  ["Panel\ny0,y1\nTRUE,FALSE\nTRUE,TRUE", /^line 3: cell 1 .*"TRUE"/],
  ["!0x3E", /^line 1: cell 1 .*"!0x3E"/],
  ["1+1i,2+1i\n-1,1+1i\n", /^line 1: cell 1/],
  ["NaN,NaN\n1,2", /^line 1: cell 1 .*"NaN"/],
  ["on,off\noff,on", /^line 1: the table has no rows of numbers.*"on"/],
  ["# only a comment", /no rows of numbers/],
])("names the first bad row of %j, and never calls it empty", (text, message) => {
  expect(refusal(() => read(text))).toMatch(message);
});

test("a full-width digit is no unit", () => expect(read("０,1\n1,1").units).toEqual({}));

test("a spreadsheet's negative in brackets is never read as positive", () => {
  expect(refusal(() => read("1i,1\n1,(1)", "complex"))).toMatch(/"\(1\)"/);
});

test("a row of digits that is too long has no index", () => {
  expect(refusal(() => read("001\n110\n211", "whole", [[3, 2]]))).toMatch(/3 rows of 3 columns/);
});

test.each([
  ["quoted text", `${'"a ""b"", c",'.repeat(7000)}\n`.repeat(100), /^line 4\d: .*characters that are not numbers/],
  ["empty cells", '"",""\n'.repeat(1e5).replaceAll(",", ",".repeat(20)), /^line 41667: .*empty cells/],
  ["comments", "#\n".repeat(2e6), /^line 1000001: .*blank lines and comments/],
])("a flood of %s is refused early in the file", (_, text, message) =>
  expect(refusal(() => read(text))).toMatch(message),
);

test.each([
  ["complex", "1+0i,0.5-0.25i\n-1,2i\n"],
  ["whole", "TRUE,FALSE\nTRUE,TRUE\n"],
  ["whole", "01\n11\n"],
])("any damage to %s entries gives a full matrix or a FormatError", (entries, clean) => {
  fc.assert(
    fc.property(damagedText(clean), (text) => {
      const matrix = orRefused(() =>
        read(text, entries, [
          [2, 2],
          [null, 4],
          [4, null],
        ]),
      );
      return !matrix || (matrix.re.length % 4 === 0 && matrix.re.every(Number.isFinite));
    }),
    { numRuns: 300 },
  );
});
