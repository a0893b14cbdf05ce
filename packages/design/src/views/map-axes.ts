import { checkLink, type Link } from "@xlirs/channel";
import { arraySize, distanceBetween, type Vec3 } from "@xlirs/geometry";
import { requireInteger } from "@xlirs/geometry/checks";
import type { Axes, MapKind } from "../grid/map.js";

/**
 * A square of `points` × `points` through the user that shows a map well, in the axis-aligned plane that lies nearest
 * to the link. A `beam` map is centred on the user, and shrinks until the focal spot spans a few points.
 */
export function suggestAxes(link: Link, kind: MapKind, points: number): Axes {
  const { surface, bs, user, wavelength } = checkLink(link);
  requireInteger("points", points, 2);
  const centre = surface.pose.position;
  const range = Math.max(distanceBetween(user.position, centre), wavelength);
  const slant = (k: number): number =>
    Math.abs(user.position[k] - centre[k]) / range + 2 * Math.abs(surface.pose.normal[k]);
  // The view from above is the familiar one, so it wins unless it is clearly worse.
  const fixed = [0, 1].reduce((best, k) => (slant(k) + (best === 2 ? 0.7 : 0) < slant(best) ? k : best), 2);
  const shown: Vec3[] = [centre, user.position];
  if (distanceBetween(bs.position, centre) <= 6 * range) shown.push(bs.position);
  const [low, high] = [Math.min, Math.max].map((end) => [0, 1, 2].map((k) => end(...shown.map((point) => point[k]))));
  const sceneHalf = 0.65 * Math.max(range, ...high.map((end, k) => (k === fixed ? 0 : end - low[k])));
  const spot = Math.max(wavelength / 2, (wavelength * range) / Math.max(...arraySize(surface.array)));
  const half = kind === "beam" ? Math.min(1.15 * range, (spot * points) / 8) : sceneHalf;
  const [x, y, z] = [0, 1, 2].map((k) => {
    if (k === fixed) return [user.position[k]];
    const middle = kind === "beam" ? user.position[k] : (low[k] + high[k]) / 2;
    return Array.from({ length: points }, (_, i) => middle + half * ((2 * i) / (points - 1) - 1));
  });
  return { x, y, z };
}
