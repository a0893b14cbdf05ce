import type { Pair, Vec3 } from "@xlirs/geometry";
import type { Override } from "@xlirs/scenario";
import type { Change } from "../change.js";
import { keyOf, landmarkOf } from "../things.js";
import { AXES, listText, rounded } from "../wording.js";
import { clampPixel, fromPixel, isPlan, roundStep, type Frame } from "./frame.js";
import { anchorOf, inPlane, placeOf, type Handle } from "./handles.js";
import { cornerNear, isMounted, mountNear } from "./snap.js";

/** A handle in a view of the scene as it now is. */
export interface Hold {
  readonly change: Change;
  readonly frame: Frame;
  readonly handle: Handle;
}

const SNAP_PIXELS = 9;

// Of an arrow, in radians: the roundest turn under a pointer, and one press of a key.
const [LEAST_TURN, KEY_TURN] = [Math.PI / 180, Math.PI / 90];

function moveTo({ change, frame, handle }: Hold, coordinates: readonly number[]): Override[] {
  const [key, anchor] = [keyOf(change.scene, handle), anchorOf(change, handle)];
  if (handle.kind === "wall") {
    const wall = change.scene.walls[handle.index];
    const ends = (["from", "to"] as const).filter((end) => handle.part === "body" || handle.part === end);
    const moved = (end: Pair): number[] => end.map((value, k) => value + coordinates[k] - anchor[k]);
    return ends.map((end) => ({ key: `${key}.${end}`, value: listText(moved(wall[end]), 9) }));
  }
  return AXES.flatMap((name, axis) => {
    const [part, shown, value] = [`${key}.position.${name}`, frame.axes.indexOf(axis), anchor[axis]];
    if (shown >= 0) return [{ key: part, value: rounded(coordinates[shown], 12) }];
    // A position given by angles would leave a long tail of digits in the coordinate that the view does not move.
    return rounded(value, 12) === value ? [] : [{ key: part, value: rounded(value, 6) }];
  });
}

function faceAlong({ change, handle }: Hold, direction: readonly number[], decimals = 4): Override {
  return { key: `${keyOf(change.scene, handle)}.normal`, value: listText(direction, decimals) };
}

// Turns an arrow in the view's plane, and keeps its tilt out of it.
function aimAt(hold: Hold, turn: (angle: number) => number): Override[] {
  const direction = landmarkOf(hold.change.sketch, hold.handle).direction;
  const part = inPlane(hold.frame, direction);
  if (!direction || !part) return [];
  const angle = Math.round(turn(Math.atan2(part[1], part[0])) / LEAST_TURN) * LEAST_TURN;
  const turned = [Math.cos(angle), Math.sin(angle)].map((share) => share * Math.hypot(...part));
  return [
    faceAlong(
      hold,
      direction.map((value, axis) => turned[hold.frame.axes.indexOf(axis)] ?? value),
    ),
  ];
}

// An upright surface hangs on a wall that it comes near, and turns back to `freeNormal` as it leaves.
function carrySurface(hold: Hold, point: readonly number[], freeNormal: Vec3): Override[] {
  const { scene } = hold.change;
  const mount = Math.abs(freeNormal[2]) < 0.7 && mountNear(scene, point, SNAP_PIXELS / hold.frame.pixelsPerMetre);
  if (mount)
    return [
      ...moveTo(
        hold,
        mount.point.map((metres) => Number(metres.toFixed(4))),
      ),
      faceAlong(hold, mount.normal, 6),
    ];
  const wasMounted = isMounted(scene, scene.surfaces[hold.handle.index]);
  return [...moveTo(hold, point), ...(wasMounted ? [faceAlong(hold, freeNormal, 6)] : [])];
}

/** Puts a handle under the pointer, at the roundest coordinates that a pixel allows. The drag began at `start`. */
export function dragTo(hold: Hold, pixel: Pair, start: Change): Override[] {
  const { change, frame, handle } = hold;
  if (handle.part === "aim") {
    const [x, y] = placeOf(change, frame, { ...handle, part: "body" }).pixel;
    return aimAt(hold, () => Math.atan2(y - pixel[1], pixel[0] - x));
  }
  const step = roundStep(0.4 / frame.pixelsPerMetre);
  // A whole wall moves by round steps, so that its ends stay round.
  const origin = handle.kind === "wall" && handle.part === "body" ? anchorOf(start, handle) : [0, 0];
  const point = fromPixel(frame, clampPixel(frame, pixel)).map(
    (value, k) => origin[k] + Math.round((value - origin[k]) / step) * step,
  );
  if (handle.kind === "surface" && isPlan(frame))
    return carrySurface(hold, point, start.scene.surfaces[handle.index].pose.normal);
  if (handle.part === "body") return moveTo(hold, point);
  return moveTo(hold, cornerNear(change.scene, handle.index, point, SNAP_PIXELS / frame.pixelsPerMetre) ?? point);
}

// In the view's plane: the surface in hand, and the way from it to the handle.
function offsetOf({ change, frame, handle }: Hold): { centre: number[]; offset: number[] } {
  const centre = frame.axes.map((axis) => change.scene.surfaces[change.surface].pose.position[axis]);
  return { centre, offset: frame.axes.map((axis, k) => anchorOf(change, handle)[axis] - centre[k]) };
}

/** Turns a terminal that is out of view toward the pointer, and keeps its distance. */
export function turnTo(hold: Hold, pixel: Pair): Override[] {
  const { centre, offset } = offsetOf(hold);
  const [a, b] = fromPixel(hold.frame, pixel).map((value, k) => value - centre[k]);
  const [angle, radius] = [Math.atan2(b, a), Math.hypot(...offset)];
  return moveTo(
    hold,
    [Math.cos(angle), Math.sin(angle)].map((share, k) => rounded(centre[k] + radius * share, 6)),
  );
}

/**
 * Moves a handle by whole steps. A step is a few pixels, or for a terminal that is out of view 1% or so of its distance.
 * An arrow turns: anticlockwise for left and up.
 */
export function nudge(hold: Hold, steps: Pair): Override[] {
  const { change, frame, handle } = hold;
  if (handle.part === "aim") return aimAt(hold, (angle) => angle + (steps[1] - steps[0]) * KEY_TURN);
  const step = roundStep(Math.max(3 / frame.pixelsPerMetre, Math.hypot(...offsetOf(hold).offset) / 200));
  const anchor = anchorOf(change, handle);
  const moved = (value: number, by: number): number =>
    by === 0 || handle.kind === "wall" ? value + by * step : Math.round(100 * (value / step + by)) * (step / 100);
  return moveTo(
    hold,
    frame.axes.map((axis, k) => moved(anchor[axis], steps[k])),
  );
}
