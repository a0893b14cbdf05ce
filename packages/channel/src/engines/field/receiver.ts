import { elementPosition, type Vec3 } from "@xlirs/geometry";
import { add, norm, scale, subtract } from "@xlirs/geometry/vector";
import type { Pattern } from "../../antennas/pattern.js";
import { patternLaw, patternOf } from "../../antennas/patterns.js";
import { antennaOffset, arrayPose, stationPose } from "../../antennas/pose.js";
import type { Panel, Scene, Station } from "../../scene/scene.js";

/** One antenna of the moving user, as one surface sees it. Vectors are along the world's axes. */
export interface Receiver {
  readonly scene: Scene;
  readonly panel: Panel;
  readonly user: Station;
  /** The antenna's index. */
  readonly index: number;
  readonly pattern: Pattern;
  readonly isPolarized: boolean;
  /** Whether its gain or its polarisation varies with direction. */
  readonly isDirectional: boolean;
  /** False for a table, which has a kink at every line. */
  readonly isSmooth: boolean;
  /** From the user's position to the antenna, where the array keeps its pose. */
  readonly offset: Vec3;
  /** The same in the array's own frame, where the array turns to face a point; and its length. */
  readonly turningOffset: Vec3;
  readonly swing: number;
  /** The point that it turns to, from the surface's centre; null where it does not turn. */
  readonly aim: Vec3 | null;
  /** The unit vector that its z is kept near to as it turns. */
  readonly up: Vec3;
  /** Its z, where that is fixed and its poles are the only kinks; else null. */
  readonly pole: Vec3 | null;
}

const NONE: Vec3 = [0, 0, 0];

export function receiverOf(scene: Scene, panel: Panel, index: number): Receiver {
  const [user] = scene.users;
  const pattern = patternOf(user);
  const aimsAtSurface = !user.normal && patternLaw(user.pattern).hasBoresight;
  const aim = user.facing ?? (aimsAtSurface ? scene.surfaces[0].pose.position : null);
  const turningOffset = user.facing ? elementPosition(user.array, index) : NONE;
  const isPolarized = user.polarization !== null;
  return {
    scene,
    panel,
    user,
    index,
    pattern,
    isPolarized,
    isDirectional: isPolarized || !pattern.uniform,
    pole: !aim && (pattern.uniform || pattern.name === "dipole") ? stationPose(scene, user).up : null,
    isSmooth: pattern.name !== "table",
    offset: user.facing ? NONE : antennaOffset(arrayPose(scene, user), user, index),
    turningOffset,
    swing: norm(turningOffset),
    aim: aim && subtract(aim, panel.pose.position),
    up: user.up ? scale(user.up, 1 / norm(user.up)) : [0, 0, 1],
  };
}

/** The antenna as a station of its own, where but for its swing it is at `point` from the surface's centre. */
export function antennaAt({ scene, panel, user, index, swing }: Receiver, point: Vec3): Station {
  const moved = { ...user, position: add(panel.pose.position, point) };
  if (swing === 0) return moved;
  const pose = arrayPose(scene, moved);
  return {
    ...moved,
    position: add(moved.position, antennaOffset(pose, user, index)),
    facing: null,
    normal: pose.normal,
    up: pose.up,
  };
}
