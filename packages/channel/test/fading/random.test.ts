import { expect, test } from "vitest";
import { randomOf } from "../../src/fading/random.js";
import { expectMean, mean } from "./twin.js";

test("Gaussians follow the bell, out into both tails", () => {
  const [values, counts] = [new Float64Array(4e6), new Array(90).fill(0)];
  randomOf(1, 2).gaussians(values);
  for (const value of values) counts[Math.floor(10 * value) + 45]++;
  const bell = (x) => Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);
  const misses = counts.slice(0, 90).map((count, k) => {
    const wanted =
      0.1 * values.length * mean(Array.from({ length: 50 }, (_, j) => bell((k - 45 + (j + 0.5) / 50) / 10)));
    return (count - wanted) ** 2 / wanted;
  });
  // χ² with 90 degrees of freedom is above 149 once in 10,000.
  expect(90 * mean(misses)).toBeLessThan(149);
});

test.each([
  ["draws", (k) => randomOf(0, k)],
  ["seeds", (k) => randomOf(k, 0)],
  ["draws and seeds that trade places", (k) => (k % 2 ? randomOf(k >> 1, 1e6) : randomOf(1e6, k >> 1))],
])("the first numbers of neighbouring %s have nothing in common", (_, randomAt) => {
  const firsts = Array.from({ length: 20_000 }, (_, k) => randomAt(k).uniform() - 0.5);
  const products = (lag) => firsts.slice(lag).map((value, k) => value * firsts[k]);
  expectMean(firsts, 0);
  expectMean(products(0), 1 / 12);
  expectMean(products(1), 0);
  expectMean(products(2), 0);
});
