import { expect, it } from "vitest";
import { formatCounts, formatDb, formatGainDb, formatQuantity, formatSize } from "../src/index.js";

it("writes quantities with the prefix that suits them", () => {
  expect(formatQuantity(28e9, "Hz")).toBe("28 GHz");
  expect(formatQuantity(999_999, "Hz")).toBe("1 MHz");
  expect(formatQuantity(3.6e7, "m")).toBe("36000 km");
  expect(formatSize([0.5, 0.022])).toBe("0.5 m × 22 mm");
  expect(formatCounts([1_024_000, 512])).toBe("1,024,000 × 512");
});

it("writes decibels, and words where there is no number", () => {
  expect([-0.001, -Infinity, Infinity, NaN, null].map((value) => formatDb(value))).toEqual([
    "0.00 dB",
    "no signal",
    "unbounded",
    "n/a",
    "n/a",
  ]);
  expect([1.234, -1.234, NaN].map(formatGainDb)).toEqual(["+1.23 dB", "-1.23 dB", ""]);
});
