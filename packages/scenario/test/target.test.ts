import { expect, test } from "vitest";
import { parseTarget } from "../src/index.js";
import { refusal } from "./samples.js";

test.each([
  ["45dB", 45],
  ["0", 0],
  ["-50dBm", 40],
  ["-80 dBW", 40],
  ["1 µW", 60],
])("reads %s over a noise of -90 dBm", (text, snrDb) => {
  expect(parseTarget(text, { noise: 1e-12 })).toBeCloseTo(snrDb, 12);
});

test.each([
  ["45", /^--target needs a unit/],
  ["45 m", /or a received power/],
  ["-50dBm", /gives only power.transmitSnr/],
])("refuses %s", (text, message) => {
  expect(refusal(() => parseTarget(text, { noise: null }, { name: "--target" })).message).toMatch(message);
});
