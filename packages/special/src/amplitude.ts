import { refuse, requireNumber } from "./domain.js";

/** An amplitude φ = halfTurns·π + r with |r| ≤ π/2, by the sine and cosine of r and Δ² = 1 − m·sin²r. */
export interface Amplitude {
  readonly halfTurns: number;
  readonly sin: number;
  readonly cos: number;
  readonly deltaSquared: number;
}

/** Checks φ and m for `fn`, and reduces φ. An infinite φ is that many half turns. */
export function reduceAmplitude(fn: string, phi: number, m: number): Amplitude {
  requireNumber(fn, "phi", phi);
  requireNumber(fn, "m", m);
  if (m === Infinity) refuse(fn, "m", m, "the integral is then not real");
  if (!Number.isFinite(phi)) {
    requireCompleteParameter(fn, m);
    return { halfTurns: phi, sin: 0, cos: 1, deltaSquared: 1 };
  }
  // Subtracting halfTurns·π would lose digits, so sin and cos take φ itself and only their signs change.
  let sin = Math.sin(phi);
  let cos = Math.cos(phi);
  if (cos < 0) {
    sin = -sin;
    cos = -cos;
  }
  const halfTurns = Math.abs(phi) < 1.57 ? 0 : Math.round((phi - Math.atan2(sin, cos)) / Math.PI);
  const deltaSquared = oneMinusScaledSine(m, sin, cos, phi);
  // The edge asin(1/√m) is rounded, so Δ² may fall just below 0 there.
  if (m > 1 && (halfTurns !== 0 || deltaSquared < -4 * Number.EPSILON)) {
    refuse(fn, "phi", phi, `with m = ${m} the integral is real only for |phi| ≤ ${Math.asin(1 / Math.sqrt(m))}`);
  }
  return { halfTurns, sin, cos, deltaSquared: Math.max(0, deltaSquared) };
}

/** 1 − k·sin²φ, in the form that subtracts least. */
export function oneMinusScaledSine(k: number, sin: number, cos: number, phi: number): number {
  if (k === 2) return Math.cos(2 * phi);
  return k > 0 && k < 2 ? cos * cos + (1 - k) * sin * sin : 1 - k * sin * sin;
}

/** The integral up to φ, from its value up to r and the complete one. */
export function withHalfTurns(fn: string, halfTurns: number, rest: number, complete: number): number {
  if (complete === 0 && !Number.isFinite(halfTurns)) refuse(fn, "phi", halfTurns, "the integral has no limit there");
  return rest + halfTurns * (2 * complete);
}

/** The check that the complete integrals share. */
export function requireCompleteParameter(fn: string, m: number): void {
  requireNumber(fn, "m", m);
  if (m > 1) refuse(fn, "m", m, "the complete integral is real only for m ≤ 1");
}
