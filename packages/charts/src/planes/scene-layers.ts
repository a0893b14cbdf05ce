import type { Link } from "@xlirs/channel";
import { arraySize, distanceBetween, toWorld, type Vec3 } from "@xlirs/geometry";
import { formatQuantity } from "../format.js";
import { textWidth, type Canvas, type Layer } from "../theme.js";
import { pixelLayer, toPixels, type Box, type Panels } from "./panels.js";

interface Pixel {
  readonly x: number;
  readonly y: number;
}

const NORMAL_LENGTH = 26;

/** The surface's corners in the world's frame, in order round it. */
export function surfaceCorners({ surface }: Link): Vec3[] {
  const [width, height] = arraySize(surface.array);
  return [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([y, z]) => toWorld(surface.pose, [0, (y * width) / 2, (z * height) / 2]));
}

// The part of a line that is inside a box, by Liang and Barsky's method.
function clipped(from: Pixel, to: Pixel, box: Box): (Pixel & { x2: number; y2: number })[] {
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

function isInside({ x, y }: Pixel, box: Box): boolean {
  return (
    Math.abs(x - box.x - box.width / 2) <= box.width / 2 + 1 &&
    Math.abs(y - box.y - box.height / 2) <= box.height / 2 + 1
  );
}

// Clockwise from straight up, in degrees.
function bearing(from: Pixel, to: Pixel): number {
  return (Math.atan2(to.x - from.x, from.y - to.y) * 180) / Math.PI;
}

// Each label takes the first place about its point that is inside the box and clear of the points and earlier labels.
function placeLabels(
  points: readonly (Pixel & { text: string })[],
  avoid: readonly Pixel[],
  box: Box,
): (Pixel & { text: string })[] {
  const taken = [...points, ...avoid].map(({ x, y }) => ({ x, y, half: 6 }));
  return points.map(({ x, y, text }) => {
    const half = textWidth(text) / 2;
    const places = [
      [0, -16],
      [0, 17],
      [half + 12, 0],
      [-half - 12, 0],
      [0, -30],
      [0, 31],
      [0, -44],
      [0, 45],
    ].map(([dx, dy]) => ({
      x: Math.max(box.x + half + 3, Math.min(box.x + box.width - half - 3, x + dx)),
      y: Math.max(box.y + 9, Math.min(box.y + box.height - 9, y + dy)),
    }));
    const isClear = (place: Pixel): boolean =>
      taken.every((other) => Math.abs(other.x - place.x) > other.half + half || Math.abs(other.y - place.y) > 12);
    const place = places.find(isClear) ?? places[0];
    taken.push({ ...place, half });
    return { ...place, text };
  });
}

/**
 * The surface with its normal, and both terminals, seen along the axis that `sides` leaves out. What lies outside a
 * panel becomes an arrow at its edge. Only the first panel has labels. `rays` adds the paths.
 */
export function sceneLayers(
  link: Link,
  sides: readonly number[],
  { palette }: Canvas,
  panels: Panels,
  rays = false,
): Layer[] {
  const { pose } = link.surface;
  const away = (point: Vec3): string => `, ${formatQuantity(distanceBetween(point, pose.position), "m", 3)}`;
  const things = [
    { name: "Surface", point: pose.position, shape: "square", fill: palette.ink, far: ", off the map" },
    { name: "Base station", point: link.bs.position, shape: "diamond", fill: palette.red, far: away(link.bs.position) },
    // Hollow, so that a focal spot shows through.
    {
      name: "User",
      point: link.user.position,
      shape: "circle",
      fill: rays ? palette.blue : "transparent",
      far: away(link.user.position),
    },
  ];
  const parts = panels.boxes.map((box, panel) => {
    const project = (point: Vec3): Pixel =>
      toPixels(
        panels,
        box,
        sides.map((side) => point[side]),
      );
    const [centre, bs, user] = things.map(({ point }) => project(point));
    const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    const inset = { x: box.x + 8, y: box.y + 8, width: box.width - 16, height: box.height - 16 };
    const markers = things.map(({ name, point, shape, fill, far }) => {
      const place = project(point);
      if (isInside(place, box)) return { ...place, shape, fill, angle: 0, text: name };
      const [toward] = [...(rays ? clipped(centre, place, inset) : []), ...clipped(middle, place, inset)];
      const edge = toward ? { x: toward.x2, y: toward.y2 } : middle;
      return { ...edge, shape: "arrow", fill, angle: bearing(edge, place), text: name + far };
    });
    const ahead = project(toWorld(pose, [panels.spans[0][1] - panels.spans[0][0], 0, 0]));
    const scale = NORMAL_LENGTH / Math.hypot(ahead.x - centre.x, ahead.y - centre.y);
    const tip = { x: centre.x + scale * (ahead.x - centre.x), y: centre.y + scale * (ahead.y - centre.y) };
    // A normal that points along the line of sight has no direction to draw.
    const hasNormal =
      isInside(centre, box) && isInside(tip, box) && Math.hypot(...sides.map((side) => pose.normal[side])) > 0.05;
    const outline = surfaceCorners(link).map(project);
    return {
      edges: outline.flatMap((corner, k) => clipped(corner, outline[(k + 1) % 4], box)),
      normal: hasNormal ? clipped(centre, tip, box) : [],
      head: hasNormal ? [{ ...tip, angle: bearing(centre, tip) }] : [],
      paths: rays ? [...clipped(centre, bs, box), ...clipped(centre, user, box)] : [],
      direct: rays && link.direct ? clipped(user, bs, box) : [],
      markers: markers.map(({ x, y, shape, fill, angle }) => ({ x, y, shape, fill, angle })),
      labels: panel === 0 ? placeLabels(markers, [...outline, ...(hasNormal ? [tip] : [])], box) : [],
    };
  });
  const all = (part: keyof (typeof parts)[number]): object[] => parts.flatMap((each): object[] => each[part]);
  // A rim in the colour of the paper keeps a mark legible on any colour of a heat map.
  const rimmed = (mark: object, width: number, values: object[]): Layer[] => [
    ...pixelLayer({ ...mark, stroke: palette.paper, strokeWidth: width + 2.5 }, values),
    ...pixelLayer({ ...mark, stroke: palette.ink, strokeWidth: width }, values),
  ];
  const point = { type: "point", opacity: 1, strokeJoin: "round" };
  return [
    ...pixelLayer({ type: "rule", color: palette.sky, strokeWidth: 1.5 }, all("paths")),
    ...pixelLayer({ type: "rule", color: palette.muted, strokeDash: [4, 4] }, all("direct")),
    ...rimmed({ type: "rule", strokeCap: "round" }, 2.5, all("edges")),
    ...rimmed({ type: "rule" }, 1.25, all("normal")),
    ...rimmed({ ...point, shape: "triangle", size: 36, fill: palette.ink }, 1, all("head")),
    ...rimmed(
      { ...point, size: { expr: "datum.shape === 'square' ? 30 : datum.shape === 'arrow' ? 200 : 130" } },
      1.25,
      all("markers"),
    ),
    ...pixelLayer(
      { type: "text", color: palette.paper, stroke: palette.paper, strokeWidth: 3.5, strokeJoin: "round" },
      all("labels"),
    ),
    ...pixelLayer({ type: "text" }, all("labels")),
  ];
}
