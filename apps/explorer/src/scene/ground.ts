import type { Pair } from "@xlirs/geometry";
import { SLACK } from "./gestures.js";

interface GroundActions {
  /** At this pixel of the view. */
  readonly click: (pixel: Pair) => void;
  /** By these pixels since the last call. */
  readonly pan: (by: Pair) => void;
}

/** Lets the pointer work a view outside its `handles`. A mouse drags the view along; a finger scrolls the page. */
export function connectGround(root: SVGElement, handles: SVGElement, { click, pan }: GroundActions): void {
  let press: { at: Pair; hasMoved: boolean } | undefined;
  root.addEventListener("pointerdown", ({ target, button, pointerId, clientX, clientY }) => {
    if (button !== 0 || (target instanceof Node && handles.contains(target))) return;
    root.setPointerCapture(pointerId);
    press = { at: [clientX, clientY], hasMoved: false };
  });
  root.addEventListener("pointermove", ({ pointerType, clientX, clientY }) => {
    if (!press || pointerType === "touch") return;
    const by: Pair = [clientX - press.at[0], clientY - press.at[1]];
    if (!press.hasMoved && Math.hypot(...by) < SLACK) return;
    press = { at: [clientX, clientY], hasMoved: true };
    pan(by);
  });
  root.addEventListener("pointerup", ({ clientX, clientY }) => {
    const { x, y } = root.getBoundingClientRect();
    if (press && !press.hasMoved) click([clientX - x, clientY - y]);
  });
  root.addEventListener("lostpointercapture", () => (press = undefined));
}
