import type { Scene } from "@xlirs/channel";
import type { Pair } from "@xlirs/geometry";
import type { Change } from "../change.js";
import { svg, watchSize } from "../dom.js";
import { createSignal, type Signal } from "../signal.js";
import { hasFirstSurfaceMoved, idOf, isSite, type Thing } from "../things.js";
import { backdrop } from "./backdrop.js";
import { fitFrame, panFrame, toPixel, zoomFrame, type Frame } from "./frame.js";
import { connectGestures, type Actions } from "./gestures.js";
import { connectGround } from "./ground.js";
import { anchorOf, handlesOf, placeOf, type Handle } from "./handles.js";
import { createMark, type Mark } from "./mark.js";
import { placeNames } from "./names.js";
import { createPaths } from "./paths.js";

/** One projection of the scene. */
export interface View {
  readonly show: (change: Change) => void;
  /** Magnifies about what is selected, or else the surface; without a factor, fits the scene again. */
  readonly zoom: (factor?: number) => void;
  /** After each change of what it shows, with its frame. */
  readonly drawn: Signal<{ change: Change; frame: Frame }>;
}

// How near a click must be to one of a crowd of users, in pixels.
const PICK = 10;

function userAt({ scene }: Change, frame: Frame, [x, y]: Pair): Thing | null {
  const gaps = scene.users.map(({ position }) => toPixel(frame, position)).map(([a, b]) => Math.hypot(a - x, b - y));
  const least = Math.min(...gaps);
  return least <= PICK ? { kind: "user", index: gaps.indexOf(least) } : null;
}

export function createView(root: SVGElement, title: string, axesOf: (scene: Scene) => Pair, actions: Actions): View {
  const [still, paths, layer] = [svg("g", { class: "backdrop" }), createPaths(), svg("g")];
  const [marks, drawn] = [new Map<string, Mark>(), createSignal<{ change: Change; frame: Frame }>()];
  root.append(still, paths.element, layer);
  // Both are set by the first `show`, before there is anything to handle.
  let change: Change;
  let frame: Frame;

  const markKey = (handle: Handle): string => `${idOf(handle)} ${handle.part}`;
  // A mark that stays is not moved in the document, which would take the focus from it.
  const marksFor = (handles: readonly Handle[]): Mark[] => {
    const wanted = new Set(handles.map(markKey));
    for (const [key, { element }] of marks) if (!wanted.has(key) && marks.delete(key)) element.remove();
    return handles.map((handle, k) => {
      const known = marks.get(markKey(handle));
      if (known) return known;
      const mark = createMark(handle);
      marks.set(markKey(handle), mark);
      layer.insertBefore(mark.element, layer.children.item(k));
      connectGestures(
        mark.element,
        () => ({ change, frame, handle }),
        actions,
        () => reframe({ ...frame, pixelsPerMetre: 0.6 * frame.pixelsPerMetre }),
      );
      return mark;
    });
  };
  const draw = (withBackdrop: boolean): void => {
    if (withBackdrop) still.replaceChildren(...backdrop(change.scene, frame, title));
    const handles = handlesOf(change, frame);
    const places = handles.map((handle) => placeOf(change, frame, handle));
    const names = placeNames(change, frame, handles, places);
    paths.draw(change, frame, handles);
    marksFor(handles).forEach((mark, k) => mark.draw(change, frame, places[k], names[k]));
    drawn.emit({ change, frame });
  };
  const reframe = (next: Frame): void => {
    frame = next;
    draw(true);
  };
  const zoom = (factor?: number): void => {
    if (!change) return;
    const fitted = fitFrame(change.scene, axesOf(change.scene), root.clientWidth, root.clientHeight);
    const thing = (isSite(change.scene) && change.selected) || ({ kind: "surface", index: change.surface } as const);
    const next = factor ? zoomFrame(frame, anchorOf(change, { ...thing, part: "body" }), factor) : fitted;
    if (Math.abs(Math.log10(next.pixelsPerMetre / fitted.pixelsPerMetre)) <= 8) reframe(next);
  };
  const outOfView = (): number =>
    change.sketch.landmarks
      .map(({ position }) => toPixel(frame, position))
      .filter(([x, y]) => Math.min(x, y, frame.width - x, frame.height - y) < 18).length;

  connectGround(root, layer, {
    click: (pixel) => change && actions.select(userAt(change, frame, pixel)),
    pan: (by) => change && reframe(panFrame(frame, by)),
  });
  watchSize(root, () => zoom());

  return {
    show(next) {
      const [before, lost] = frame ? [change, outOfView()] : [next, 0];
      change = next;
      const { scene, cause } = change;
      if (cause === "selection") return draw(false);
      const isHeld = root.contains(document.activeElement);
      // The view holds still under a drag, and the other view follows only when it would lose something.
      if (cause !== "scene" || isSite(scene) !== isSite(before.scene) || (!isHeld && outOfView() > lost)) return zoom();
      draw(!isSite(scene) && hasFirstSurfaceMoved(before.scene, scene));
    },
    zoom,
    drawn,
  };
}
