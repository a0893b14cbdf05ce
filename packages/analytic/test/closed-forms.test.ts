import { fromSpherical } from "@xlirs/geometry";
import { ellipticF } from "@xlirs/special";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as analytic from "../src/index.js";
import { polarSnr, radialFactor, rowSnr } from "./by-definition.js";
import { expectClose, exponents, linkOf, logUniform, PITCH, points, POWER, WAVELENGTH } from "./links.js";

const { PI, atan, cos, log, sin, sqrt } = Math;
const F = (angle) => ellipticF(angle / 2, 2);
const UNIT = (WAVELENGTH ** 4 * POWER) / (PI ** 2 * PITCH ** 4);

// Ratios ρ from 1e-9 to 1e9, and as near to 1 as doubles get.
const ratios = fc.oneof(
  logUniform(1e-9, 1e9),
  logUniform(1e-16, 0.1).map((gap) => 1 - gap),
  logUniform(1e-16, 0.1).map((gap) => 1 + gap),
  fc.constant(1),
);
const radii = logUniform(1e-9, 1e9);

describe("the boresight factor G", () => {
  it.each([
    ["(29)", analytic.cosineDiskFactor, 0.5],
    ["(31)", analytic.cosineSquareDiskFactor, 1],
  ])("keeps its digits in %s at ρ → 1, ρ > 1 and R → 0", (_, factor, q) => {
    fc.assert(
      fc.property(radii, ratios, (R, rho) => expectClose(factor(R, 7 * rho, 7), radialFactor(R, 7 * rho, 7, q), 1e-13)),
      { numRuns: 300 },
    );
    expect(factor(0, 1, 2)).toBe(0);
  });

  it.each([
    ["(34)", analytic.cosineLimitFactor, 0.5],
    ["(35)", analytic.cosineSquareLimitFactor, 1],
  ])("keeps its digits in the limit %s", (_, factor, q) => {
    fc.assert(
      fc.property(ratios, (rho) => expectClose(factor(7 * rho, 7), radialFactor(Infinity, 7 * rho, 7, q), 1e-12)),
    );
  });

  it("is (27) for any q", () => {
    fc.assert(
      fc.property(radii, ratios, exponents, (R, rho, q) =>
        expectClose(analytic.boresightDiskFactor(R, 7 * rho, 7, q), radialFactor(R, 7 * rho, 7, q), 1e-10),
      ),
      { numRuns: 300 },
    );
    expect(analytic.boresightDiskFactor(0, 1, 2, 3)).toBe(0);
  });

  it.each([0.5, 0.8, 3, 100])("tends to (32), which is (33) at ρ = 1, for q = %d", (q) => {
    expectClose(analytic.boresightLimitFactor(10, 100, q), radialFactor(Infinity, 10, 100, q), 1e-10);
    expectClose(analytic.equalDistanceLimitFactor(q), radialFactor(Infinity, 5, 5, q), 1e-12);
  });

  it("has no limit for q = 0", () => {
    expect([analytic.boresightLimitFactor(1, 2, 0), analytic.equalDistanceLimitFactor(0)]).toEqual([
      Infinity,
      Infinity,
    ]);
  });
});

describe.each([0.1, 0.5, 0.9])("the printed forms at ρ = %d", (rho) => {
  const [rq, rp, R] = [10, 10 / rho, 14];
  const [slope, rim] = [sqrt(1 - rho ** 2) / rho, cos(atan(R / rq))];
  const link = (q) => linkOf({ elements: 99, q }, [rq, 0, 0], [rp, 0, 0]);
  const front = (q) => (((WAVELENGTH ** 2 * (2 * q + 1)) / (2 * PI)) ** 2 * POWER) / (4 * PITCH ** 4);

  it("(26) and (27)", () => {
    expectClose(analytic.diskSnr(link(2), R), front(2) * radialFactor(R, rq, rp, 2), 1e-10);
  });

  it("(28) and (29)", () => {
    const G = ((4 * rho) / (1 - rho ** 2)) * (F(atan(slope)) - F(atan(slope * rim))) ** 2;
    expectClose(analytic.cosineDiskFactor(R, rq, rp), G, 1e-13);
    expectClose(analytic.diskSnr(link(0.5), R), front(0.5) * G, 1e-13);
  });

  it("(30) and (31)", () => {
    const G = (rho ** 2 / (4 * (1 - rho ** 2) ** 2)) * log(rho ** 2 + (1 - rho ** 2) * rim ** 2) ** 2;
    expectClose(analytic.cosineSquareDiskFactor(R, rq, rp), G, 1e-13);
    expectClose(analytic.diskSnr(link(1), R), front(1) * G, 1e-13);
  });

  it("(34), and (35) with 16π² for its 4π²", () => {
    expectClose(analytic.asymptoticSnr(link(0.5)), (rho / (1 - rho ** 2)) * UNIT * F(atan(slope)) ** 2, 1e-13);
    expectClose(analytic.asymptoticSnr(link(1)), ((rho * log(rho)) / (1 - rho ** 2)) ** 2 * (9 / 16) * UNIT, 1e-13);
  });
});

describe("two terminals at one distance", () => {
  it.each([0.05, 0.5, 1, 12])("have the limit (33) for q = %d", (q) => {
    const link = linkOf({ elements: 9, q }, [10, 0, 0], [10, 0, 0]);
    expectClose(analytic.asymptoticSnr(link), (UNIT / 64) * (2 + 1 / q) ** 2, 1e-13);
  });

  it("have the integral (28), for both apertures", () => {
    const sides = logUniform(2, 9e7).map(Math.round);
    const apertures = fc.constantFrom("pattern", "cell");
    fc.assert(
      fc.property(sides, sides, logUniform(1e-6, 4e7), apertures, (y, z, distance, aperture) => {
        const link = linkOf({ elements: [y, z], aperture }, [distance, 0, 0], [distance * (1 + 1e-9), 0, 0]);
        expectClose(analytic.closedFormSnr(link), analytic.integralSnr(link), 1e-11);
      }),
    );
  });
});

describe("a row", () => {
  const near = { distance: 10, zenith: PI / 3, azimuth: PI / 6 };
  const far = { distance: 100, zenith: (3 * PI) / 4, azimuth: -PI / 5 };
  const row = (count) => linkOf({ elements: [1, count] }, fromSpherical(near), fromSpherical(far));
  const front =
    (WAVELENGTH ** 4 * POWER * sin(far.zenith) * cos(far.azimuth) * cos(near.azimuth)) / (PI ** 4 * PITCH ** 2 * 1e4);

  it.each([24, 240, 2401])("of %d elements has the printed (39)", (count) => {
    const [first, second] = [1, -1].map((sign) => atan(((count * PITCH) / 2 + sign * 5) / (10 * sin(near.zenith))));
    expectClose(analytic.closedFormSnr(row(count)), (front / 4) * (F(first) + F(second)) ** 2, 1e-13);
  });

  it("has the printed (40), with F(π/4|2) = Γ(¼)²/(4√(2π))", () => {
    expectClose(analytic.rowLimitClosedForm(row(9)), front * (3.625609908221908 ** 2 / (4 * sqrt(2 * PI))) ** 2, 1e-14);
  });

  it("meets (38) as the other terminal recedes, on either axis, and where the two angles cancel", () => {
    fc.assert(
      fc.property(logUniform(2, 1e4).map(Math.round), points(0.01, 1e3), (count, [x, y, z]) => {
        const expected = rowSnr(linkOf({ elements: [1, count] }, [1e12, 0, 0], [x, y, z]), (count * PITCH) / 2);
        const upright = linkOf({ elements: [1, count] }, [1e12, 0, 0], [x, y, z]);
        const level = linkOf({ elements: [count, 1] }, [x, z, y], [1e12, 0, 0]);
        for (const link of [upright, level]) expectClose(analytic.closedFormSnr(link), expected, 1e-11);
      }),
    );
    for (const z of [PITCH, 1e8]) {
      const link = linkOf({ elements: [1, 2] }, [1e12, 0, 0], [1, 0, z]);
      expectClose(analytic.closedFormSnr(link), rowSnr(link, PITCH), 1e-12);
    }
  });
});

describe("a distant base station", () => {
  const link = linkOf({ elements: 9 }, { position: [600, 800, 0], antennas: 5 }, [10, 0, 0]);
  const front = (25 * UNIT * 0.6 * 10 ** 2) / 1000 ** 2;

  it("has the printed (55)", () => {
    const factor = ((3 ** 2 + 1) ** 0.25 - 1) ** 2;
    expectClose(analytic.distantBsDiskFactor(30, 10), factor, 1e-14);
    expectClose(analytic.diskSnr(link, 30), front * factor, 1e-13);
  });

  it.each([1e-9, 1e-3, 10, 1e6])("has (55) equal to (54) at R = %d", (radius) => {
    expectClose(analytic.diskSnr(link, radius), polarSnr(link, radius), 1e-12);
  });
});
