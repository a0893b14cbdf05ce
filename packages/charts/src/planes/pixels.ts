import type { Box } from "./panels.js";

export interface Pixel {
  readonly x: number;
  readonly y: number;
}

/** A line, as the row of a rule. */
export interface Segment extends Pixel {
  readonly x2: number;
  readonly y2: number;
}

/** The part of a line that is inside a box, if any, by Liang and Barsky's method. */
export function clipped(from: Pixel, to: Pixel, box: Box): Segment[] {
  let [enter, leave] = [0, 1];
  for (const [side, length] of [
    ["x", box.width],
    ["y", box.height],
  ] as const) {
    const ends = [box[side] - 1e-6, box[side] + length + 1e-6].map(
      (edge) => (edge - from[side]) / (to[side] - from[side]),
    );
    [enter, leave] = [Math.max(enter, Math.min(...ends)), Math.min(leave, Math.max(...ends))];
  }
  const at = (share: number, side: "x" | "y"): number => from[side] + share * (to[side] - from[side]);
  return enter < leave ? [{ x: at(enter, "x"), y: at(enter, "y"), x2: at(leave, "x"), y2: at(leave, "y") }] : [];
}

export function isInside({ x, y }: Pixel, box: Box): boolean {
  return (
    Math.abs(x - box.x - box.width / 2) <= box.width / 2 + 1 &&
    Math.abs(y - box.y - box.height / 2) <= box.height / 2 + 1
  );
}

/** Clockwise from straight up, in degrees. */
export function bearing(from: Pixel, to: Pixel): number {
  return (Math.atan2(to.x - from.x, from.y - to.y) * 180) / Math.PI;
}

/** Points on a line, so close that no label fits between them. */
export function dotsAlong({ x, y, x2, y2 }: Segment): Pixel[] {
  const steps = Math.ceil(Math.hypot(x2 - x, y2 - y) / 12) || 1;
  return Array.from({ length: steps + 1 }, (_, k) => ({
    x: x + ((x2 - x) * k) / steps,
    y: y + ((y2 - y) * k) / steps,
  }));
}
