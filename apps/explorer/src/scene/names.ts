import { formatQuantity } from "@xlirs/charts";
import { distanceBetween, type Pair } from "@xlirs/geometry";
import type { Change } from "../change.js";
import { idOf, isSite, landmarkOf } from "../things.js";
import { surfaceName } from "../wording.js";
import { isPlan, type Frame } from "./frame.js";
import { inPlane, type Handle, type Place } from "./handles.js";

/** A name of one or two lines, and where the middle of its first is from its handle, in pixels. */
export interface Name {
  readonly text: string;
  readonly offset: Pair;
}

// The side view of a site is too crowded for every name, and so is a plan with more walls than this.
const MOST_NAMED_WALLS = 8;

function textOf(change: Change, frame: Frame, handle: Handle, { pinned }: Place): string {
  const { scene, sketch, selected, surface } = change;
  const isSelected = idOf(handle) === idOf(selected);
  if (handle.part !== "body" || (isSite(scene) && !isPlan(frame) && !isSelected && !pinned)) return "";
  if (handle.kind === "wall")
    return isSelected || scene.walls.length <= MOST_NAMED_WALLS ? sketch.walls[handle.index].name : "";
  const { name, position } = landmarkOf(sketch, handle);
  const distance = formatQuantity(distanceBetween(position, scene.surfaces[surface].pose.position), "m", 3);
  return pinned ? `${name}, ${distance}\nfrom ${surfaceName(change)}` : name;
}

/** Of a name, in pixels. */
export const LINE_HEIGHT = 14;

// The ticks' labels take this many pixels on the left.
const TICKS = 28;

// The places about a handle, the best first: behind a surface, across a wall, or clear of a terminal's path.
function offsetsOf({ scene, sketch, surface }: Change, frame: Frame, handle: Handle, half: number): Pair[] {
  const [gap, rise] = handle.kind === "wall" ? [9, 15] : [19, 25];
  const around: Pair[] = [
    [0, -rise],
    [0, rise],
    [half + gap, 0],
    [-half - gap, 0],
  ];
  if (handle.kind === "bs" || handle.kind === "user") {
    const up = frame.axes[1];
    const isBelow = landmarkOf(sketch, handle).position[up] < scene.surfaces[surface].pose.position[up];
    return isBelow ? [around[1], around[0], ...around.slice(2)] : around;
  }
  const wall = handle.kind === "wall" && scene.walls[handle.index];
  const [across, upward] = wall
    ? [wall.to[1] - wall.from[1], wall.from[0] - wall.to[0]]
    : (inPlane(frame, landmarkOf(sketch, handle).direction) ?? [0, -1]);
  const ahead = ([x, y]: Pair): number => (x * across - y * upward) / Math.hypot(x, y);
  return around.sort((a, b) => ahead(a) - ahead(b));
}

/** The name of each handle, in the first place about it that is in view, and clear of the handles and the other names. */
export function placeNames(change: Change, frame: Frame, handles: readonly Handle[], places: readonly Place[]): Name[] {
  const taken = places.map(({ pixel }) => ({ pixel, half: 6 }));
  const nameAt = (handle: Handle, { pixel: [x, y], pinned }: Place): Name => {
    const text = textOf(change, frame, handle, { pixel: [x, y], pinned });
    if (!text) return { text, offset: [0, 0] };
    const lines = text.split("\n");
    const half = 3.6 * Math.max(...lines.map(({ length }) => length)) + 2;
    const drop = LINE_HEIGHT * (lines.length - 1);
    const inView = (at: number): number => Math.max(half + 2, Math.min(frame.width - half - 2, at));
    const pixels = offsetsOf(change, frame, handle, half).map(([dx, dy]): Pair => [
      inView(x + dx),
      y + dy - (dy < 0 ? drop : 0),
    ]);
    const isClear = ([a, b]: Pair): boolean =>
      a - half > TICKS &&
      b > 26 &&
      b < frame.height - 20 &&
      taken.every((other) => Math.abs(other.pixel[0] - a) > other.half + half || Math.abs(other.pixel[1] - b) > 14);
    const isOptional = handle.kind === "wall" && idOf(handle) !== idOf(change.selected);
    const pixel = pixels.find(([a, b]) => isClear([a, b]) && isClear([a, b + drop])) ?? (isOptional ? null : pixels[0]);
    if (!pixel) return { text: "", offset: [0, 0] };
    taken.push({ pixel, half }, { pixel: [pixel[0], pixel[1] + drop], half });
    return { text: x < 0 || x > frame.width ? "" : text, offset: [pixel[0] - x, pixel[1] - y] };
  };
  // The topmost choose first.
  return handles
    .toReversed()
    .map((handle, k) => nameAt(handle, places[places.length - 1 - k]))
    .reverse();
}
