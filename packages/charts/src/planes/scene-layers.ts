import { isInFrontOf, type Scene } from "@xlirs/channel";
import type { Vec3 } from "@xlirs/geometry";
import type { Canvas, Layer } from "../theme.js";
import { placeLabels } from "./labels.js";
import { landmarkMarks, MOST_NAMED_USERS } from "./landmark-marks.js";
import { pixelLayer, toPixels, type Panels } from "./panels.js";
import { bearing, clipped, dotsAlong, type Pixel, type Segment } from "./pixels.js";
import { sketchScene } from "./sketch.js";
import { wallMarks } from "./wall-marks.js";

// The hops to draw. A crowd's would hide it, and several users' direct paths would hide the rest.
function pathsOf({ surfaces, bs, users, direct }: Scene): Record<"reflected" | "direct", Vec3[][]> {
  const ends = [bs, ...(users.length > MOST_NAMED_USERS ? [] : users)].map(({ position }) => position);
  return {
    reflected: surfaces.flatMap((panel) =>
      ends.filter((end) => isInFrontOf(panel, end)).map((end) => [panel.pose.position, end]),
    ),
    direct: direct && users.length === 1 ? [[users[0].position, bs.position]] : [],
  };
}

/**
 * A scene's walls, surfaces and terminals, seen along the axis that `sides` leaves out. Only the first panel has
 * labels. A map gives `cuts`, where each panel's plane lies on that axis; without them, the paths are drawn too.
 */
export function sceneLayers(
  scene: Scene,
  sides: readonly number[],
  { palette }: Canvas,
  panels: Panels,
  cuts?: readonly number[],
): Layer[] {
  const sketch = sketchScene(scene);
  const paths = cuts ? { reflected: [], direct: [] } : pathsOf(scene);
  const parts = panels.boxes.map((box, panel) => {
    const project = (point: Vec3): Pixel => toPixels(panels, box, [point[sides[0]], point[sides[1]]]);
    const line = ([from, to]: Vec3[]): Segment[] => clipped(project(from), project(to), box);
    const things = landmarkMarks(sketch.landmarks, { box, sides, project }, palette, !cuts);
    const walls = wallMarks(sketch.walls, sides, panels, box, cuts?.[panel]);
    const edges = sketch.landmarks.flatMap(({ outline }) =>
      outline.flatMap((corner, k) => line([corner, outline[(k + 1) % 4]])),
    );
    const heads = things.arrows.map(({ x2: x, y2: y, ...from }) => ({ x, y, angle: bearing(from, { x, y }) }));
    const names = [...things.labels, ...walls.labels.map((label) => ({ ...label, optional: true }))];
    const avoid = [...edges, ...heads, ...[...walls.solid, ...walls.partial].slice(0, 100).flatMap(dotsAlong)];
    return {
      ...things,
      ...walls,
      edges,
      heads,
      reflected: paths.reflected.flatMap(line),
      direct: paths.direct.flatMap(line),
      labels: panel === 0 ? placeLabels(names, avoid, box) : [],
    };
  });
  const all = (part: keyof (typeof parts)[number]): object[] => parts.flatMap((each): object[] => each[part]);
  // A rim in the colour of the paper keeps a mark legible on any colour of a heat map.
  const rimmed = (mark: object, width: number, values: object[], stroke = palette.ink): Layer[] => [
    ...pixelLayer({ ...mark, stroke: palette.paper, strokeWidth: width + 2.5 }, values),
    ...pixelLayer({ ...mark, stroke, strokeWidth: width }, values),
  ];
  const point = { type: "point", opacity: 1, strokeJoin: "round" };
  const dot = { type: "circle", size: 14, opacity: 1, color: cuts ? palette.ink : palette.blue };
  return [
    ...pixelLayer({ type: "rect", color: palette.muted, opacity: 0.15 }, all("faces")),
    ...pixelLayer({ type: "rule", color: palette.sky, strokeWidth: 1.5 }, all("reflected")),
    ...pixelLayer({ type: "rule", color: palette.muted, strokeDash: [4, 4] }, all("direct")),
    ...rimmed({ type: "rule", strokeCap: "square" }, 3.5, all("solid"), palette.muted),
    ...rimmed({ type: "rule", strokeDash: [6, 4] }, 3.5, all("partial"), palette.muted),
    ...pixelLayer({ ...dot, stroke: palette.paper, strokeWidth: 0.75 }, all("crowd")),
    ...rimmed({ type: "rule", strokeCap: "round" }, 2.5, all("edges")),
    ...rimmed({ type: "rule" }, 1.25, all("arrows")),
    ...rimmed({ ...point, shape: "triangle", size: 36, fill: palette.ink }, 1, all("heads")),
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
