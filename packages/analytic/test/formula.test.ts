import { planarArray } from "@xlirs/geometry";
import { ArgumentError } from "@xlirs/geometry/checks";
import { describe, expect, it } from "vitest";
import * as analytic from "../src/index.js";
import { linkOf } from "./links.js";

const functions = {
  integral: analytic.integralSnr,
  bounds: analytic.snrBounds,
  closedForm: analytic.closedFormSnr,
  limit: analytic.asymptoticSnr,
  farField: analytic.farFieldSnr,
};
const [front, aside] = [
  [5, 0, 0],
  [5, 1, 0],
];
const horn = { position: front, gain: 10, pattern: "horn" };
const square = linkOf({ elements: 9 }, front, front);

describe("formulaObstacle", () => {
  it.each([
    ["equal distances", square, [], null],
    ["a row", linkOf({ elements: [9, 1] }, aside, front), [], null],
    [
      "a horn at the base station",
      linkOf({ elements: 9 }, horn, front),
      ["integral", "bounds", "closedForm", "limit"],
      /horn/,
    ],
    ["a horn at the user", linkOf({ elements: 9 }, front, horn), ["integral", "bounds", "closedForm", "limit"], /horn/],
    [
      "antennas",
      linkOf({ elements: 9 }, { position: front, antennas: 2 }, front),
      ["closedForm", "limit"],
      /one antenna/,
    ],
    ["another pattern", linkOf({ elements: [1, 9], q: 1 }, front, front), ["closedForm"], /cosine pattern/],
    ["unequal distances", linkOf({ elements: 9 }, front, [5.0001, 0, 0]), ["closedForm"], /one distance/],
    ["a terminal off boresight", linkOf({ elements: 9 }, front, aside), ["closedForm"], /boresight/],
  ])("agrees with the functions for %s", (_, link, refused, reason) => {
    for (const [formula, compute] of Object.entries(functions)) {
      const obstacle = analytic.formulaObstacle(link, formula);
      if (refused.includes(formula)) {
        expect(obstacle).toMatch(reason);
        expect(() => compute(link)).toThrow(ArgumentError);
        expect(() => compute(link)).toThrow(obstacle);
      } else {
        expect(obstacle).toBeNull();
        expect(() => compute(link)).not.toThrow();
      }
    }
  });
});

describe("bad input", () => {
  it.each([
    [/formula must be one of/, () => analytic.formulaObstacle(square, "exact")],
    [/single row/, () => analytic.rowLimitClosedForm(square)],
    [/cosine pattern/, () => analytic.rowLimitClosedForm(linkOf({ elements: [1, 9], q: 1 }, front, front))],
    [/horn/, () => analytic.diskSnr(linkOf({ elements: 9 }, horn, front), 1)],
    [/tolerance/, () => analytic.snrBounds(square, 0)],
    [/tolerance/, () => analytic.integralSnr(square, NaN)],
    [/radius/, () => analytic.diskSnr(square, -1)],
    [/radius/, () => analytic.cosineDiskFactor(NaN, 1, 1)],
    [/radius/, () => analytic.distantBsDiskFactor(Infinity, 1)],
    [/bsDistance/, () => analytic.cosineSquareLimitFactor(0, 1)],
    [/userDistance/, () => analytic.cosineLimitFactor(1, -1)],
    [/q must/, () => analytic.boresightLimitFactor(1, 1, -1)],
    [/q must/, () => analytic.equalDistanceLimitFactor(101)],
    [/direction/, () => analytic.arrayFactor(planarArray(3, 1), 1, [0, 0, 0])],
    [/wavelength/, () => analytic.arrayFactor(planarArray(3, 1), 0, [1, 0, 0])],
    ...Object.values(functions).map((compute) => [/wavelength/, () => compute({ ...square, wavelength: NaN })]),
  ])("is refused by name: %s", (message, call) => {
    expect(call).toThrow(ArgumentError);
    expect(call).toThrow(message);
  });
});
