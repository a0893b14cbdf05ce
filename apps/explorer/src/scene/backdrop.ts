import type { Panel, Scene } from "@xlirs/channel";
import { formatQuantity } from "@xlirs/charts";
import { rayleighDistance, type Pair } from "@xlirs/geometry";
import { svg } from "../dom.js";
import { isSite } from "../things.js";
import { AXES } from "../wording.js";
import { fromPixel, roundStep, toPixel, type Frame } from "./frame.js";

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

function nearField({ array }: Panel, wavelength: number, frame: Frame, [cx, cy]: Pair): SVGElement[] {
  const { width, height } = frame;
  const radius = rayleighDistance(array, wavelength) * frame.pixelsPerMetre;
  const farthest = Math.hypot(Math.max(cx, width - cx), Math.max(cy, height - cy));
  if (radius > farthest) return [svg("rect", { class: "near", width, height })];
  const circle = svg("circle", { class: "near rayleigh", cx, cy, r: radius });
  const y = [cy - radius - 5, cy + radius + 13].find((at) => at > 40 && at < height - 20);
  if (y === undefined || radius < 30) return [circle];
  return [circle, svg("text", { class: "tick", x: Math.max(cx, 56), y, "text-anchor": "middle" }, "Rayleigh distance")];
}

// Only a surface that is seen nearly edge on splits the view into a front and a back.
function behind({ pose }: Panel, frame: Frame, [x, y]: Pair): SVGElement[] {
  const [across, upward] = frame.axes.map((axis) => pose.normal[axis]);
  if (Math.hypot(across, upward) <= 0.9) return [];
  const reach = 2 * (frame.width + frame.height);
  const transform = `translate(${x} ${y}) rotate(${(-Math.atan2(upward, across) * 180) / Math.PI})`;
  return [svg("rect", { class: "behind", transform, x: -reach, y: -reach, width: reach, height: 2 * reach })];
}

/** A view's grid and title; and for a single link, the near field and the side behind the surface. */
export function backdrop(scene: Scene, frame: Frame, title: string): SVGElement[] {
  const [surface] = scene.surfaces;
  const centre = toPixel(frame, surface.pose.position);
  const [right, up] = frame.axes.map((axis) => AXES[axis]);
  return [
    ...(isSite(scene)
      ? []
      : [...nearField(surface, scene.wavelength, frame, centre), ...behind(surface, frame, centre)]),
    ...grid(frame),
    svg("text", { class: "title", x: 8, y: 17 }, title),
    svg("text", { class: "tick", x: frame.width - 8, y: 17, "text-anchor": "end" }, `${right} →  ${up} ↑`),
  ];
}
