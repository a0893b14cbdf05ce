import type { End, Link } from "@xlirs/channel";
import type { Pair } from "@xlirs/geometry";
import type { Override } from "@xlirs/scenario";
import { AXES, rounded } from "../wording.js";
import { clampPixel, fromPixel, roundStep, type Frame } from "./frame.js";

function moveTo(link: Link, end: End, { axes }: Frame, coordinates: readonly number[]): Override[] {
  return AXES.flatMap((name, axis) => {
    const [key, shown, value] = [`${end}.position.${name}`, axes.indexOf(axis), link[end].position[axis]];
    if (shown >= 0) return [{ key, value: rounded(coordinates[shown], 12) }];
    // A position given by angles would leave a long tail of digits in the coordinate that the view does not move.
    return rounded(value, 12) === value ? [] : [{ key, value: rounded(value, 6) }];
  });
}

/** Puts a terminal under the pointer, at the roundest coordinates that a pixel allows. */
export function dragTo(link: Link, end: End, frame: Frame, pixel: Pair): Override[] {
  const step = roundStep(0.4 / frame.pixelsPerMetre);
  return moveTo(
    link,
    end,
    frame,
    fromPixel(frame, clampPixel(frame, pixel)).map((value) => Math.round(value / step) * step),
  );
}

/** Turns a terminal that is out of view toward the pointer, and keeps its distance. */
export function turnTo(link: Link, end: End, frame: Frame, pixel: Pair): Override[] {
  const centre = frame.axes.map((axis) => link.surface.pose.position[axis]);
  const radius = Math.hypot(...frame.axes.map((axis, k) => link[end].position[axis] - centre[k]));
  const [a, b] = fromPixel(frame, pixel).map((value, k) => value - centre[k]);
  const angle = Math.atan2(b, a);
  return moveTo(
    link,
    end,
    frame,
    [Math.cos(angle), Math.sin(angle)].map((share, k) => rounded(centre[k] + radius * share, 6)),
  );
}

/** Moves a terminal by whole steps. A step is a few pixels, or for one that is out of view 1% or so of its distance. */
export function nudge(link: Link, end: End, frame: Frame, steps: Pair): Override[] {
  const offsets = frame.axes.map((axis) => link[end].position[axis] - link.surface.pose.position[axis]);
  const step = roundStep(Math.max(3 / frame.pixelsPerMetre, Math.hypot(...offsets) / 200));
  return moveTo(
    link,
    end,
    frame,
    frame.axes.map((axis, k) => Math.round(100 * (link[end].position[axis] / step + steps[k])) * (step / 100)),
  );
}
