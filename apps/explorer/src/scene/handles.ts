import type { Pair, Vec3 } from "@xlirs/geometry";
import type { Change } from "../change.js";
import { countOf, idOf, landmarkOf, type Thing } from "../things.js";
import { isPlan, placeTerminal, toPixel, type Frame } from "./frame.js";

/** Something to take hold of: a whole thing, the tip of its arrow, or one end of a wall. */
export interface Handle extends Thing {
  readonly part: "body" | "aim" | "from" | "to";
}

/** Where a handle is drawn. */
export interface Place {
  readonly pixel: Pair;
  /** Whether it is out of view, and shown at the edge. */
  readonly pinned: boolean;
}

/** Past this many, users are dots, and only the wall that is selected has its ends to drag. */
export const MOST_HANDLES = 40;

const ARROW_LENGTH = 44;

/** A direction's part in the view's plane, or null where it points nearly along the line of sight. */
export function inPlane({ axes }: Frame, direction: Vec3 | null): Pair | null {
  const [across, upward] = axes.map((axis) => direction?.[axis] ?? 0);
  return Math.hypot(across, upward) > 0.2 ? [across, upward] : null;
}

/** The handles of a view, from the lowest to the topmost. That is also the order of the Tab key. */
export function handlesOf(change: Change, frame: Frame): Handle[] {
  const { scene, sketch, selected } = change;
  const all = (kind: Thing["kind"]): Thing[] =>
    Array.from({ length: countOf(scene, kind) }, (_, index) => ({ kind, index }));
  const users: Thing[] = scene.users.length > MOST_HANDLES ? [{ kind: "user", index: change.user }] : all("user");
  const things = [...(isPlan(frame) ? all("wall") : []), ...all("surface"), ...all("bs"), ...users];
  return things.flatMap((thing) => {
    const isSelected = idOf(thing) === idOf(selected);
    const parts: Handle["part"][] = ["body"];
    if (thing.kind === "wall") {
      if (isSelected || scene.walls.length <= MOST_HANDLES) parts.push("from", "to");
    } else if (inPlane(frame, landmarkOf(sketch, thing).direction)) {
      if (isSelected || (isPlan(frame) && thing.kind !== "surface")) parts.push("aim");
    }
    return parts.map((part) => ({ ...thing, part }));
  });
}

/** The point of the world that a handle moves, or for an arrow the point that it turns about. */
export function anchorOf({ scene, sketch, surface }: Change, { kind, index, part }: Handle): Vec3 {
  if (kind !== "wall") return landmarkOf(sketch, { kind, index }).position;
  const { from, to } = scene.walls[index];
  const [x, y] = part === "from" ? from : part === "to" ? to : [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  return [x, y, scene.surfaces[surface].pose.position[2]];
}

/** Only the two terminals of the link in hand are kept in view. */
export function placeOf(change: Change, frame: Frame, handle: Handle): Place {
  const { kind, index, part } = handle;
  const [anchor, centre] = [anchorOf(change, handle), change.scene.surfaces[change.surface].pose.position];
  const isKept = kind === "bs" || (kind === "user" && index === change.user);
  const place = isKept ? placeTerminal(frame, centre, anchor) : { pixel: toPixel(frame, anchor), pinned: false };
  if (part !== "aim") return place;
  const [across, upward] = inPlane(frame, landmarkOf(change.sketch, handle).direction) ?? [1, 0];
  const scale = ARROW_LENGTH / Math.hypot(across, upward);
  return { pixel: [place.pixel[0] + scale * across, place.pixel[1] - scale * upward], pinned: false };
}
