import { expect, test } from "vitest";
import { ConvergenceError, gradedPoints, integrate, integrate2d } from "../src/index.js";

test.each([
  ["a smooth function", Math.sin, 0, Math.PI, [], 2],
  ["reversed ends", Math.sin, Math.PI, 0, [], -2],
  ["an end-point singularity", (x) => x ** -0.5, 0, 1, [], 2],
  ["a logarithm", Math.log, 0, 1, [], -1],
  ["a kink at a break point", (x) => Math.abs(x - 0.3), 0, 1, [0.3], 0.29],
  ["an unmarked step", (x) => (x < 0.49 ? 1 : 0), 0, 1, [], 0.49],
  ["a slow tail", (x) => x ** -1.5, 1, Infinity, [], 2],
  ["the whole line", (x) => 1 / (1 + x * x), -Infinity, Infinity, [], Math.PI],
  [
    "a needle on a wide range",
    (x) => Math.exp(-(((x - 3) / 1e-3) ** 2)),
    -1e6,
    1e6,
    gradedPoints(3, 1e-3, 2e6),
    1e-3 * Math.sqrt(Math.PI),
  ],
])("%s is within the tolerance and its own error estimate", (_, f, from, to, breakPoints, want) => {
  const { value, error } = integrate(f, from, to, { breakPoints });
  expect(Math.abs(value / want - 1)).toBeLessThan(1e-10);
  expect(Math.abs(value - want)).toBeLessThanOrEqual(error + 1e-13 * Math.abs(want));
});

test("a divergent integral throws rather than returns", () => {
  expect(() => integrate((x) => 1 / x, 0, 1)).toThrow(ConvergenceError);
  expect(() => integrate(() => NaN, 0, 1)).toThrow(/must be finite/);
  expect(() => integrate(Math.sin, NaN, 1)).toThrow(/from/);
});

test("an integral that cancels to zero converges with an absolute tolerance", () => {
  expect(integrate(Math.cos, 0, Math.PI, { absoluteTolerance: 1e-12 }).value).toBeCloseTo(0, 12);
});

test("two dimensions: the plane, and a triangle", () => {
  const line = { from: -Infinity, to: Infinity };
  expect(integrate2d((x, y) => (1 + x * x + y * y) ** -2, line, line).value).toBeCloseTo(Math.PI, 9);
  const triangle = integrate2d(
    (x, y) => x * y,
    { from: 0, to: 1 },
    (x) => ({ from: 0, to: x }),
  );
  expect(triangle.value).toBeCloseTo(1 / 8, 14);
  expect(triangle.error).toBeLessThan(1e-10 / 8);
});
