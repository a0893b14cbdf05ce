import { CHANNEL_LIMITS } from "@xlirs/channel";
import { requireBetween } from "@xlirs/geometry/checks";
import { meanInverseRoot } from "./cubic-integral.js";
import { powerIntegral } from "./one-end.js";
import { integralTolerance } from "./tolerance.js";
import { twoEndDiskIntegral } from "./two-ends.js";

// Wider than any length of a link, in any pose, and narrow enough for no square of a ratio to overflow.
const MAX_LENGTH = 1e30;

function requireDistance(name: string, distance: number): number {
  return requireBetween(name, distance, CHANNEL_LIMITS.minLength, MAX_LENGTH);
}

/** Returns a disk's radius, or throws unless it is 0 or lies from 1e-30 to 1e30 metres. */
export function requireRadius(radius: number): number {
  return radius === 0 ? 0 : requireBetween("radius", radius, 1 / MAX_LENGTH, MAX_LENGTH);
}

// ρ ≤ 1, as the model is symmetric in its terminals; and sin² and cos² of the rim's angle at the farther one.
function shapeOf(
  radius: number,
  bsDistance: number,
  userDistance: number,
): { rho: number; sin2: number; cos2: number } {
  if (radius !== Infinity) requireRadius(radius);
  const far = Math.max(requireDistance("bsDistance", bsDistance), requireDistance("userDistance", userDistance));
  const rho = Math.min(bsDistance, userDistance) / far;
  return { rho, sin2: 1 / (1 + (far / radius) ** 2), cos2: 1 / (1 + (radius / far) ** 2) };
}

/**
 * G(R, q) of (27), by quadrature to 1e-10. A disk of radius R, with both terminals on boresight, has the SNR
 * μ²P̄·G/(2·d_y·d_z)². Lengths are in metres, and the radius may be Infinity.
 */
export function boresightDiskFactor(radius: number, bsDistance: number, userDistance: number, q: number): number {
  const { rho } = shapeOf(radius, bsDistance, userDistance);
  requireBetween("q", q, 0, CHANNEL_LIMITS.q);
  const ends = [[rho, 0, 0] as const, [1, 0, 0] as const];
  const integral = twoEndDiskIntegral(ends, q, radius / Math.max(bsDistance, userDistance), integralTolerance());
  return (integral / (2 * Math.PI * rho)) ** 2;
}

/** G(R, ½) in the closed form (29), for any ρ. The arguments are those of {@link boresightDiskFactor}. */
export function cosineDiskFactor(radius: number, bsDistance: number, userDistance: number): number {
  const { rho, sin2, cos2 } = shapeOf(radius, bsDistance, userDistance);
  // The ratio u of the two distances runs from ρ at the centre to this at the rim. The cubic is u(1 − u)(1 + u), with
  // 1 − ρ² divided out of its second factor, which removes the 0/0 at ρ = 1.
  const u = Math.sqrt(sin2 + rho * rho * cos2);
  const mean = meanInverseRoot([u, cos2 / (1 + u), 1 + u], [rho, 1 / (1 + rho), 1 + rho]);
  return rho * ((sin2 * mean) / (u + rho)) ** 2;
}

/** G(R, 1) in the closed form (31), for any ρ. The arguments are those of {@link boresightDiskFactor}. */
export function cosineSquareDiskFactor(radius: number, bsDistance: number, userDistance: number): number {
  const { rho, sin2 } = shapeOf(radius, bsDistance, userDistance);
  // The logarithm of (31) is −ln(1 + x), and ln(1 + x)/x has no 0/0 at ρ = 1 or R = 0.
  const x = ((1 - rho) * (1 + rho) * sin2) / (rho * rho);
  return ((sin2 / (2 * rho)) * (x === 0 ? 1 : Math.log1p(x) / x)) ** 2;
}

/**
 * (⁴√(R²/r_p² + 1) − 1)² of (55), for q = ½, a user on boresight and a distant base station. The disk's SNR is
 * N·P̄·Ψ_q·(μ·r_p/(d_y·d_z·r_q))² times this. Lengths are in metres.
 */
export function distantBsDiskFactor(radius: number, userDistance: number): number {
  const slope = requireRadius(radius) / requireDistance("userDistance", userDistance);
  return (powerIntegral(slope * slope, -0.25) / 4) ** 2;
}
