import { ArgumentError, requireBetween, requirePoint, requirePositive } from "./checks.js";
import { arraySize, type PlanarArray } from "./planar-array.js";
import type { Vec3 } from "./vector.js";

/** R₁ and R₂ of (25): the radii of the disks inside and around the array's rectangle, in metres. */
export function diskRadii(array: PlanarArray): { inner: number; outer: number } {
  const [width, height] = arraySize(array);
  return { inner: Math.min(width, height) / 2, outer: Math.hypot(width, height) / 2 };
}

/**
 * α₁ and α₂ of (39) in radians: the angles at `point` from its perpendicular onto one of the array's centre lines
 * (0 for y, 1 for z) to that line's lower and upper ends. Their sum is the angular span.
 */
export function angularSpan(array: PlanarArray, point: Vec3, side: 0 | 1 = 1): { lower: number; upper: number } {
  requirePoint("point", point);
  const [along, across] = [point[1 + side], Math.hypot(point[0], point[2 - side])];
  if (across === 0) throw new ArgumentError("point must not lie on the array's centre line");
  const half = arraySize(array)[side] / 2;
  return { lower: Math.atan2(half + along, across), upper: Math.atan2(half - along, across) };
}

/** 2D²/λ in metres, with D the array's diagonal. */
export function rayleighDistance(array: PlanarArray, wavelength: number): number {
  return (8 * diskRadii(array).outer ** 2) / requirePositive("wavelength", wavelength);
}

/** The classical regions of an aperture, from the nearest outward. */
export type FieldRegion = "reactive-near-field" | "radiating-near-field" | "far-field";

/** The region at a distance from the centre: reactive below 0.62·√(D³/λ), far from the Rayleigh distance on. */
export function fieldRegion(array: PlanarArray, wavelength: number, distance: number): FieldRegion {
  requireBetween("distance", distance, 0, Infinity);
  if (distance >= rayleighDistance(array, wavelength)) return "far-field";
  const reactive = 0.62 * Math.sqrt((2 * diskRadii(array).outer) ** 3 / wavelength);
  return distance < reactive ? "reactive-near-field" : "radiating-near-field";
}
