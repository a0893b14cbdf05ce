import { refuse, requireFinite } from "./domain.js";

/** An amplitude φ = halfTurns·π + r with |r| ≤ π/2, by the sine and cosine of r and Δ² = 1 − m·sin²r. */
export interface Amplitude {
  readonly halfTurns: number;
  readonly sin: number;
  readonly cos: number;
  readonly deltaSquared: number;
}

/** Checks φ and m for `fn`, and reduces φ. */
export function reduceAmplitude(fn: string, phi: number, m: number): Amplitude {
  requireFinite(fn, "phi", phi);
  requireFinite(fn, "m", m);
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

/** The check that the complete integrals share. */
export function requireCompleteParameter(fn: string, m: number): void {
  requireFinite(fn, "m", m);
  if (m > 1) refuse(fn, "m", m, "the complete integral is real only for m ≤ 1");
}
