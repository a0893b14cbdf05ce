import { requireBetween } from "@xlirs/geometry/checks";

/** The relative error of an SNR from quadrature: 4e-10 dB. */
const DEFAULT_TOLERANCE = 1e-10;

/** The relative error allowed in an integral whose square must meet `tolerance`, with a margin of 2. */
export function integralTolerance(tolerance = DEFAULT_TOLERANCE): number {
  return requireBetween("tolerance", tolerance, DEFAULT_TOLERANCE, 0.1) / 4;
}

/** An integral of f under this gives an SNR that rounds to 0 on any link. */
export const UNDERFLOW = 1e-250;
