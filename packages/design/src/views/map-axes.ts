import { forUser, type Link, type Scene } from "@xlirs/channel";
import { arraySize, distanceBetween, type Vec3 } from "@xlirs/geometry";
import { requireInteger } from "@xlirs/geometry/checks";
import type { Axes, MapKind } from "../grid/map.js";
import { leadingSurface, subjectOf, type SubjectOptions } from "../subject.js";

/**
 * A square of `points` × `points` through the user that shows a map well, in the axis-aligned plane that lies nearest
 * to the link. A `beam` map is centred on the user, and shrinks until the focal spot spans a few points. A
 * `coverage` map of a scene with walls, or with several users or surfaces, shows the whole floor from above.
 */
export function suggestAxes(input: Link | Scene, kind: MapKind, points: number, options: SubjectOptions = {}): Axes {
  const { scene } = subjectOf(input);
  requireInteger("points", points, 2);
  const isSite = scene.walls.length > 0 || scene.users.length > 1 || scene.surfaces.length > 1;
  if (kind === "coverage" && isSite)
    return floorAxes(scene, forUser(scene, options.user ?? 0).users[0].position[2], points);
  return linkAxes(forUser(scene, options.user), kind, points, options);
}

function spread(middle: number, half: number, points: number): number[] {
  return Array.from({ length: points }, (_, i) => middle + half * ((2 * i) / (points - 1) - 1));
}

function floorAxes({ bs, users, surfaces, walls }: Scene, height: number, points: number): Axes {
  const served = [...users, ...surfaces.map(({ pose }) => pose)].map(({ position }) => position);
  const [x, y] = served[0];
  const away = (point: readonly number[]): number => Math.hypot(point[0] - x, point[1] - y);
  const widths = surfaces.map(({ array }) => arraySize(array)[0]);
  const range = served.reduce((most, point) => Math.max(most, away(point)), Math.max(...widths));
  // A distant base station or the end of a very long wall would shrink all the rest.
  const others = [bs.position, ...walls.flatMap(({ from, to }) => [from, to])].filter(
    (point) => away(point) <= 6 * range,
  );
  const [xs, ys] = [0, 1].map((k) => {
    const values = [...served, ...others].map((point) => point[k]).sort((a, b) => a - b);
    const [low, high] = [values[0], values[values.length - 1]];
    return spread((low + high) / 2, 0.54 * Math.max(high - low, range), points);
  });
  return { x: xs, y: ys, z: [height] };
}

function linkAxes(scene: Scene, kind: MapKind, points: number, options: SubjectOptions): Axes {
  const {
    bs,
    users: [user],
    wavelength,
  } = scene;
  const surface = scene.surfaces[leadingSurface(scene, options)];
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
    return spread(middle, half, points);
  });
  return { x, y, z };
}
