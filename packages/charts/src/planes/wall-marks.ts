import type { Wall } from "@xlirs/channel";
import type { Label } from "./labels.js";
import { toPixels, type Box, type Panels } from "./panels.js";
import { clipped, type Pixel, type Segment } from "./pixels.js";
import type { Sketch } from "./sketch.js";

/** A wall in one panel: a line, a dashed line where a path may pass over or under it, or a face seen from the side. */
interface WallMarks {
  readonly solid: Segment[];
  readonly partial: Segment[];
  readonly faces: Segment[];
  readonly labels: Label[];
}

// More names than these would hide the plan.
const MOST_NAMED = 8;

// Where a wall meets the upright plane at `cut`, along the axis `across`; from end to end without a plane.
function reach({ from, to }: Wall, across: number, cut?: number): number[] | null {
  if (cut === undefined) return [from[across], to[across]];
  const share = (cut - from[1 - across]) / (to[1 - across] - from[1 - across]);
  return share >= 0 && share <= 1 ? [0, 0].fill(from[across] + share * (to[across] - from[across])) : null;
}

/** The walls seen along the axis that `sides` leaves out. In a side view that is `cut` at a plane, only those that cross it. */
export function wallMarks(
  walls: Sketch["walls"],
  sides: readonly number[],
  panels: Panels,
  box: Box,
  cut?: number,
): WallMarks {
  const marks: WallMarks = { solid: [], partial: [], faces: [], labels: [] };
  const at = (point: readonly number[]): Pixel => toPixels(panels, box, point);
  const within = (side: number, value: number): number =>
    Math.max(panels.spans[side][0], Math.min(panels.spans[side][1], value));
  for (const wall of walls) {
    if (sides[1] !== 2) {
      const lines = clipped(at(wall.from), at(wall.to), box);
      marks[wall.top === null && wall.bottom === null ? "solid" : "partial"].push(...lines);
      if (walls.length > MOST_NAMED) continue;
      marks.labels.push(...lines.map(({ x, y, x2, y2 }) => ({ x: (x + x2) / 2, y: (y + y2) / 2, text: wall.name })));
      continue;
    }
    const ends = reach(wall, sides[0], cut);
    if (!ends) continue;
    const heights = [within(1, wall.bottom ?? -Infinity), within(1, wall.top ?? Infinity)];
    const [low, high] = ends.map((end, k) => at([end, heights[k]]));
    if (Math.abs(high.x - low.x) < 2) {
      marks.solid.push(...clipped(low, high, box));
    } else {
      const [x, x2] = ends.map((end) => at([within(0, end), 0]).x);
      marks.faces.push({ x, y: low.y, x2, y2: high.y });
    }
  }
  return marks;
}
