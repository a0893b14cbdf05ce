// What lies between a panel's end and its first node. Every expected value is a closed form.
import fc from "fast-check";
import { expect, test } from "vitest";
import { ConvergenceError, integrate, integrate2d } from "../src/index.js";

function expectWithin({ value, error }, want) {
  expect(Math.abs(value / want - 1)).toBeLessThan(1e-10);
  expect(Math.abs(value - want)).toBeLessThanOrEqual(error + 1e-13 * Math.abs(want));
}

const kink = (at) => (at * at + (1 - at) ** 2) / 2;

test.each([0.499, 0.501, 0.2499, 0.75001, 0.001, 0.9999])("a kink and a step at %d are seen", (at) => {
  expectWithin(
    integrate((x) => Math.abs(x - at), 0, 1),
    kink(at),
  );
  expectWithin(
    integrate((x) => (x < at ? 1 : 2), 0, 1),
    2 - at,
  );
});

test("a kink is seen at any distance from an end, a middle or a break point", () => {
  const near = fc.tuple(
    fc.constantFrom(0, 0.125, 0.3, 0.5, 1),
    fc.constantFrom(-1, 1),
    fc.integer({ min: 200, max: 900 }),
  );
  fc.assert(
    fc.property(near, ([point, sign, power]) => {
      const at = point + sign * 10 ** (-power / 100);
      fc.pre(at > 0 && at < 1);
      const { value } = integrate((x) => Math.abs(x - at), 0, 1, { breakPoints: [0.3] });
      expect(Math.abs(value / kink(at) - 1)).toBeLessThan(1e-10);
    }),
  );
});

test.each([
  ["on a wide range", (x) => Math.exp(-Math.abs(x)), -1e6, 1e6, [0], 2],
  ["on a vast range", (x) => Math.exp(-x * x), -1e30, 1e30, [0], Math.sqrt(Math.PI)],
  ["off the origin", (x) => Math.exp(-((x - 700) ** 2)), -1e6, 1e6, [700], Math.sqrt(Math.PI)],
  ["at an end", (x) => Math.exp(-x), 0, 1e9, [], 1],
  ["beside an end", (x) => x * Math.exp(-x), 0, 1e9, [], 1],
  ["on a background", (x) => 1 + 1e9 * Math.exp(-1e9 * Math.abs(x)), -1, 1, [0], 4],
  ["upside down", (x) => 1 - Math.exp(-1e5 * Math.abs(x)), -1, 1, [0], 2 - 2e-5],
  ["on the whole line", (x) => Math.exp(-1e12 * Math.abs(x)), -Infinity, Infinity, [0], 2e-12],
  ["far along the whole line", (x) => Math.exp(-Math.abs(x - 1e5)), -Infinity, Infinity, [1e5], 2],
])("a named peak is found %s", (_, f, from, to, breakPoints, want) => {
  expectWithin(integrate(f, from, to, { breakPoints }), want);
});

test("a named peak that doubles cannot resolve is an error, not 0", () => {
  expect(() => integrate((x) => Math.exp(-1e7 * Math.abs(x - 1e6)), 0, 2e6, { breakPoints: [1e6] })).toThrow(
    ConvergenceError,
  );
});

test.each([
  // Si(1) + cos 1 − 1.
  ["noise", (x) => (1 - Math.cos(x)) / (x * x), 0, 1, 0.946083070367183 + Math.cos(1) - 1],
  ["a division by zero", (x) => x / (Math.exp(x) - 1), 0, Infinity, Math.PI ** 2 / 6],
  ["an overflow", (x) => x ** 12 * Math.exp(-x), 0, Infinity, 479001600],
  ["a strong singularity", (x) => x ** -0.9, 0, 1, 10],
  ["a singularity away from 0", (x) => Math.log(1 - x), 0, 1, -1],
])("%s close to an end does no harm", (_, f, from, to, want) => {
  expect(integrate(f, from, to).value / want).toBeCloseTo(1, 9);
});

test("the function is never evaluated at an end or a break point, and every evaluation is counted", () => {
  const points: number[] = [];
  const f = (x) => (points.push(x), Math.log(Math.abs(x - 2)));
  expect(integrate(f, 1, 3, { breakPoints: [2] }).evaluations).toBe(points.length);
  expect(points.filter(Number.isInteger)).toEqual([]);
});

test("two dimensions: kinks in both, and a named peak", () => {
  const unit = { from: 0, to: 1 };
  expectWithin(
    integrate2d((x, y) => Math.abs(x - 0.499) * Math.abs(y - 0.001), unit, unit),
    kink(0.499) * kink(0.001),
  );
  const wide = { from: -1e6, to: 1e6, breakPoints: [0] };
  expectWithin(
    integrate2d((x, y) => Math.exp(-Math.abs(x) - Math.abs(y)), wide, wide),
    4,
  );
});
