import type { Panel, Scene } from "@xlirs/channel";
import { diskRadii, distanceBetween, toWorld, arraySize, type Pair, type Vec3 } from "@xlirs/geometry";
import { isSite } from "../things.js";

/** How one view maps the world to its pixels. Both axes have the same scale. */
export interface Frame {
  /** The world's axes that run to the right and upward. */
  readonly axes: Pair;
  readonly width: number;
  readonly height: number;
  /** The world's coordinates at the view's middle, in metres. */
  readonly middle: Pair;
  readonly pixelsPerMetre: number;
}

// A terminal this many times farther than the rest would shrink them to a dot, so it is shown at the edge.
const FAR = 14;
// In pixels: before and after the scene, across and then upward. The ticks' labels are on the left.
const MARGINS = {
  link: [
    [76, 36],
    [50, 58],
  ],
  site: [
    [64, 34],
    [40, 44],
  ],
  strip: [
    [64, 34],
    [28, 36],
  ],
};
// A wall's end this many times farther than all else is left out of view.
const LONGEST_WALL = 3;
const EDGE = 18;

/** Whether a view is the one from above. */
export function isPlan({ axes }: Frame): boolean {
  return axes[1] === 1;
}

/** A surface's corners in the world, for sides of at most `longest` metres. */
export function corners(surface: Panel, longest: number): Vec3[] {
  const [y, z] = arraySize(surface.array).map((side) => Math.min(side, longest) / 2);
  return [
    [-y, -z],
    [y, -z],
    [y, z],
    [-y, z],
  ].map(([a, b]) => toWorld(surface.pose, [0, a, b]));
}

/** A frame that shows the whole scene, less any terminal or end of a wall that is very far. */
export function fitFrame(scene: Scene, axes: Pair, width: number, height: number): Frame {
  const { surfaces, bs, users, walls, wavelength } = scene;
  const centre = surfaces[0].pose.position;
  const away = (point: Vec3): number => distanceBetween(point, centre);
  const ends = [bs, ...users].map(({ position }) => position);
  const reach = FAR * Math.max(Math.min(...ends.map(away)), diskRadii(surfaces[0].array).outer);
  const kept = ends.filter((end) => away(end) <= reach);
  const range = Math.max(...kept.map(away), wavelength);
  const wallEnds = walls.flatMap(({ from, to }) => [from, to].map(([x, y]): Vec3 => [x, y, centre[2]]));
  const points = [
    ...surfaces.flatMap((surface) => corners(surface, 2.5 * range)),
    ...kept,
    ...wallEnds.filter((end) => away(end) <= LONGEST_WALL * range),
  ];
  const [low, high] = [Math.min, Math.max].map((end) => axes.map((axis) => end(...points.map((point) => point[axis]))));
  const margins = MARGINS[!isSite(scene) ? "link" : axes[1] === 1 ? "site" : "strip"];
  const least = range / (isSite(scene) ? 20 : 3);
  const scales = [width, height].map(
    (room, k) => Math.max(room - margins[k][0] - margins[k][1], 40) / Math.max(high[k] - low[k], least),
  );
  const pixelsPerMetre = Math.min(...scales) * (kept.length < ends.length ? 0.7 : 1);
  const [a, b] = margins.map(([before, after], k) => (low[k] + high[k] + (after - before) / pixelsPerMetre) / 2);
  return { axes, width, height, middle: [a, b], pixelsPerMetre };
}

/** The frame magnified about a point, which keeps its place in the view. */
export function zoomFrame(frame: Frame, about: Vec3, factor: number): Frame {
  const [a, b] = frame.axes.map((axis, k) => about[axis] + (frame.middle[k] - about[axis]) / factor);
  return { ...frame, middle: [a, b], pixelsPerMetre: frame.pixelsPerMetre * factor };
}

/** The frame with all that it shows moved by so many pixels. */
export function panFrame(frame: Frame, [dx, dy]: Pair): Frame {
  return { ...frame, middle: fromPixel(frame, [frame.width / 2 - dx, frame.height / 2 - dy]) };
}

/** Where a point of the world is drawn. */
export function toPixel({ axes, width, height, middle, pixelsPerMetre }: Frame, point: Vec3): Pair {
  return [
    width / 2 + (point[axes[0]] - middle[0]) * pixelsPerMetre,
    height / 2 - (point[axes[1]] - middle[1]) * pixelsPerMetre,
  ];
}

/** The two coordinates of the world that a pixel stands for. */
export function fromPixel({ width, height, middle, pixelsPerMetre }: Frame, [x, y]: Pair): Pair {
  return [middle[0] + (x - width / 2) / pixelsPerMetre, middle[1] - (y - height / 2) / pixelsPerMetre];
}

/** The nearest pixel at which a terminal can be shown whole. */
export function clampPixel({ width, height }: Frame, [x, y]: Pair): Pair {
  return [Math.max(EDGE + 1, Math.min(width - EDGE - 1, x)), Math.max(EDGE + 1, Math.min(height - EDGE - 1, y))];
}

/** Where a terminal is drawn: at its own pixel, or pinned where the line to it from `from` leaves the view. */
export function placeTerminal(frame: Frame, from: Vec3, point: Vec3): { pixel: Pair; pinned: boolean } {
  const [start, end] = [toPixel(frame, from), toPixel(frame, point)];
  const shares = [frame.width, frame.height].map((room, k) => {
    const inside = Math.max(EDGE, Math.min(room - EDGE, end[k]));
    return inside === end[k] ? 1 : (inside - start[k]) / (end[k] - start[k]);
  });
  const share = Math.max(0, Math.min(...shares, 1));
  const along = (k: number): number => start[k] + share * (end[k] - start[k]);
  return share < 1 ? { pixel: clampPixel(frame, [along(0), along(1)]), pinned: true } : { pixel: end, pinned: false };
}

/** The least of 1, 2 or 5 times a power of ten that is not below `least`. */
export function roundStep(least: number): number {
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10);
}
