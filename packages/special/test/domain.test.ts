import fc from "fast-check";
import { expect, test } from "vitest";
import * as s from "../src/index.js";

test.each([
  [() => s.ellipticF(1, 2), /ellipticF: phi = 1, but with m = 2 .* ≤ 0\.785/],
  [() => s.ellipticE(3.1, 2), /ellipticE: phi = 3.1/],
  [() => s.ellipticF(NaN, 0), /ellipticF: phi = NaN/],
  [() => s.completeEllipticK(1.5), /completeEllipticK: m = 1.5, but .* m ≤ 1/],
  [() => s.carlsonRF(-1, 1, 1), /carlsonRF: x = -1, but .* at least 0/],
  [() => s.carlsonRF(0, 0, 1), /at most one/],
  [() => s.carlsonRD(1, 1, 0), /carlsonRD: z = 0/],
  [() => s.carlsonRC(1, 0), /carlsonRC: y = 0/],
  [() => s.carlsonRJ(1, 1, 1, 0), /carlsonRJ: p = 0/],
  [() => s.completeEllipticK(Infinity), /m ≤ 1/],
  [() => s.ellipticF(Infinity, 2), /ellipticF: m = 2/],
  [() => s.ellipticF(Infinity, -Infinity), /no limit/],
  [() => s.logGamma(0), /logGamma: x = 0/],
])("error %# names the function, the value and the rule", (call, message) => {
  expect(call).toThrow(message);
});

test("divergent integrals are infinite", () => {
  expect([s.completeEllipticK(1), s.ellipticF(-2, 1), s.completeEllipticPi(1, 0.5)]).toEqual([
    Infinity,
    -Infinity,
    Infinity,
  ]);
});

test.each([
  ["completeEllipticK", [-Infinity], 0],
  ["completeEllipticE", [-Infinity], Infinity],
  ["completeEllipticPi", [0.5, -Infinity], 0],
  ["completeEllipticPi", [-Infinity, 0.5], 0],
  ["completeEllipticPi", [Infinity, 0.5], 0],
  ["ellipticF", [7, -Infinity], 0],
  ["ellipticF", [-Infinity, 0.5], -Infinity],
  ["ellipticE", [-1, -Infinity], -Infinity],
  ["ellipticE", [0, -Infinity], 0],
  ["ellipticE", [Infinity, 1], Infinity],
  ["ellipticPi", [0.5, 4, -Infinity], 0],
  ["ellipticPi", [-Infinity, 1, 0.5], 0],
  ["ellipticPi", [0.5, Infinity, 0.5], Infinity],
  ["carlsonRF", [0, 1, Infinity], 0],
  ["carlsonRD", [Infinity, 1, 1], 0],
  ["carlsonRC", [1, -Infinity], 0],
  ["carlsonRJ", [1, 2, 3, Infinity], 0],
  ["logGamma", [Infinity], Infinity],
])("%s(%s) is the limit, %d", (name, args, limit) => {
  expect(s[name](...args)).toBe(limit);
  const near = s[name](...args.map((value) => Math.max(-1e20, Math.min(1e20, value))));
  if (limit === 0) expect(near).toBeCloseTo(0, 7);
  else expect(near * Math.sign(limit)).toBeGreaterThan(1e9);
});

test("the rounded edge of m > 1 is inside the domain, where F = K(1/m)/√m", () => {
  fc.assert(
    fc.property(fc.double({ min: 1.1, max: 1e6, noNaN: true }), (m) => {
      expect(s.ellipticF(Math.asin(1 / Math.sqrt(m)), m) * Math.sqrt(m)).toBeCloseTo(s.completeEllipticK(1 / m), 6);
    }),
  );
});

test("any doubles give a number or a DomainError, never NaN", () => {
  const functions = Object.values(s).filter((f) => f !== s.DomainError);
  fc.assert(
    fc.property(
      fc.constantFrom(...functions),
      fc.array(fc.oneof(fc.double(), fc.constantFrom(0, 1, Infinity, -Infinity)), { minLength: 4, maxLength: 4 }),
      (f, args) => {
        try {
          return !Number.isNaN(f(...args));
        } catch (error) {
          return error instanceof s.DomainError;
        }
      },
    ),
    { numRuns: 20_000 },
  );
});
