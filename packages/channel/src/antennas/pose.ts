import { createPose, elementCount, elementPosition, toWorld, type Pose, type Vec3 } from "@xlirs/geometry";
import { fieldError } from "@xlirs/geometry/checks";
import { add, cross, norm, subtract } from "@xlirs/geometry/vector";
import { CHANNEL_LIMITS } from "../limits.js";
import type { Scene, Station } from "../scene/scene.js";
import { patternLaw } from "./patterns.js";

const ORIGIN: Vec3 = [0, 0, 0];

/** The pose whose y–z plane holds a station's array: its own where it has one, or else parallel to the first surface. */
export function arrayPose(scene: Scene, station: Station, key?: string): Pose {
  const { position, normal, facing, up } = station;
  if (!normal && !facing) return { ...scene.surfaces[0].pose, position };
  return createPose({ position, normal: normal ?? undefined, facing: facing ?? undefined, up: up ?? undefined }, key);
}

/** From an array's centre to one of its antennas, in the world's frame. */
export function antennaOffset(pose: Pose, { array }: Station, index: number): Vec3 {
  return toWorld({ ...pose, position: ORIGIN }, elementPosition(array, index));
}

/** The pose of the antenna at `offset` from a station's centre. Errors name the station as `key`. */
export function antennaPose(scene: Scene, station: Station, offset: Vec3, key?: string): Pose {
  const position = add(station.position, offset);
  if (station.normal || station.facing) return { ...arrayPose(scene, station, key), position };
  if (!patternLaw(station.pattern).hasBoresight) return uprightPose(position, station.up, key);
  const normal = subtract(subtract(scene.surfaces[0].pose.position, station.position), offset);
  if (norm(normal) < CHANNEL_LIMITS.minLength) {
    throw fieldError(
      key ? `${key}.position` : "position",
      "must differ from the surface's centre, which the antenna aims at",
    );
  }
  const { up } = station;
  if (up && norm(cross(up, normal)) < 1e-9 * norm(up) * norm(normal)) {
    const line = "the line to the first surface's centre, which the antenna aims at";
    throw fieldError(key ? `${key}.up` : "up", `must not be parallel to ${line}`);
  }
  return createPose({ position, normal, up: up ?? undefined }, key);
}

// z is `up` itself, and x is as near to the world's x as that allows.
function uprightPose(position: Vec3, up: Vec3 | null, key?: string): Pose {
  if (!up) return { position, normal: [1, 0, 0], right: [0, 1, 0], up: [0, 0, 1] };
  if (norm(up) === 0) throw fieldError(key ? `${key}.up` : "up", "must not be [0, 0, 0]");
  const alongX = Math.hypot(up[1], up[2]) < 1e-6 * norm(up);
  const turned = createPose({ normal: up, up: alongX ? [0, 1, 0] : [1, 0, 0] });
  return { position, normal: turned.up, right: subtract(ORIGIN, turned.right), up: turned.normal };
}

/** Where an antenna at a station's centre points (`normal`), and its z (`up`), in the world's frame. */
export function stationPose(scene: Scene, station: Station): Pose {
  return antennaPose(scene, station, ORIGIN);
}

/** Each antenna of a station in the world's frame, by antenna index: the positions of (41). */
export function antennaPositions(scene: Scene, station: Station): Vec3[] {
  const pose = arrayPose(scene, station);
  return Array.from({ length: elementCount(station.array) }, (_, n) =>
    toWorld(pose, elementPosition(station.array, n)),
  );
}
