import fc from "fast-check";
import { expect, test } from "vitest";
import {
  distanceBetween,
  elementPosition,
  fromSpherical,
  incidenceCosine,
  planarArray,
  toSpherical,
} from "../src/index.js";

test("angles follow the paper's convention", () => {
  const [x, y, z] = fromSpherical({ distance: 10, zenith: Math.PI / 3, azimuth: Math.PI / 6 });
  expect(x).toBeCloseTo(7.5, 13);
  expect(y).toBeCloseTo(2.5 * Math.sqrt(3), 13);
  expect(z).toBeCloseTo(5, 13);
});

test("an azimuth of 90° lies exactly in the plane", () => {
  expect(fromSpherical({ distance: 3, zenith: Math.PI / 2, azimuth: Math.PI / 2 })).toEqual([0, 3, 0]);
});

test("distances to elements equal (1), and angles round-trip", () => {
  const angle = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(angle(0.1, 3), angle(-1.5, 1.5), fc.nat(34), (zenith, azimuth, index) => {
      const point = fromSpherical({ distance: 7, zenith, azimuth });
      const [my, mz, e] = [Math.floor(index / 7) - 2, (index % 7) - 3, 0.3 / 7];
      const root =
        1 -
        2 * my * e * Math.sin(zenith) * Math.sin(azimuth) -
        2 * mz * e * Math.cos(zenith) +
        (my ** 2 + mz ** 2) * e ** 2;
      expect(distanceBetween(point, elementPosition(planarArray([5, 7], 0.3), index))).toBeCloseTo(
        7 * Math.sqrt(root),
        12,
      );
      expect(toSpherical(point).zenith).toBeCloseTo(zenith, 12);
      expect(toSpherical(point).azimuth).toBeCloseTo(azimuth, 12);
    }),
  );
});

test("the incidence cosine of a 3-4-5 triangle", () => {
  expect(incidenceCosine([3, 5, 0], [0, 1, 0])).toBe(0.6);
});

test("bad arguments are named", () => {
  expect(() => fromSpherical({ distance: -1, zenith: 0, azimuth: 0 })).toThrow(/distance.*-1/);
  expect(() => fromSpherical({ distance: 1, zenith: NaN, azimuth: 0 })).toThrow(/zenith.*NaN/);
  expect(() => incidenceCosine([0, 1, 0], [0, 1, 0])).toThrow(/differ/);
});
