import { ArgumentError, requireBetween, requireFinite, requirePoint } from "./checks.js";
import { norm, subtract, type Vec3 } from "./vector.js";

/** A point by its distance in metres, its zenith from +z and its azimuth from +x toward +y, both in radians. */
export interface Spherical {
  readonly distance: number;
  readonly zenith: number;
  readonly azimuth: number;
}

/** The coordinates r·[Ψ, Φ, Θ] = r·[sin θ cos φ, sin θ sin φ, cos θ]. */
export function fromSpherical({ distance, zenith, azimuth }: Spherical): Vec3 {
  requireBetween("distance", distance, 0, Number.MAX_VALUE);
  requireFinite("zenith", zenith);
  requireFinite("azimuth", azimuth);
  const across = distance * snap(Math.sin(zenith));
  return [across * snap(Math.cos(azimuth)), across * snap(Math.sin(azimuth)), distance * snap(Math.cos(zenith))];
}

// cos(π/2) is 6e-17 in doubles, which would lift a point in the plane to just in front of it.
function snap(cosine: number): number {
  return Math.abs(cosine) < 2 * Number.EPSILON ? 0 : cosine;
}

/** The inverse of {@link fromSpherical}, with the zenith in [0, π] and the azimuth in (−π, π]. */
export function toSpherical(point: Vec3): Spherical {
  const [x, y, z] = requirePoint("point", point);
  return { distance: norm(point), zenith: Math.atan2(Math.hypot(x, y), z), azimuth: Math.atan2(y, x) };
}

/** The distance between two points. With an element's position it is (1), (2) and (42). */
export function distanceBetween(a: Vec3, b: Vec3): number {
  return norm(subtract(requirePoint("a", a), requirePoint("b", b)));
}

/** cos ε of (9): the cosine between the surface's normal (+x) and the line from `element` to `point`. */
export function incidenceCosine(point: Vec3, element: Vec3): number {
  const offset = subtract(requirePoint("point", point), requirePoint("element", element));
  if (norm(offset) === 0) throw new ArgumentError("point must differ from element");
  return offset[0] / norm(offset);
}
