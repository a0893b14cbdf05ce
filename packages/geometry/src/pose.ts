import { fieldError, requirePoint } from "./checks.js";
import { cross, dot, norm, scale, subtract, type Vec3 } from "./vector.js";

/** Where a surface or an antenna is and how it is turned: its centre, and its own unit axes in the world's frame. */
export interface Pose {
  readonly position: Vec3;
  /** The surface's own x. */
  readonly normal: Vec3;
  /** The surface's own y = z × x: to the right, seen from the front. */
  readonly right: Vec3;
  /** The surface's own z. */
  readonly up: Vec3;
}

/** The arguments of {@link createPose}. Directions may have any length. */
export interface PoseOptions {
  /** Default: the origin. */
  readonly position?: Vec3;
  /** Default: +x. */
  readonly normal?: Vec3;
  /** A point for the normal to aim at, in place of `normal`. */
  readonly facing?: Vec3;
  /** Made perpendicular to the normal. Default: +z, or +x where the normal is along ±z (a ceiling or a floor). */
  readonly up?: Vec3;
}

// The sine below which two directions count as parallel.
const PARALLEL = 1e-9;

/** A checked pose with orthonormal axes. Errors name the fields as those of `owner`, such as `surface.up`. */
export function createPose({ position = [0, 0, 0], normal, facing, up }: PoseOptions = {}, owner?: string): Pose {
  const prefix = owner ? `${owner}.` : "";
  const unit = (field: string, direction: Vec3, problem = "must not be [0, 0, 0]"): Vec3 => {
    if (norm(requirePoint(prefix + field, direction)) === 0) throw fieldError(prefix + field, problem);
    return normalize(direction);
  };
  requirePoint(`${prefix}position`, position);
  if (normal && facing) throw fieldError(`${prefix}facing`, "excludes normal; give either normal or facing, not both");
  const x = facing
    ? unit("facing", subtract(requirePoint(`${prefix}facing`, facing), position), "must differ from the position")
    : unit("normal", normal ?? [1, 0, 0]);
  const defaultUp: Vec3 = Math.hypot(x[0], x[1]) < PARALLEL ? [1, 0, 0] : [0, 0, 1];
  const across = cross(unit("up", up ?? defaultUp), x);
  if (norm(across) < PARALLEL)
    throw fieldError(
      `${prefix}up`,
      `must not be parallel to ${facing ? "the line to facing" : "the normal"} (the boresight)`,
    );
  // Crossing twice keeps the axes orthogonal to rounding even where up is close to the normal.
  const z = normalize(cross(x, across));
  return { position, normal: x, right: normalize(cross(z, x)), up: z };
}

// Adding 0 turns −0 into 0.
function normalize(a: Vec3): Vec3 {
  const length = norm(a);
  return [a[0] / length + 0, a[1] / length + 0, a[2] / length + 0];
}

/** A world point in the surface's own frame. A height that is only rounding error becomes exactly 0. */
export function toLocal(pose: Pose, point: Vec3): Vec3 {
  const { position, normal } = pose;
  const offset = subtract(requirePoint("point", point), position);
  const height = dot(offset, normal);
  let magnitude = 0;
  for (let i = 0; i < 3; i++) magnitude += Math.abs(normal[i]) * (Math.abs(point[i]) + Math.abs(position[i]));
  const inPlane = Math.abs(height) <= 8 * Number.EPSILON * magnitude;
  return [inPlane ? 0 : height, dot(offset, pose.right), dot(offset, pose.up)];
}

/** A point of the surface's own frame in the world's. */
export function toWorld(pose: Pose, point: Vec3): Vec3 {
  requirePoint("point", point);
  const [x, y, z] = [scale(pose.normal, point[0]), scale(pose.right, point[1]), scale(pose.up, point[2])];
  const along = (i: number): number => pose.position[i] + (x[i] + y[i] + z[i]);
  return [along(0), along(1), along(2)];
}

/** A direction of the world's frame in the pose's own. */
export function directionToLocal({ normal, right, up }: Pose, direction: Vec3): Vec3 {
  return [dot(direction, normal), dot(direction, right), dot(direction, up)];
}
