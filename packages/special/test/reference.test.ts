import { expect, test } from "vitest";
import * as special from "../src/index.js";
import legendre from "./cases/elliptic.json";
import mpmath from "./cases/mpmath.json";

const epsilons = (got, want) => Math.abs(got / want - 1) / Number.EPSILON;

// mpmath.json holds [function, arguments, value], computed with mpmath 1.3 at 60 digits.
test.each(mpmath)("%s(%j)", (name, args, want) => {
  expect(epsilons(special[name](...args), want)).toBeLessThan(16);
});

test("F and E for m > 1, m < 0 and m near 1", () => {
  for (const [name, phi, m, want] of legendre) expect(epsilons(special[name](phi, m), want)).toBeLessThan(16);
});

test("R_J's principal value equals Carlson's published figure", () => {
  expect(special.carlsonRJ(2, 3, 4, -0.5)).toBeCloseTo(0.24723819703052, 13);
  expect(special.carlsonRJ(2, 3, 4, -5)).toBeCloseTo(-0.12711230042964, 13);
});

test("ln Γ at whole and half numbers", () => {
  expect(special.logGamma(0.5)).toBeCloseTo(Math.log(Math.PI) / 2, 14);
  expect(special.logGamma(1)).toBeCloseTo(0, 14);
  expect(special.logGamma(21)).toBeCloseTo(Math.log(2432902008176640000), 13);
});
