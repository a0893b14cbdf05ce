import { distanceBetween, type Vec3 } from "@xlirs/geometry";
import { logGamma } from "@xlirs/special";
import { oneEndDiskIntegral } from "./one-end.js";

/**
 * ∬ f over the centred disk of this radius, or over the whole plane for Infinity, for two terminals.
 *
 * With A and B the squared distances to them, s = (q + 1)/2 and t = 1/(1 + e^(−u)),
 *
 *     (AB)^(−s) = Γ(2s)/Γ(s)² · ∫ (t(1 − t))^s · (tA + (1 − t)B)^(−2s) du,
 *
 * and tA + (1 − t)B is the squared distance to one point between the two. At every point of the surface the integrand
 * is the same bell, sech^(2s)((u − ln(B/A))/2). So a trapezoid rule that integrates the bell to a relative error,
 * wherever it is centred, integrates the whole to that error, whatever the geometry.
 */
export function twoEndDiskIntegral([a, b]: readonly Vec3[], q: number, radius: number, tolerance: number): number {
  const s = (q + 1) / 2;
  const [dy, dz] = [a[1] - b[1], a[2] - b[2]];
  const logNorm = logGamma(2 * s) - 2 * logGamma(s);
  const term = (u: number): number => {
    const [t, rest] = [1 / (1 + Math.exp(-u)), 1 / (1 + Math.exp(u))];
    const squared = t * a[0] ** 2 + rest * b[0] ** 2 + t * rest * (dy * dy + dz * dz);
    const weight = Math.exp(logNorm + s * Math.log(t * rest * ((a[0] * b[0]) / squared) ** 2));
    if (radius === Infinity) return (weight * Math.PI * squared) / q;
    // From the nearer foot point, so that rounding cannot move it across the rim.
    const [foot, share] = t < rest ? [b, t] : [a, -rest];
    const offset = Math.sqrt((foot[1] + share * dy) ** 2 + (foot[2] + share * dz) ** 2);
    return weight * oneEndDiskIntegral(radius, offset, Math.sqrt(squared), q, tolerance / 2);
  };
  const digits = Math.log(8 / tolerance);
  const [step, reach] = [bellStep(s, digits), bellReach(s, digits)];
  const from = -largestLogRatio(b, a, radius) - reach;
  const count = Math.ceil((largestLogRatio(a, b, radius) + reach - from) / step);
  // Past both ends the terms are a geometric series.
  let sum = (term(from) + term(from + count * step)) / -Math.expm1(-s * step);
  for (let i = 1; i < count; i++) sum += term(from + i * step);
  return sum * step;
}

// A bound on ln(B/A) over the disk.
function largestLogRatio(a: Vec3, b: Vec3, radius: number): number {
  const nearestA = Math.hypot(a[0], Math.max(0, Math.hypot(a[1], a[2]) - radius));
  const farthestB = Math.hypot(b[0], Math.hypot(b[1], b[2]) + radius);
  return 2 * Math.log(Math.min(farthestB, nearestA + distanceBetween(a, b)) / nearestA);
}

// The rule errs by twice the bell's spectrum |Γ(s + iω)/Γ(s)|² at ω = 2π/step, which is at most
// exp(s·ln(1 + ω²/s²) − 2ω·atan(ω/s)). That exponent is concave, so each of Newton's steps lands on the safe side.
function bellStep(s: number, digits: number): number {
  let omega = digits;
  for (let i = 0; i < 3; i++) omega = (digits + s * Math.log1p((omega / s) ** 2)) / (2 * Math.atan(omega / s));
  return (2 * Math.PI) / omega;
}

// How far from its centre the bell falls under e^(−digits), or comes within that of its exponential tail.
function bellReach(s: number, digits: number): number {
  return Math.min(2 * Math.acosh(Math.exp(digits / (2 * s))), (digits + 2 * s * Math.LN2 + Math.log(2 * s)) / (s + 1));
}
