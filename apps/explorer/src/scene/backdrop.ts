import type { Link } from "@xlirs/channel";
import { formatQuantity } from "@xlirs/charts";
import { rayleighDistance, type Pair } from "@xlirs/geometry";
import { svg } from "../dom.js";
import { AXES } from "../wording.js";
import { corners, fromPixel, roundStep, toPixel, type Frame } from "./frame.js";

function grid(frame: Frame): SVGElement[] {
  const { width, height, pixelsPerMetre, axes } = frame;
  const step = roundStep(52 / pixelsPerMetre);
  const [low, high] = [fromPixel(frame, [0, height]), fromPixel(frame, [width, 0])];
  return [0, 1].flatMap((k) => {
    const first = Math.ceil(low[k] / step);
    return Array.from({ length: Math.floor(high[k] / step) - first + 1 }).flatMap((_, i) => {
      const value = (first + i) * step;
      const offset = Math.round((value - low[k]) * pixelsPerMetre) + 0.5;
      const line = svg("path", {
        class: "grid",
        d: k === 0 ? `M${offset} 0V${height}` : `M0 ${height - offset}H${width}`,
      });
      if (offset < 30 || offset > (k === 0 ? width - 30 : height - 38)) return [line];
      const place =
        k === 0
          ? { x: offset, y: height - 5, "text-anchor": "middle" }
          : { x: 5, y: height - offset - 3, "text-anchor": "start" };
      const label = value === 0 ? `${AXES[axes[k]]} = 0` : formatQuantity(value, "m", 6).replace("-", "−");
      return [line, svg("text", { class: "tick", ...place }, label)];
    });
  });
}

function nearField(link: Link, frame: Frame, [cx, cy]: Pair): SVGElement[] {
  const { width, height } = frame;
  const radius = rayleighDistance(link.surface.array, link.wavelength) * frame.pixelsPerMetre;
  const farthest = Math.hypot(Math.max(cx, width - cx), Math.max(cy, height - cy));
  if (radius > farthest) return [svg("rect", { class: "near", width, height })];
  const circle = svg("circle", { class: "near rayleigh", cx, cy, r: radius });
  const y = [cy - radius - 5, cy + radius + 13].find((at) => at > 40 && at < height - 20);
  if (y === undefined || radius < 30) return [circle];
  return [circle, svg("text", { class: "tick", x: Math.max(cx, 56), y, "text-anchor": "middle" }, "Rayleigh distance")];
}

/** All of a view that stays put while a terminal moves: the grid, the near field, the surface and its normal. */
export function backdrop(link: Link, frame: Frame, title: string): SVGElement[] {
  const { position, normal } = link.surface.pose;
  const [x, y] = toPixel(frame, position);
  const [across, upward] = frame.axes.map((axis) => normal[axis]);
  const [reach, lean] = [2 * (frame.width + frame.height), Math.hypot(across, upward)];
  const turned = `translate(${x} ${y}) rotate(${(-Math.atan2(upward, across) * 180) / Math.PI})`;
  const outline = corners(link, (2 * reach) / frame.pixelsPerMetre).map((corner) => toPixel(frame, corner));
  // The name goes behind the surface, or above one that is seen face on.
  const [backX, backY] = lean > 0.2 ? [-across / lean, upward / lean] : [0, -1];
  const depth = Math.max(...outline.map(([a, b]) => (a - x) * backX + (b - y) * backY));
  const tip = 34 * lean;
  // Only a surface that is seen nearly edge on splits the view into a front and a back.
  const behind = svg("rect", {
    class: "behind",
    transform: turned,
    x: -reach,
    y: -reach,
    width: reach,
    height: 2 * reach,
  });
  const arrow = svg(
    "path",
    { class: "normal", transform: turned, d: `M0 0H${tip}m-6 -4l6 4l-6 4` },
    svg("title", {}, "The surface's normal"),
  );
  const label = { x: x + (depth + 13) * backX, y: y + (depth + 14) * backY + 4, "text-anchor": "middle" };
  const transform = `rotate(${Math.abs(backX) > 0.7 ? -90 : 0} ${label.x} ${label.y - 4})`;
  const [right, up] = frame.axes.map((axis) => AXES[axis]);
  return [
    ...nearField(link, frame, [x, y]),
    ...(lean > 0.9 ? [behind] : []),
    ...grid(frame),
    svg("path", { class: "surface", d: `M${outline.join("L")}Z`, "stroke-width": depth > 3 ? 2 : 5 }),
    ...(lean > 0.2 ? [arrow] : []),
    svg("text", { class: "name", ...label, transform }, "Surface"),
    svg("text", { class: "title", x: 8, y: 17 }, title),
    svg("text", { class: "tick", x: frame.width - 8, y: 17, "text-anchor": "end" }, `${right} →  ${up} ↑`),
  ];
}
