import { expect, test } from "vitest";
import { fadingChart } from "../src/index.js";
import { draw } from "./drawing.js";

// The SNR of rank k is k/1000, so the chance of a lower one is that SNR itself.
const SNRS = Float64Array.from({ length: 999 }, (_, k) => (999 - k) / 1000);
const chartOf = (changes, snrs = SNRS) =>
  fadingChart({
    snrs,
    answer: { draws: snrs.length, knowledge: "instant", lineOfSightDb: 1, targetDb: null, outage: null, ...changes },
  });

test("the curve is the distribution, from ten draws in, and the outage lies on it", async () => {
  const spec = chartOf({ targetDb: -10, outage: 0.1 });
  const { items, texts } = await draw(spec);
  const line = items("line");
  for (const { datum } of line) expect(datum.x).toBeCloseTo(10 * Math.log10(datum.chance), 9);
  expect([line[0].datum.chance, line.at(-1).datum.chance]).toEqual([0.01, 0.99]);
  expect(spec.datasets.points[0]).toMatchObject({ low: 10 * Math.log10(0.004), high: 10 * Math.log10(0.016) });
  const [[mark], [first, last]] = [items("symbol"), [line[0], line.at(-1)]];
  expect((mark.x - first.x) / (last.x - first.x)).toBeCloseTo((mark.y - first.y) / (last.y - first.y), 6);
  expect(texts()).toEqual(["Without fading, 1.00 dB", "Target, -10.00 dB"]);
});

test("a level far from the draws goes in the note", async () => {
  const { texts } = await draw(chartOf({ lineOfSightDb: 90 }));
  expect(texts()).toEqual([]);
  expect(texts("title-text")[0]).toContain("90.00 dB, is off the scale");
});

test.each([
  [[0, 0, 0], ["No signal"]],
  [[2, 2], []],
  [[0, 0, 0, 0, 0, 0, 1, 1, 1, 1.1, 1.2], ["Without fading, 1.00 dB"]],
])("draws of %j can be drawn", async (snrs, wanted) => {
  expect((await draw(chartOf({}, Float64Array.from(snrs)))).texts()).toEqual(wanted);
});
