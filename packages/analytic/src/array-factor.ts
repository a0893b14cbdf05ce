import { planarArray, type PlanarArray, type Vec3 } from "@xlirs/geometry";
import { requirePoint, requirePositive } from "@xlirs/geometry/checks";

/**
 * The array factor (37) of elements in equal phase, toward `direction` of the array's frame, which may have any length
 * above 0. It is a ratio of amplitudes from −1 to 1, and 1 along the normal.
 */
export function arrayFactor(array: PlanarArray, wavelength: number, direction: Vec3): number {
  const { counts, spacing } = planarArray(array.counts, array.spacing);
  requirePositive("wavelength", wavelength);
  const length = requirePositive("the length of direction", Math.hypot(...requirePoint("direction", direction)));
  const along = (side: number): number =>
    rowFactor(counts[side], (spacing[side] / wavelength) * (direction[1 + side] / length));
  return along(0) * along(1);
}

// sin(πMc)/(M·sin πc) for a step of c cycles. It is 0/0 at each grating lobe, so c is taken from the nearest one.
function rowFactor(count: number, cycles: number): number {
  const lobe = Math.round(cycles);
  const angle = Math.PI * (cycles - lobe);
  const sign = count % 2 === 0 && lobe % 2 !== 0 ? -1 : 1;
  return angle === 0 ? sign : (sign * Math.sin(count * angle)) / (count * Math.sin(angle));
}
