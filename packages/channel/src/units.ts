import { requireBetween } from "@xlirs/geometry/checks";

/** c in metres per second. */
export const SPEED_OF_LIGHT = 299_792_458;

/** A power ratio in decibels. Zero gives −∞. */
export function toDb(ratio: number): number {
  return 10 * Math.log10(requireBetween("ratio", ratio, 0, Infinity));
}

/** Decibels as a power ratio. */
export function fromDb(decibels: number): number {
  return 10 ** (requireBetween("decibels", decibels, -Infinity, Infinity) / 10);
}
