import type { Vec3 } from "@xlirs/geometry";
import type { Polarization } from "../scene/scene.js";

/** The unit vector e = α·θ̂ + β·φ̂ that an antenna sends and receives with. α is real. */
export interface Jones {
  readonly alpha: number;
  readonly betaRe: number;
  readonly betaIm: number;
}

const NAMED = {
  vertical: { alpha: 1, betaRe: 0, betaIm: 0 },
  horizontal: { alpha: 0, betaRe: 1, betaIm: 0 },
  rhcp: { alpha: Math.SQRT1_2, betaRe: 0, betaIm: -Math.SQRT1_2 },
  lhcp: { alpha: Math.SQRT1_2, betaRe: 0, betaIm: Math.SQRT1_2 },
};

export const POLARIZATION_NAMES = Object.keys(NAMED) as readonly (keyof typeof NAMED)[];

/** A product of unit vectors under this is rounding error, and counts as exactly zero. */
export const CROSS_POLAR_FLOOR = 1e-14;

export function jonesOf(polarization: Polarization): Jones {
  if (typeof polarization === "string") return NAMED[polarization];
  return { alpha: Math.cos(polarization), betaRe: Math.sin(polarization), betaIm: 0 };
}

/**
 * Writes e toward the unit direction k to `out`, as three real parts and then three imaginary ones. It is in the frame
 * that k and the antenna's `axes` are given in.
 */
export function fieldVector(
  { alpha, betaRe, betaIm }: Jones,
  axes: readonly Vec3[],
  kx: number,
  ky: number,
  kz: number,
  out: Float64Array,
): void {
  // φ̂ is along z × k. On the z axis itself, φ counts as 0.
  const up = axes[2];
  let px = up[1] * kz - up[2] * ky;
  let py = up[2] * kx - up[0] * kz;
  let pz = up[0] * ky - up[1] * kx;
  const sine = Math.sqrt(px * px + py * py + pz * pz);
  if (sine > 1e-12) {
    px /= sine;
    py /= sine;
    pz /= sine;
  } else [px, py, pz] = axes[1];
  // θ̂ = φ̂ × k.
  out[0] = alpha * (py * kz - pz * ky) + betaRe * px;
  out[1] = alpha * (pz * kx - px * kz) + betaRe * py;
  out[2] = alpha * (px * ky - py * kx) + betaRe * pz;
  out[3] = betaIm * px;
  out[4] = betaIm * py;
  out[5] = betaIm * pz;
}
