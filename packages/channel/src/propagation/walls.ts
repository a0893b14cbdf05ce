import type { Vec3 } from "@xlirs/geometry";
import type { Wall, WallMaterial } from "../scene/scene.js";
import { fromDb, SPEED_OF_LIGHT } from "../units.js";

// 3GPP TR 38.901, Table 7.4.3-1: the loss in dB is the first number plus the second for each GHz.
const MATERIALS = { glass: [2, 0.2], "coated-glass": [23, 0.3], wood: [4.85, 0.12], concrete: [5, 4] };

/** Every {@link WallMaterial}. */
export const WALL_MATERIALS = Object.keys(MATERIALS) as readonly WallMaterial[];

/** A path with an end this near to a wall's plane, in metres, is not blocked by it. So a surface can hang on a wall. */
export const CLEARANCE = 1e-3;

/** A wall counts as this much larger, in metres, so that rounding lets no path slip through the joint of two. */
export const OVERLAP = 1e-9;

/** The share of a path's power that gets through a wall. */
export function wallTransmission({ transmission }: Wall, wavelength: number): number {
  if (typeof transmission === "number") return transmission;
  const [fixed, perGigahertz] = MATERIALS[transmission];
  return fromDb(-fixed - (perGigahertz * SPEED_OF_LIGHT) / wavelength / 1e9);
}

/** The points p with constant + slope·(p − origin) > 0. */
export interface HalfSpace {
  readonly constant: number;
  readonly slope: Vec3;
}

/**
 * The region that a wall hides from `source`, as half-spaces about `origin` that all hold in it. Null where it hides
 * nothing within `reach` metres of the origin.
 *
 * With the source a from the wall's plane and a point b beyond it, their path crosses at (b·source + a·point)/(a + b).
 * So each of the wall's borders gives a condition that is linear in the point.
 */
export function shadowOf(wall: Wall, source: Vec3, origin: Vec3, reach: number): HalfSpace[] | null {
  const { from, to, bottom, top } = wall;
  const length = Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2);
  const tx = (to[0] - from[0]) / length;
  const ty = (to[1] - from[1]) / length;
  const side = tx * (source[1] - from[1]) - ty * (source[0] - from[0]);
  const a = Math.abs(side);
  // The wall's normal that points away from the source.
  const nx = side > 0 ? ty : -ty;
  const ny = side > 0 ? -tx : tx;
  const b = nx * (origin[0] - from[0]) + ny * (origin[1] - from[1]);
  if (a <= CLEARANCE || b + reach <= CLEARANCE) return null;
  const region: HalfSpace[] = [{ constant: b - CLEARANCE, slope: [nx, ny, 0] }];
  // The crossing's coordinate along (x, y, z) is at least `least`.
  const border = (x: number, y: number, z: number, least: number): boolean => {
    const atSource = x * source[0] + y * source[1] + z * source[2] - least + OVERLAP;
    const atOrigin = x * origin[0] + y * origin[1] + z * origin[2] - least + OVERLAP;
    const constant = b * atSource + a * atOrigin;
    region.push({ constant, slope: [atSource * nx + a * x, atSource * ny + a * y, a * z] });
    return constant + reach * Math.sqrt(atSource * atSource + a * a) > 0;
  };
  const isMet =
    border(tx, ty, 0, tx * from[0] + ty * from[1]) &&
    border(-tx, -ty, 0, -tx * to[0] - ty * to[1]) &&
    (bottom === null || border(0, 0, 1, bottom)) &&
    (top === null || border(0, 0, -1, -top));
  return isMet ? region : null;
}

/** The walls that the straight path between two points of the world's frame crosses. */
export function wallsBetween(walls: readonly Wall[], a: Vec3, b: Vec3): Wall[] {
  return walls.filter((wall) => shadowOf(wall, a, b, 0) !== null);
}
