import { requirePositive } from "@xlirs/geometry/checks";

/** (λ/4πr)² of Friis's equation (7): the power ratio between two isotropic antennas `distance` metres apart. */
export function freeSpaceGain(wavelength: number, distance: number): number {
  return (requirePositive("wavelength", wavelength) / (4 * Math.PI * requirePositive("distance", distance))) ** 2;
}
