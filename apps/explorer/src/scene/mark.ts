import { formatQuantity } from "@xlirs/charts";
import type { Pair } from "@xlirs/geometry";
import type { Change } from "../change.js";
import { find, setText, svg, withAttributes } from "../dom.js";
import { idOf, isRemovable, nameOf } from "../things.js";
import { AXES } from "../wording.js";
import { corners, toPixel, type Frame } from "./frame.js";
import { anchorOf, inPlane, type Handle, type Place } from "./handles.js";
import { LINE_HEIGHT, type Name } from "./names.js";
import { shapeOf } from "./shapes.js";

/** One handle in one view. Its elements last, so that it keeps the focus and the pointer while it moves. */
export interface Mark {
  readonly element: SVGElement;
  readonly draw: (change: Change, frame: Frame, place: Place, name: Name) => void;
}

function description(change: Change, handle: Handle): string {
  const [{ kind, part }, name] = [handle, nameOf(change.sketch, handle)];
  if (part === "aim") return `Where ${name} points. Arrow keys turn it.`;
  const point = anchorOf(change, handle).slice(0, kind === "wall" ? 2 : 3);
  const place = point.map((metres, axis) => `${AXES[axis]} ${formatQuantity(metres, "m")}`).join(", ");
  const subject = part === "body" ? name : `The ${part === "from" ? "first" : "second"} end of ${name},`;
  return `${subject} at ${place}. Arrow keys move it${isRemovable(change.scene, handle) ? ", and Delete removes it" : ""}.`;
}

// The corners of a surface or the ends of a wall, in the view's pixels.
function extentOf(change: Change, frame: Frame, handle: Handle): Pair[] {
  const points =
    handle.kind === "wall"
      ? (["from", "to"] as const).map((part) => anchorOf(change, { ...handle, part }))
      : corners(change.scene.surfaces[handle.index], 4000 / frame.pixelsPerMetre);
  return points.map((point) => toPixel(frame, point));
}

function partsOf({ kind, part }: Handle): SVGElement[] {
  const reach = (r: number): SVGElement => svg("circle", { class: "reach", r });
  if (part !== "body") return [reach(13), svg("circle", { class: "knob", r: part === "aim" ? 5.5 : 4.5 })];
  if (kind === "wall") return ["reach", "rim", "line"].map((style) => svg("path", { class: `extent ${style}` }));
  const outline = kind === "surface" ? [svg("path", { class: "extent outline" })] : [];
  return [reach(22), svg("circle", { class: "halo", r: 15 }), ...outline, shapeOf(kind)];
}

// The pixels from which a surface's own outline is large enough to see.
const LEAST_OUTLINE = 20;

// What stands for a smaller surface: a bar across its normal, or from the front a square.
function surfaceShape({ scene }: Change, frame: Frame, { index }: Handle, outline: Pair[]): Record<string, string> {
  const normal = inPlane(frame, scene.surfaces[index].pose.normal);
  const [x, y] = outline[0];
  return {
    transform: normal ? `rotate(${(-Math.atan2(normal[1], normal[0]) * 180) / Math.PI}) scale(0.6 2)` : "",
    opacity: outline.some(([a, b]) => Math.hypot(a - x, b - y) > LEAST_OUTLINE) ? "0" : "1",
  };
}

export function createMark(handle: Handle): Mark {
  const { kind, part } = handle;
  const lines = [svg("tspan"), svg("tspan")];
  const label = svg("text", { class: "name", "text-anchor": "middle" }, ...lines);
  const element = svg(
    "g",
    { class: `handle ${kind} ${part}`, "data-thing": idOf(handle), role: "application" },
    ...partsOf(handle),
    label,
  );
  element.ariaRoleDescription = "movable point";
  const extents = [...element.querySelectorAll(".extent")];
  const draw: Mark["draw"] = (change, frame, { pixel: [x, y], pinned }, { text, offset }) => {
    const isSelected = idOf(handle) === idOf(change.selected);
    withAttributes(element, {
      transform: `translate(${x} ${y})`,
      // A thing's other handles follow it in the Tab order, as the focus on it selects it.
      tabindex: part === "body" || isSelected ? 0 : -1,
      "aria-label": description(change, handle),
    });
    element.classList.toggle("pinned", pinned);
    element.classList.toggle("selected", isSelected);
    lines.forEach((line, k) => {
      setText(line, text.split("\n")[k] ?? "");
      withAttributes(line, { x: offset[0], y: offset[1] + 4 + k * LINE_HEIGHT });
    });
    if (extents.length === 0) return;
    const wall = kind === "wall" && change.scene.walls[handle.index];
    element.classList.toggle("low", wall && (wall.top ?? wall.bottom) !== null);
    const outline = extentOf(change, frame, handle);
    if (kind === "surface") withAttributes(find(".shape", element), surfaceShape(change, frame, handle, outline));
    const points = outline.map(([a, b]) => `${a - x} ${b - y}`);
    for (const extent of extents) withAttributes(extent, { d: `M${points.join("L")}${wall ? "" : "Z"}` });
  };
  return { element, draw };
}
