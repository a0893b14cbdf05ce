import type { Vec3 } from "@xlirs/geometry";
import fc from "fast-check";
import { expect } from "vitest";
import { createLink, type Link, type LinkOptions, type TerminalOptions } from "../src/index.js";
import { polar, size, vector } from "./twin.js";

type Changes = { [K in keyof LinkOptions]?: Partial<LinkOptions[K]> };

/** A small, lopsided link, with any of its options changed. */
export function sampleLink({ wavelength = 0.125, surface, bs, user, power, direct }: Changes = {}): Link {
  return createLink({
    wavelength,
    surface: { elements: [6, 5], spacing: [wavelength * 0.4, wavelength * 0.3], ...surface },
    bs: { position: [3, -1, 0.5], ...bs },
    user: { position: [1.5, 0.7, -0.4], ...user },
    power: { transmitSnr: 1e9, ...power },
    direct: direct && { transmission: 1, ...direct },
  });
}

/** Numbers spread evenly over a range. `fc.double` would crowd them around zero. */
export function uniform(min: number, max: number): fc.Arbitrary<number> {
  return fc.noBias(fc.nat(2 ** 30)).map((n) => min + ((max - min) * n) / 2 ** 30);
}

export const logUniform = (min: number, max: number) => uniform(Math.log(min), Math.log(max)).map(Math.exp);

function counts(most: number): fc.Arbitrary<[number, number]> {
  const side = fc.oneof(fc.noBias(fc.integer({ min: 1, max: most })), fc.integer({ min: 1, max: most }));
  return fc.tuple(side, side);
}

/** Terminals between two distances, up to 80° off the normal. One in three is a horn. */
export function terminals(near: number, far: number, maxGain = 300): fc.Arbitrary<TerminalOptions> {
  const patterns = fc.constantFrom("flat", "flat", "horn");
  return fc
    .tuple(logUniform(near, far), uniform(0, 1.4), uniform(0, 2 * Math.PI), logUniform(2, maxGain), patterns)
    .map(([r, tilt, turn, gain, pattern]) => {
      const position: Vec3 = [r * Math.cos(tilt), ...polar(r * Math.sin(tilt), turn)];
      return { position, gain, pattern };
    });
}

const exponents = (most: number) => fc.oneof(fc.constantFrom(0, 0.5, 1, 0.285), logUniform(0.05, most));

/** Random links at λ = 0.125 m. */
export function links({ side = 8, antennas = 1, near = 0.3, far = 30, q = 3, gain = 300 } = {}): fc.Arbitrary<Link> {
  const surface = fc.record({
    elements: counts(side),
    spacing: fc.tuple(uniform(0.02, 0.08), uniform(0.02, 0.08)),
    q: exponents(q),
    aperture: fc.constantFrom("pattern", "cell"),
    efficiency: uniform(0.2, 1),
  });
  return fc
    .tuple(surface, terminals(near, far, gain), terminals(near, far, gain), counts(antennas))
    .map(([surface, bs, user, antennas]) => sampleLink({ surface, bs: { ...bs, antennas }, user }));
}

/** Phases with no pattern to them, the same on every run. */
export function scattered(length: number, seed = 1): Float64Array {
  return Float64Array.from({ length }, (_, m) => 2 * Math.PI * ((Math.abs(Math.sin(m + seed)) * 43758.5453) % 1));
}

/** A unit beam with unequal amplitudes and phases. */
export function scatteredBeam(length: number, seed = 2) {
  const values = Array.from(scattered(length, seed), (phase, n) => polar(1 + (n % 3), phase));
  const norm = Math.hypot(...values.map(size));
  return vector(values.map(([re, im]) => [re / norm, im / norm]));
}

/** Results under 1e-250 may lose digits to underflow. */
export function expectRelative(actual: number, expected: number, tolerance: number): void {
  const message = `${actual} against ${expected}`;
  expect(Math.abs(actual - expected), message).toBeLessThanOrEqual(tolerance * Math.abs(expected) + 1e-250);
}
