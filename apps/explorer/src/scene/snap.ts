import type { Panel, Scene, Wall } from "@xlirs/channel";
import type { Pair, Vec3 } from "@xlirs/geometry";

/** Where a surface hangs on a wall, and the way that it then faces. */
export interface Mount {
  readonly point: Pair;
  readonly normal: Vec3;
}

// The nearest point of a wall's line, the distance from the wall, and its unit normal.
function footOn({ from, to }: Wall, [x, y]: readonly number[]): { foot: Pair; gap: number; across: Pair } {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const [dx, dy] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  const along = Math.max(0, Math.min(length, (x - from[0]) * dx + (y - from[1]) * dy));
  const foot: Pair = [from[0] + along * dx, from[1] + along * dy];
  return { foot, gap: Math.hypot(x - foot[0], y - foot[1]), across: [-dy, dx] };
}

/** The mount on the nearest wall within `reach` metres of a point. It faces the side that the base station is on. */
export function mountNear({ walls, bs }: Scene, point: readonly number[], reach: number): Mount | null {
  const feet = walls.map((wall) => footOn(wall, point)).filter(({ gap }) => gap <= reach);
  const nearest = feet.sort((a, b) => a.gap - b.gap).at(0);
  if (!nearest) return null;
  const { foot, across } = nearest;
  const side = (bs.position[0] - foot[0]) * across[0] + (bs.position[1] - foot[1]) * across[1] < 0 ? -1 : 1;
  return { point: foot, normal: [side * across[0], side * across[1], 0] };
}

/** Whether a surface is in the plane of a wall, to the millimetre within which the wall does not block it. */
export function isMounted(scene: Scene, { pose }: Panel): boolean {
  const mount = mountNear(scene, pose.position, 1e-3);
  return mount !== null && Math.abs(mount.normal[0] * pose.normal[0] + mount.normal[1] * pose.normal[1]) > 0.9999;
}

/** The end of another wall within `reach` metres of a point, so that a corner closes without a gap. */
export function cornerNear({ walls }: Scene, own: number, point: readonly number[], reach: number): Pair | undefined {
  const ends = walls.flatMap(({ from, to }, k) => (k === own ? [] : [from, to]));
  return ends.find(([x, y]) => Math.hypot(x - point[0], y - point[1]) <= reach);
}
