import { expect, test } from "vitest";
import { angularSpan, diskRadii, fieldRegion, planarArray, rayleighDistance } from "../src/index.js";

const array = planarArray([6, 8], 0.5);

test("a 3 m by 4 m surface", () => {
  expect(diskRadii(array)).toEqual({ inner: 1.5, outer: 2.5 });
  expect(rayleighDistance(array, 0.1)).toBeCloseTo(500, 10);
  expect([21, 23, 501].map((r) => fieldRegion(array, 0.1, r))).toEqual([
    "reactive-near-field",
    "radiating-near-field",
    "far-field",
  ]);
});

test("a point level with the top end spans 45°, all of it below", () => {
  expect(angularSpan(array, [4, 0, 2])).toEqual({ lower: Math.PI / 4, upper: 0 });
  expect(angularSpan(array, [3, -1.5, 0], 0)).toEqual({ lower: 0, upper: Math.PI / 4 });
});
