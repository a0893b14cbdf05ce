import { arraySize, toWorld, type Vec3 } from "@xlirs/geometry";
import { dot, subtract } from "@xlirs/geometry/vector";
import type { Panel, Wall } from "../scene/scene.js";
import { shadowOf } from "./walls.js";

// While the source keeps to one side of the wall, each condition of a shadow is linear in either end of a path. So
// what holds between all the corners of two hulls holds between all their points.
function isAllOrNone(wall: Wall, sources: readonly Vec3[], targets: readonly Vec3[]): boolean {
  const [origin] = targets;
  const shadows = sources.map((source) => shadowOf(wall, source, origin, Infinity));
  const along = (source: Vec3): number =>
    (wall.to[0] - wall.from[0]) * (source[1] - wall.from[1]) - (wall.to[1] - wall.from[1]) * (source[0] - wall.from[0]);
  // Sources in the wall's plane have no shadow.
  if (shadows.every((shadow) => !shadow)) return true;
  if (!shadows.every((shadow) => shadow !== null) || sources.some((source) => along(source) * along(sources[0]) < 0))
    return false;
  const offsets = targets.map((target) => subtract(target, origin));
  const holding = shadows[0].map((_, k) =>
    shadows.flatMap((shadow) => offsets.map((offset) => shadow[k].constant + dot(shadow[k].slope, offset) > 0)),
  );
  return holding.some((pairs) => !pairs.includes(true)) || holding.every((pairs) => !pairs.includes(false));
}

/**
 * True only where each wall takes all or none of the paths between a surface and the convex hull of `corners`, so that
 * no shadow's edge crosses the surface while an antenna moves within the hull. It may miss such a case.
 */
export function isShadedEvenly(walls: readonly Wall[], { pose, array }: Panel, corners: readonly Vec3[]): boolean {
  const [y, z] = arraySize(array).map((side) => side / 2);
  const outline = [-y, y].flatMap((across) => [-z, z].map((up) => toWorld(pose, [0, across, up])));
  return walls.every((wall) => isAllOrNone(wall, outline, corners) || isAllOrNone(wall, corners, outline));
}
