// Where the terminals stand, as a surface sees them.
import { litSurfaces, type Panel, type Scene, type Station } from "@xlirs/channel";
import { arraySize, toLocal, type Vec3 } from "@xlirs/geometry";

/** Whether any surface has the base station and a user in front. If not, the reflected path is exactly zero. */
export function hasReflectedPath(scene: Scene): boolean {
  return litSurfaces(scene).length > 0;
}

/** The distance in metres from a point to the nearest point of a surface. */
export function gapTo({ pose, array }: Panel, point: Vec3): number {
  const [x, y, z] = toLocal(pose, point);
  const [width, height] = arraySize(array);
  return Math.hypot(x, Math.max(0, Math.abs(y) - width / 2), Math.max(0, Math.abs(z) - height / 2));
}

/** Whether a station is so near a surface that single elements matter, and the sum parts from the integral. */
export function isWithinPitches(panel: Panel, { position }: Station): boolean {
  return gapTo(panel, position) < 3 * Math.max(...panel.array.spacing);
}
