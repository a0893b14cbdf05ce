import { expect, test } from "vitest";
import { findLobes } from "../src/index.js";
import { linspace } from "./scenes.js";

// A uniform aperture with nulls 10° from its peak: 8.859° wide, with side lobes of −13.26 dB at 14.30°.
function sinc(angles, centre = 0) {
  const level = (x) => 20 * Math.log10(Math.abs(Math.sin(x) / x));
  return angles.map((angle) => 30 + level((Math.PI * (((angle - centre + 540) % 360) - 180)) / 10 || 1e-9));
}
const lobesOf = (angles, centre = 0) => findLobes(angles, sinc(angles, centre));

test("a uniform aperture has its textbook width and side lobe, in any order of angles", () => {
  const { peak, halfPowerWidthDeg, sideLobe, notes } = lobesOf(linspace(60, -40, 101), 12.3);
  expect(peak).toEqual({ angleDeg: expect.closeTo(12.3, 2), levelDb: expect.closeTo(30, 3) });
  expect(halfPowerWidthDeg).toBeCloseTo(8.859, 1);
  expect(sideLobe.relativeDb).toBeCloseTo(-13.26, 1);
  expect(Math.abs(sideLobe.angleDeg - 12.3)).toBeCloseTo(14.3, 1);
  expect(notes).toEqual([]);
});

test("any width that is given is within 3%, however coarse the samples", () => {
  const widths = linspace(1, 12, 111).map((step) => lobesOf(linspace(-10 * step, 10 * step, 21), 0.7));
  const given = widths.map((lobes) => lobes.halfPowerWidthDeg).filter((width) => width !== null);
  expect(given.length).toBeGreaterThan(20);
  for (const width of given) expect(Math.abs(width / 8.859 - 1)).toBeLessThan(0.03);
  expect(widths.at(-1)).toMatchObject({ sideLobe: null, notes: [expect.stringMatching(/too coarse.* under 24°/)] });
});

test("a lobe that runs off the end has no width", () => {
  expect(lobesOf(linspace(-2, 30, 33))).toMatchObject({
    halfPowerWidthDeg: null,
    sideLobe: { relativeDb: expect.closeTo(-13.26, 1) },
    notes: [expect.stringMatching(/runs off.* its width is/)],
  });
  expect(lobesOf(linspace(2, 30, 29)).notes[0]).toMatch(/its peak and its width/);
});

test("a side lobe that is cut short or absent is not reported as one", () => {
  expect(lobesOf(linspace(-8, 13, 22))).toMatchObject({
    sideLobe: null,
    notes: [expect.stringMatching(/rises at 13°/)],
  });
  expect(lobesOf(linspace(-8, 8, 17))).toMatchObject({
    sideLobe: null,
    notes: [expect.stringMatching(/No side lobe/)],
  });
});

test("a whole turn has no ends", () => {
  expect(lobesOf(linspace(0, 360, 361), 1).halfPowerWidthDeg).toBeCloseTo(8.859, 1);
});

test("missing points are left out, and no signal gives no lobes", () => {
  const angles = linspace(-100, 100, 201);
  const levels = sinc(angles).map((level, k) => (Math.abs(angles[k]) >= 90 ? -Infinity : k === 98 ? NaN : level));
  expect(findLobes(angles, levels)).toMatchObject({ halfPowerWidthDeg: expect.closeTo(8.859, 1), notes: [] });
  expect(findLobes([0, 1], [-Infinity, NaN])).toBeNull();
  expect(() => findLobes([0, 1], [0])).toThrow(/levelsDb/);
});
