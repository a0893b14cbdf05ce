import { arrayResponse, createLink, directSumSnr, toDb } from "@xlirs/channel";
import { elementCount, fromSpherical, planarArray } from "@xlirs/geometry";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { arrayFactor, farFieldSnr, integralSnr } from "../src/index.js";
import { expectClose, linkOf, logUniform, PITCH, points, POWER, surfaces } from "./links.js";

describe("farFieldSnr", () => {
  it("is the law of a flat plate for the cell aperture, times the number of antennas", () => {
    const plate = (POWER * (600 * PITCH ** 2) ** 2 * 0.6 * (5 / 13)) / (16 * Math.PI ** 2 * 50 ** 2 * 13 ** 2);
    const snr = (antennas) =>
      farFieldSnr(linkOf({ elements: [20, 30], aperture: "cell" }, { position: [30, 40, 0], antennas }, [5, 0, -12]));
    expectClose(snr(1), plate, 1e-14);
    expectClose(snr([2, 3]), 6 * plate, 1e-14);
  });

  it("is the sum for distant horns", () => {
    const horn = (position, gain) => ({ position, gain, pattern: "horn" });
    const link = linkOf({ elements: 8 }, horn([3e5, 4e5, 0], 100), horn([5e5, 0, -2e5], 30));
    expectClose(farFieldSnr(link), directSumSnr(link), 1e-10);
  });
});

describe("arrayFactor", () => {
  it("is the mean of the array's response", () => {
    fc.assert(
      fc.property(
        surfaces(1, 30),
        logUniform(0.01, 1),
        points(0.1, 1),
        ({ elements, spacing }, wavelength, direction) => {
          const array = planarArray(elements, spacing);
          const mean = arrayResponse(array, wavelength, direction).re.reduce((a, b) => a + b) / elementCount(array);
          expect(arrayFactor(array, wavelength, direction)).toBeCloseTo(mean, 11);
        },
      ),
    );
  });

  it("is ±1 along the normal and at grating lobes", () => {
    expect(arrayFactor(planarArray(9e7, 0.5), 1, [2, 0, 0])).toBe(1);
    expect(arrayFactor(planarArray([4, 3], 1), 1, [0, -1, 0])).toBe(-1);
    expect(arrayFactor(planarArray([4, 3], 1), 1, [0, 0, 1])).toBe(1);
  });
});

// Path gains from the code of Björnson and Sanguinetti (2020). Their model has polarisation, which costs more as the
// surface fills the user's view.
describe("beside Björnson and Sanguinetti's model", () => {
  const at = (distance, azimuth) => ({ position: fromSpherical({ distance, zenith: Math.PI / 2, azimuth }) });

  it.each([
    [10, -83.244, 0.004, 0.002],
    [32, -63.132, 0.04, 0.005],
    [100, -44.23, 0.33, 0.005],
    [200, -34.574, 0.93, 0.005],
  ])("%d² cells are above its %d dB by %d dB", (elements, theirs, excess, rounding) => {
    const link = createLink({
      wavelength: 0.1,
      surface: { elements, spacing: 0.025, aperture: "cell" },
      bs: at(25, Math.PI / 6),
      user: at(2.5, -Math.PI / 6),
      power: { transmitSnr: 1 },
    });
    expect(Math.abs(toDb(integralSnr(link)) - theirs - excess)).toBeLessThan(rounding);
  });
});
