import type { Pair } from "@xlirs/geometry";
import type { Override } from "@xlirs/scenario";
import type { Change } from "../change.js";
import type { Thing } from "../things.js";
import { clampPixel } from "./frame.js";
import { placeOf, type Place } from "./handles.js";
import { dragTo, nudge, turnTo, type Hold } from "./moves.js";

/** What the handles of a view can ask for. */
export interface Actions {
  readonly select: (thing: Thing | null) => void;
  readonly remove: (thing: Thing, event: Event) => void;
  /** Says whether the scenario took them. Edits with the same `gesture` are undone together. */
  readonly edit: (overrides: readonly Override[], event: Event, gesture?: object) => boolean;
}

const ARROWS: Readonly<Record<string, Pair | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** A press that moves fewer pixels than this only selects. */
export const SLACK = 3;

/** Lets the pointer and the keys work a handle. `widen` is called when it is left at the view's edge, for room to go on. */
export function connectGestures(element: SVGElement, hold: () => Hold, actions: Actions, widen: () => void): void {
  let grip: (Place & { press: Pair; start: Change; hasMoved: boolean }) | undefined;
  let keyPress = {};
  const { kind, index, part } = hold().handle;
  const place = (): Place => placeOf(hold().change, hold().frame, hold().handle);
  const isAtEdge = (): boolean => {
    const [x, y] = place().pixel;
    const isOut = (pixel: Pair): boolean => clampPixel(hold().frame, pixel).some((at, k) => at !== pixel[k]);
    return part !== "aim" && [-3, 3].some((by) => isOut([x + by, y + by]));
  };

  element.addEventListener("focus", () => actions.select({ kind, index }));
  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    element.focus({ preventScroll: true });
    actions.select({ kind, index });
    grip = { ...place(), press: [event.pageX, event.pageY], start: hold().change, hasMoved: false };
  });
  element.addEventListener("pointermove", (event) => {
    if (!grip) return;
    const [dx, dy] = [event.pageX - grip.press[0], event.pageY - grip.press[1]];
    if (!(grip.hasMoved ||= Math.hypot(dx, dy) >= SLACK)) return;
    const pixel: Pair = [grip.pixel[0] + dx, grip.pixel[1] + dy];
    actions.edit(grip.pinned ? turnTo(hold(), pixel) : dragTo(hold(), pixel, grip.start), event, grip);
  });
  element.addEventListener("lostpointercapture", () => {
    if (grip?.hasMoved && !grip.pinned && isAtEdge()) widen();
    grip = undefined;
  });
  // Browsers ignore touch-action on the parts of an SVG.
  element.addEventListener("touchstart", (event) => event.preventDefault(), { passive: false });
  element.addEventListener("keydown", (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === "Delete" || event.key === "Backspace") return actions.remove({ kind, index }, event);
    if (event.key === "Escape") return actions.select(null);
    const [arrow, stride] = [ARROWS[event.key], event.shiftKey ? 10 : 1];
    if (!arrow) return;
    event.preventDefault();
    const wasPinned = place().pinned;
    if (!event.repeat) keyPress = {};
    actions.edit(nudge(hold(), [stride * arrow[0], stride * arrow[1]]), event, keyPress);
    if (!wasPinned && isAtEdge()) widen();
  });
}
