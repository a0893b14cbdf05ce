import { expect, test } from "vitest";
import { arraySize, axisOffsets, countsForSize, elementPosition, planarArray, rowAxis } from "../src/index.js";

test("odd and even sides are centred, and z runs fastest", () => {
  const array = planarArray([2, 3], [1, 10]);
  expect([...axisOffsets(array, 0)]).toEqual([-0.5, 0.5]);
  expect([...axisOffsets(array, 1)]).toEqual([-10, 0, 10]);
  expect(elementPosition(array, 2)).toEqual([0, -0.5, 10]);
  expect(arraySize(array)).toEqual([2, 30]);
});

test("a size gives the nearest count, at least one", () => {
  expect(countsForSize([1.26, 0.01], 0.1)).toEqual([13, 1]);
});

test("rows are told from planes and from one element", () => {
  expect(
    [
      [1, 5],
      [5, 1],
      [5, 5],
      [1, 1],
    ].map((counts) => rowAxis(planarArray(counts, 1))),
  ).toEqual([1, 0, null, null]);
});

test.each([NaN, -1, 0, 1.5])("a count of %d is refused by name", (count) => {
  expect(() => planarArray(count, 1)).toThrow(/counts must be a whole number/);
});
