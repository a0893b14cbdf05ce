import { integrate } from "@xlirs/quadrature";
import { expect, test } from "vitest";
import {
  effectiveAperture,
  elementGain,
  elementPeakGain,
  freeSpaceGain,
  fromDb,
  hornGain,
  patternPeakGain,
  SPEED_OF_LIGHT,
  toDb,
} from "../src/index.js";
import { expectRelative, sampleLink } from "./samples.js";

function overSphere(gain: (angle: number) => number): number {
  const ring = (angle: number) => 2 * Math.PI * Math.sin(angle) * gain(angle);
  return integrate(ring, 0, Math.PI, { breakPoints: [0.01, 0.1, Math.PI / 2] }).value;
}

test.each([0, 0.285, 0.5, 1, 7, 100])("the element pattern integrates to 4π for q = %d", (q) => {
  expect(overSphere((angle) => elementGain(q, angle))).toBeCloseTo(4 * Math.PI, 7);
});

test.each([2, 3, 51.3, 1e4])("a horn of gain %d integrates to 4π", (gain) => {
  expect(overSphere((angle) => hornGain(gain, angle))).toBeCloseTo(4 * Math.PI, 7);
});

test("gains on and off the axis", () => {
  expect([0, 0.5, 1].map(patternPeakGain)).toEqual([2, 4, 6]);
  expect(elementGain(1, Math.PI / 3)).toBeCloseTo(1.5, 14);
  expect(hornGain(8, Math.PI / 3)).toBeCloseTo(1, 14);
  expect([elementGain(0, Math.PI / 2), elementGain(0, 2), hornGain(2, Math.PI / 2)]).toEqual([0, 0, 0]);
});

test("the two apertures", () => {
  const [pattern, cell] = (["pattern", "cell"] as const).map((aperture) => sampleLink({ surface: { aperture } }));
  expectRelative(effectiveAperture(pattern), 0.125 ** 2 / Math.PI, 1e-15);
  expectRelative(elementPeakGain(pattern), 4, 1e-15);
  expectRelative(effectiveAperture(cell), 0.05 * 0.0375, 1e-15);
  expectRelative(elementPeakGain(cell), 4 * Math.PI * 0.4 * 0.3, 1e-15);
});

test("free space loses 92.45 dB over 1 km at 1 GHz", () => {
  expect(toDb(freeSpaceGain(SPEED_OF_LIGHT / 1e9, 1000))).toBeCloseTo(-92.45, 2);
  expect([toDb(0), toDb(100), fromDb(30), fromDb(-Infinity)]).toEqual([-Infinity, 20, 1000, 0]);
});

test("bad arguments are named", () => {
  expect(() => elementGain(-1, 0)).toThrow(/^q .*-1/);
  expect(() => elementGain(1, NaN)).toThrow(/^angle/);
  expect(() => hornGain(1, 0)).toThrow(/^peakGain/);
  expect(() => freeSpaceGain(1, 0)).toThrow(/^distance/);
  expect(() => toDb(-1)).toThrow(/^ratio/);
  expect(() => fromDb(NaN)).toThrow(/^decibels/);
});
