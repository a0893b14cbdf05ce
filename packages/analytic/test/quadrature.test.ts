import { diskRadii } from "@xlirs/geometry";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { asymptoticSnr, diskSnr, integralSnr, snrBounds } from "../src/index.js";
import { polarSnr, rectangleSnr, rowSnr } from "./by-definition.js";
import { expectClose, exponents, linkOf, logUniform, PITCH, points, surfaces } from "./links.js";

const stations = fc.record({ position: points(0.1, 100), antennas: fc.constantFrom(1, 1, 1, [2, 3]) });
const links = fc.tuple(surfaces(2, 3000), stations, points(0.1, 100)).map((parts) => linkOf(...parts));

describe("integralSnr", () => {
  it("is the double integral (19), and (52) for several antennas", () => {
    fc.assert(
      fc.property(links, (link) => expectClose(integralSnr(link), rectangleSnr(link), 1e-10)),
      { numRuns: 20 },
    );
  });

  it("is the line integral (38) for a row along either axis", () => {
    fc.assert(
      fc.property(surfaces(2, 1e6), stations, points(0.01, 1e3), (surface, bs, user) => {
        const [count, [dy, dz]] = [surface.elements[1], surface.spacing];
        const upright = linkOf({ ...surface, elements: [1, count] }, bs, user);
        const turn = ([x, y, z]) => [x, z, y];
        const level = linkOf(
          { ...surface, elements: [count, 1], spacing: [dz, dy] },
          { ...bs, position: turn(bs.position) },
          turn(user),
        );
        const expected = rowSnr(upright, (count * dz) / 2);
        expectClose(integralSnr(upright), expected, 1e-10);
        expectClose(integralSnr(level), expected, 1e-10);
      }),
    );
  });

  it.each([0.5, 1, 7])("keeps its digits for terminals nanometres high and 1 km out, at q = %d", (q) => {
    // All of the integral comes from around the foot point, so it is that of the whole plane on boresight: (33).
    const link = linkOf({ elements: 1e5, q, aperture: "cell" }, [2e-9, 1000.1, -700.3], [2e-9, 1000.1, -700.3]);
    for (const snr of [integralSnr(link), snrBounds(link).lower, asymptoticSnr(link)]) {
      expectClose(snr, 1e9 / (16 * q * q), 1e-10);
    }
  });
});

describe("snrBounds", () => {
  it("is the polar integral (24), or (54), over the two disks, at each tolerance", () => {
    fc.assert(
      fc.property(links, (link) => {
        const { inner, outer } = diskRadii(link.surface.array);
        const expected = { lower: polarSnr(link, inner), upper: polarSnr(link, outer) };
        for (const tolerance of [undefined, 1e-7, 1e-4, 0.1]) {
          const bounds = snrBounds(link, tolerance);
          for (const key of ["lower", "upper"]) expectClose(bounds[key], expected[key], tolerance ?? 1e-10);
        }
      }),
      { numRuns: 40 },
    );
  });
});

describe("diskSnr", () => {
  it("holds with a low terminal just inside, on and just outside the rim", () => {
    const gaps = fc.constantFrom(-30, -1, -0.1, 0, 0.1, 0.5, 1, 30);
    fc.assert(
      fc.property(exponents, logUniform(1e-3, 0.3), gaps, stations, (q, height, gap, bs) => {
        const link = linkOf({ elements: 9, q }, bs, [height, 0, 10 + gap * height]);
        expectClose(diskSnr(link, 10), polarSnr(link, 10), 1e-10);
      }),
      { numRuns: 25 },
    );
  });

  it("is 0 for a disk of no size", () => {
    expect(diskSnr(linkOf({ elements: 9 }, [1, 2, 3], [4, 5, 6]), 0)).toBe(0);
  });
});

describe("asymptoticSnr", () => {
  it("is the integral over the whole plane, also for one element", () => {
    fc.assert(
      fc.property(
        logUniform(0.4, 30),
        points(1, 30),
        points(1, 30),
        fc.constantFrom(1, 50),
        (q, bs, user, elements) => {
          const link = linkOf({ elements, q }, bs, user);
          expectClose(asymptoticSnr(link), polarSnr(link, Infinity), 1e-10);
        },
      ),
      { numRuns: 10 },
    );
  });

  it("is the integral over the whole line for a row, and finite for q = 0", () => {
    fc.assert(
      fc.property(exponents, points(0.01, 1e3), points(0.01, 1e3), (q, bs, user) => {
        const link = linkOf({ elements: [1, 2], q }, bs, user);
        expectClose(asymptoticSnr(link), rowSnr(link, Infinity), 1e-10);
      }),
    );
    // ∫ dz/(x² + z²) = π/x.
    const link = linkOf({ elements: [1, 2], q: 0, aperture: "cell" }, [3, 0, 0], [3, 0, 0]);
    expectClose(asymptoticSnr(link), 1e9 * (PITCH / 12) ** 2, 1e-10);
  });

  it("grows as 1/q² toward q = 0, and is infinite there", () => {
    const limit = (q) => asymptoticSnr(linkOf({ elements: 9, q, aperture: "cell" }, [1, 2, 3], [40, -5, 6]));
    expectClose(limit(1e-20), 1e9 / 16e-40, 1e-10);
    expect(limit(0)).toBe(Infinity);
  });
});
