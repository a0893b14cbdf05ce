import { CHANNEL_LIMITS } from "@xlirs/channel";
import { requireBetween } from "@xlirs/geometry/checks";
import { boresightDiskFactor, cosineDiskFactor, cosineSquareDiskFactor } from "./disk-factors.js";

/**
 * G(∞, q) of (32), by quadrature to 1e-10; Infinity for q = 0. An endless surface, with both terminals on boresight,
 * has the SNR μ²P̄·G/(2·d_y·d_z)². Only the ratio of the two distances matters.
 */
export function boresightLimitFactor(bsDistance: number, userDistance: number, q: number): number {
  return boresightDiskFactor(Infinity, bsDistance, userDistance, q);
}

/** G(∞, q) = 1/(4q²) of (33), for two terminals at one distance. */
export function equalDistanceLimitFactor(q: number): number {
  return 1 / (2 * requireBetween("q", q, 0, CHANNEL_LIMITS.q)) ** 2;
}

/** G(∞, ½) in the closed form (34), for any ρ. */
export function cosineLimitFactor(bsDistance: number, userDistance: number): number {
  return cosineDiskFactor(Infinity, bsDistance, userDistance);
}

/** G(∞, 1) = (ρ·ln ρ/(1 − ρ²))² of (35), for any ρ. */
export function cosineSquareLimitFactor(bsDistance: number, userDistance: number): number {
  return cosineSquareDiskFactor(Infinity, bsDistance, userDistance);
}
