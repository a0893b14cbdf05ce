import { brief } from "../source.js";

/** Degrees from 0 to under 360, rounded so that equal directions compare equal. */
export function wrapped(degrees: number): number {
  return (Math.round((((degrees % 360) + 360) % 360) * 1e3) / 1e3) % 360;
}

export function ascending(values: Iterable<number>): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/**
 * The hole among ascending angles in degrees, in words, if they have one: a step of over 90°, or one of over 20° that is
 * far wider than all others. With `isRing`, the last angle joins the first.
 */
export function findHole(angles: readonly number[], isRing: boolean): string | undefined {
  const ends = isRing ? [...angles, angles[0] + 360] : angles;
  const steps = ends.slice(1).map((angle, i) => angle - ends[i]);
  const [widest, second = 0] = steps.toSorted((a, b) => b - a);
  if (widest <= 20 || (widest <= 90 && widest <= 2.5 * second)) return undefined;
  const i = steps.indexOf(widest);
  return `nothing between ${brief(ends[i])}° and ${brief(ends[i + 1])}°`;
}

export function toRadians(degrees: number): number {
  return (degrees / 180) * Math.PI;
}
