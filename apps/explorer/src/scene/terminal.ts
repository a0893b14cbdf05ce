import type { End, Link } from "@xlirs/channel";
import { formatQuantity } from "@xlirs/charts";
import { distanceBetween } from "@xlirs/geometry";
import { setText, svg, withAttributes } from "../dom.js";
import { AXES, END_NAMES } from "../wording.js";
import { corners, placeTerminal, toPixel, type Frame } from "./frame.js";

/** One terminal in one view. Its elements last, so that it keeps the focus and the pointer while it moves. */
export interface TerminalMark {
  readonly rays: SVGElement;
  readonly handle: SVGElement;
  readonly draw: (link: Link, frame: Frame) => void;
}

/** A diamond for the base station and a disc for the user, so that colour is not all that tells them apart. */
export function terminalShape(end: End): SVGElement {
  return end === "bs"
    ? svg("path", { class: "shape", d: "M0-9L9 0L0 9L-9 0Z" })
    : svg("circle", { class: "shape", r: 7 });
}

export function createTerminalMark(end: End): TerminalMark {
  const [fan, ray, label] = [
    svg("path", { class: "fan" }),
    svg("path", { class: "ray" }),
    svg("text", { class: "name" }),
  ];
  const handle = svg(
    "g",
    { class: `terminal ${end}`, tabindex: 0, role: "application", "aria-roledescription": "movable point" },
    svg("circle", { class: "reach", r: 24 }),
    svg("circle", { class: "halo", r: 15 }),
    terminalShape(end),
    label,
  );
  const draw = (link: Link, frame: Frame): void => {
    const [centre, { position }] = [link.surface.pose.position, link[end]];
    const { pixel, pinned } = placeTerminal(frame, centre, position);
    const [x, y] = pixel;
    const outline = corners(link, 4000 / frame.pixelsPerMetre).map((corner) => toPixel(frame, corner));
    // One triangle for each side of the surface, all wound one way so that they fill as one shape.
    const triangles = outline.map((a, k) => {
      const b = outline[(k + 1) % 4];
      const ordered = (a[0] - x) * (b[1] - y) > (a[1] - y) * (b[0] - x) ? [a, b] : [b, a];
      return `M${x} ${y}L${ordered.join(" ")}Z`;
    });
    const overflows = outline.some(([a, b]) => Math.hypot(a - x, b - y) > 2 * frame.width);
    withAttributes(fan, { d: pinned || overflows ? "" : triangles.join("") });
    withAttributes(ray, { d: `M${x} ${y}L${toPixel(frame, centre).join()}` });
    const distance = formatQuantity(distanceBetween(position, centre), "m", 3);
    setText(label, pinned ? `${END_NAMES[end]}, ${distance} away` : END_NAMES[end]);
    const half = 3.6 * label.textContent.length + 6;
    // The upper terminal is named above and the lower one below, so the names never meet.
    const rise = link.bs.position[frame.axes[1]] - link.user.position[frame.axes[1]];
    const above = y > frame.height - 44 || (y > 50 && rise >= 0 === (end === "bs"));
    // Beside an upright surface the name keeps to the terminal's side of it.
    const [wall, isUpright] = [toPixel(frame, centre)[0], Math.abs(link.surface.pose.normal[frame.axes[0]]) > 0.7];
    const clear = !isUpright ? x : x >= wall ? Math.max(x, wall + half + 2) : Math.min(x, wall - half - 2);
    withAttributes(label, {
      x: Math.max(half, Math.min(frame.width - half, clear)) - x,
      y: above ? -20 : 29,
      "text-anchor": "middle",
    });
    const place = AXES.map((name, axis) => `${name} ${formatQuantity(position[axis], "m")}`).join(", ");
    withAttributes(handle, {
      transform: `translate(${x} ${y})`,
      "aria-label": `${END_NAMES[end]} at ${place}. Arrow keys move it.`,
    });
    handle.classList.toggle("pinned", pinned);
  };
  return { rays: svg("g", { class: end }, fan, ray), handle, draw };
}
