import type { End, Link } from "@xlirs/channel";
import type { Pair } from "@xlirs/geometry";
import { svg, watchWidth, withAttributes } from "../dom.js";
import type { Change, Store } from "../store.js";
import { ENDS } from "../wording.js";
import { backdrop } from "./backdrop.js";
import { clampPixel, fitFrame, placeTerminal, toPixel, zoomFrame, type Frame } from "./frame.js";
import { dragTo, nudge, turnTo } from "./moves.js";
import { createTerminalMark } from "./terminal.js";

/** One projection of the scene. */
export interface View {
  readonly show: (change: Change) => void;
  /** Magnifies about the surface; without a factor, fits the scene again. */
  readonly zoom: (factor?: number) => void;
}

const ARROWS: Readonly<Record<string, Pair | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export function createView(root: SVGElement, title: string, axesOf: (link: Link) => Pair, store: Store): View {
  const [still, direct] = [svg("g"), svg("path", { class: "direct" })];
  const marks = { bs: createTerminalMark("bs"), user: createTerminalMark("user") };
  root.append(direct, marks.bs.rays, marks.user.rays, marks.bs.handle, marks.user.handle);
  root.prepend(still);
  let size: Pair = [0, 0];
  // Both are set by the first `show`, before there is a terminal to handle.
  let link: Link;
  let frame: Frame;

  const place = (end: End): ReturnType<typeof placeTerminal> =>
    placeTerminal(frame, link.surface.pose.position, link[end].position);
  const drawTerminals = (): void => {
    for (const end of ENDS) marks[end].draw(link, frame);
    withAttributes(direct, { d: link.direct ? `M${place("bs").pixel.join()}L${place("user").pixel.join()}` : "" });
  };
  const zoom = (factor?: number): void => {
    if (!link) return;
    const fitted = fitFrame(link, axesOf(link), ...size);
    const next = factor ? zoomFrame(frame, link.surface.pose.position, factor) : fitted;
    if (Math.abs(Math.log10(next.pixelsPerMetre / fitted.pixelsPerMetre)) > 8) return;
    frame = next;
    still.replaceChildren(...backdrop(link, frame, title));
    root.classList.add("ready");
    drawTerminals();
  };

  for (const end of ENDS) {
    const { handle } = marks[end];
    let grip: { offset: Pair; pinned: boolean } | undefined;
    const pointed = (event: PointerEvent, [dx, dy]: Pair): Pair => [event.pageX - dx, event.pageY - dy];
    handle.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      const { pixel, pinned } = place(end);
      grip = { offset: pointed(event, pixel), pinned };
      handle.setPointerCapture(event.pointerId);
      handle.focus({ preventScroll: true });
    });
    handle.addEventListener("pointermove", (event) => {
      if (!grip) return;
      store.edit(
        (grip.pinned ? turnTo : dragTo)(link, end, frame, pointed(event, grip.offset)),
        "scene",
        event.timeStamp,
      );
    });
    handle.addEventListener("lostpointercapture", () => {
      const pixel = toPixel(frame, link[end].position);
      const atEdge = [-3, 3].some((by) =>
        clampPixel(frame, [pixel[0] + by, pixel[1] + by]).some((at, k) => at !== pixel[k] + by),
      );
      // A terminal left at the edge gets room to go on.
      if (atEdge && !grip?.pinned) zoom(0.6);
      grip = undefined;
    });
    // Browsers ignore touch-action on the parts of an SVG.
    handle.addEventListener("touchstart", (event) => event.preventDefault(), { passive: false });
    handle.addEventListener("keydown", (event) => {
      const [arrow, stride] = [ARROWS[event.key], event.shiftKey ? 10 : 1];
      if (!arrow || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      const wasPinned = place(end).pinned;
      store.edit(nudge(link, end, frame, [stride * arrow[0], stride * arrow[1]]), "scene", event.timeStamp);
      if (!wasPinned && place(end).pinned) zoom(0.6);
    });
  }
  watchWidth(root, (width, height) => {
    size = [width, height];
    zoom();
  });

  return {
    show(change) {
      const lost = frame ? ENDS.filter((end) => place(end).pinned).length : 0;
      link = change.link;
      const dragged = root.contains(document.activeElement);
      // The view holds still under a moving terminal, and the other view follows only when it would lose one.
      if (change.cause !== "scene" || (!dragged && ENDS.filter((end) => place(end).pinned).length > lost)) zoom();
      else drawTerminals();
    },
    zoom,
  };
}
