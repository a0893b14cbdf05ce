import { createLink } from "@xlirs/channel";
import fc from "fast-check";
import { expect } from "vitest";

export const WAVELENGTH = 0.125;
export const PITCH = WAVELENGTH / 3;
export const POWER = 1e9;

/** A link with the paper's wavelength, pitch and power. A terminal is a position, or all its options. */
export function linkOf(surface, bs, user) {
  const terminal = (end) => (Array.isArray(end) ? { position: end } : end);
  return createLink({
    wavelength: WAVELENGTH,
    surface: { spacing: PITCH, ...surface },
    bs: terminal(bs),
    user: terminal(user),
    power: { transmitSnr: POWER },
  });
}

/** Values that both underflow count as equal. */
export function expectClose(actual, expected, tolerance) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(tolerance * Math.abs(expected) + 1e-290);
}

export function expectAtMost(actual, most, tolerance = 2e-10) {
  expect(actual).toBeLessThanOrEqual(most * (1 + tolerance) + 1e-290);
}

// fc.double draws evenly among bit patterns, which puts nearly every value next to 0.
const unit = fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((n) => n / 1e9);

export const logUniform = (min, max) => unit.map((t) => Math.min(max, min * (max / min) ** t));
const signed = (size) => fc.tuple(size, fc.boolean()).map(([value, minus]) => (minus ? -value : value));
export const exponents = fc.oneof(fc.constantFrom(0, 0.5, 1), logUniform(0.01, 100));

const offsets = (min, max) =>
  fc.oneof({ arbitrary: signed(logUniform(min, max)), weight: 4 }, { arbitrary: fc.constant(0), weight: 1 });
export const points = (min, max) => fc.tuple(logUniform(min, max), offsets(min, max), offsets(min, max));

export const surfaces = (least, most) =>
  fc.record({
    elements: fc.tuple(logUniform(least, most).map(Math.round), logUniform(least, most).map(Math.round)),
    spacing: fc.tuple(logUniform(0.002, 0.1), logUniform(0.002, 0.1)),
    q: exponents,
    aperture: fc.constantFrom("pattern", "cell"),
  });
