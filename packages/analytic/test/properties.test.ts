import { CHANNEL_LIMITS, directSumSnr, uniformStates } from "@xlirs/channel";
import { createPose, toWorld } from "@xlirs/geometry";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as analytic from "../src/index.js";
import { expectAtMost, expectClose, exponents, linkOf, logUniform, points, surfaces } from "./links.js";

const { asymptoticSnr, closedFormSnr, farFieldSnr, formulaObstacle, integralSnr, snrBounds } = analytic;

function results(link) {
  const values = [integralSnr(link), ...Object.values(snrBounds(link)), farFieldSnr(link)];
  if (formulaObstacle(link, "limit") === null) values.push(asymptoticSnr(link));
  if (formulaObstacle(link, "closedForm") === null) values.push(closedFormSnr(link));
  return values;
}

function expectScaled(link, other, factor, tolerance) {
  const [actual, expected] = [results(link), results(other)];
  expect(actual).toHaveLength(expected.length);
  expected.forEach((value, i) => {
    if (value === Infinity) expect(actual[i]).toBe(Infinity);
    else expectClose(actual[i], factor * value, tolerance);
  });
}

const anywhere = points(1e-3, 3.6e7);

describe("every formula", () => {
  it("is reciprocal", () => {
    fc.assert(
      fc.property(surfaces(1, 1e5), anywhere, anywhere, (surface, a, b) =>
        expectScaled(linkOf(surface, a, b), linkOf(surface, b, a), 1, 2e-10),
      ),
      { numRuns: 60 },
    );
  });

  it("is the same in any pose", () => {
    const near = points(1, 100);
    fc.assert(
      fc.property(surfaces(1, 1e3), near, near, near, near, (surface, bs, user, position, normal) => {
        const pose = createPose({ position, normal });
        const moved = linkOf({ ...surface, position, normal }, toWorld(pose, bs), toWorld(pose, user));
        expectScaled(moved, linkOf(surface, bs, user), 1, 2e-10);
      }),
      { numRuns: 60 },
    );
  });

  it.each([40, [1, 40]])(
    "applies gains and efficiency, and ignores states, phases and a direct path: %j",
    (elements) => {
      const count = Array.isArray(elements) ? 40 : 1600;
      const surface = { elements, efficiency: 0.7, states: uniformStates(1), phases: new Float64Array(count) };
      const link = linkOf(surface, { position: [3, 0, 0], gain: 5 }, { position: [3, 0, 0], gain: 2 });
      expectScaled(link, linkOf({ elements }, [3, 0, 0], [3, 0, 0]), 7, 1e-14);
      const apart = linkOf({ elements }, [3, 0, 0], [5, 1, 0]);
      expectScaled({ ...apart, direct: { transmission: 1 } }, apart, 1, 0);
    },
  );

  it.each([
    [
      [-1, 0, 0],
      [2, 0, 0],
    ],
    [
      [2, 1, 0],
      [0, 0, 0],
    ],
    [
      [0, 1, 1],
      [-3, 0, 0],
    ],
  ])("is exactly 0 with an end behind the surface: %j, %j", (bs, user) => {
    for (const surface of [{ elements: 9, q: 0 }, { elements: [1, 9] }, { elements: 1 }]) {
      expect(new Set(results(linkOf(surface, bs, user)))).toEqual(new Set([0]));
      expect(new Set(results(linkOf(surface, { position: bs, antennas: 2 }, user)))).toEqual(new Set([0]));
    }
    expect(analytic.rowLimitClosedForm(linkOf({ elements: [9, 1] }, bs, user))).toBe(0);
  });
});

describe("the integral", () => {
  it("lies between the bounds, which lie under the limit, on any link that can be made", () => {
    const { minLength, maxLength, elementsPerSide } = CHANNEL_LIMITS;
    const [point, pitch] = [points(minLength, maxLength), logUniform(minLength, 1e3)];
    const parts = [surfaces(2, elementsPerSide), fc.tuple(pitch, pitch), point, point, fc.integer({ min: 0, max: 5 })];
    fc.assert(
      fc.property(...parts, (surface, spacing, position, user, kind) => {
        const bs = { position: kind === 0 ? user : position, antennas: kind === 1 ? 2 : 1 };
        const link = linkOf({ ...surface, spacing }, bs, user);
        const [{ lower, upper }, integral] = [snrBounds(link), integralSnr(link)];
        expectAtMost(0, lower);
        expectAtMost(lower, integral);
        expectAtMost(integral, upper);
        if (kind !== 1) expectAtMost(upper, asymptoticSnr(link));
      }),
      { numRuns: 150 },
    );
  });

  it("grows with size toward the limit", () => {
    const near = points(0.5, 5);
    fc.assert(
      fc.property(logUniform(0.5, 20), near, near, fc.boolean(), (q, bs, user, isRow) => {
        const links = [2, 30, 1e3, 1e5, 9e7].map((n) => linkOf({ elements: [isRow ? 1 : n, n], q }, bs, user));
        const snrs = [...links.map((link) => integralSnr(link)), asymptoticSnr(links[0])];
        snrs.slice(1).forEach((snr, i) => expectAtMost(snrs[i], snr));
        expectClose(snrs[4], snrs[5], 1e-4);
      }),
      { numRuns: 20 },
    );
  });

  it("tends to the far-field law as the terminals recede", () => {
    const far = points(1e7, 4e7);
    fc.assert(
      fc.property(surfaces(1, 30), far, far, fc.constantFrom(1, 4), (surface, position, user, antennas) => {
        const link = linkOf(surface, { position, antennas }, user);
        expectClose(integralSnr(link), farFieldSnr(link), 1e-9);
      }),
    );
  });

  it("is the sum itself for one element", () => {
    fc.assert(
      fc.property(exponents, points(0.01, 1), points(0.01, 1), (q, bs, user) => {
        const link = linkOf({ elements: 1, q }, bs, user);
        expectClose(integralSnr(link), directSumSnr(link), 1e-12);
      }),
    );
  });
});
