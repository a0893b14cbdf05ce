import { checkLink, checkScene, sceneOfLink, type Link, type Scene } from "@xlirs/channel";
import { distanceBetween, type Vec3 } from "@xlirs/geometry";
import { requireOneOf } from "@xlirs/geometry/checks";
import type { TopLevelSpec } from "vega-lite";
import { arrangePanels, panelChart, panelMargins } from "./planes/panels.js";
import { sceneLayers } from "./planes/scene-layers.js";
import { sketchScene } from "./planes/sketch.js";
import { createCanvas, type ChartOptions } from "./theme.js";
import { spanOf, type Span } from "./ticks.js";

// A terminal this many times farther than all else would shrink the rest to a dot.
const TOO_FAR = 15;
// So would the end of a wall.
const LONGEST_WALL = 3;

// The points to frame. A wall counts at the height of the first surface, where it has none of its own.
function framedPoints(scene: Scene): Vec3[] {
  const { landmarks, walls } = sketchScene(scene);
  const centre = landmarks[0].position;
  const away = (point: Vec3): number => distanceBetween(point, centre);
  const outlines = landmarks.flatMap(({ outline }) => outline);
  const ends = landmarks.filter(({ kind }) => kind !== "surface").map(({ position }) => position);
  const nearest = ends.reduce((least, end) => Math.min(least, away(end)), Infinity);
  const reach = TOO_FAR * Math.max(nearest, ...outlines.map(away));
  const wallEnds = walls.flatMap(({ from, to, bottom, top }): Vec3[] => [
    [from[0], from[1], bottom ?? centre[2]],
    [to[0], to[1], top ?? centre[2]],
  ]);
  const near = [...outlines, ...ends.filter((end) => away(end) <= reach)];
  const farthest = near.reduce((most, point) => Math.max(most, away(point)), 0);
  return [...near, ...wallEnds.filter((end) => away(end) <= LONGEST_WALL * farthest)];
}

/**
 * A link or a scene to scale, from above or from the side that shows more of it: walls, surfaces, terminals and where
 * they point. A terminal that is very far away becomes an arrow with its distance. One user's direct path is dashed,
 * and so is a wall of limited height. More than twelve users are dots.
 */
export function sceneChart(
  input: Link | Scene,
  options: ChartOptions & { readonly view: "top" | "side" },
): TopLevelSpec {
  const scene = "surfaces" in Object(input) ? checkScene(input as Scene) : sceneOfLink(checkLink(input as Link));
  const points = framedPoints(scene);
  const extents = [0, 1, 2].map((side) => spanOf([points.map((point) => point[side])]) ?? [0, 0]);
  const lengths = extents.map(([low, high]) => high - low);
  const isTop = requireOneOf("view", options.view, ["top", "side"]) === "top";
  const sides = isTop ? [0, 1] : [lengths[0] >= lengths[1] ? 0 : 1, 2];

  const given = createCanvas(options);
  const canvas = {
    ...given,
    height: given.height ?? Math.round(isTop ? 150 + 0.4 * given.width : 140 + 0.2 * given.width),
  };
  const content = { titles: sides.map((side) => `${"xyz"[side]} (m)`), count: 1, beside: 0, below: 0 };
  const around = (metres: readonly number[]): Span[] =>
    sides.map((side, k) => {
      const middle = (extents[side][0] + extents[side][1]) / 2;
      return [middle - metres[k] / 2, middle + metres[k] / 2];
    });
  const longest = Math.max(...lengths);
  const { left, top, right, bottom } = panelMargins(canvas, { ...content, spans: around([longest, longest]) });
  const room = [canvas.width - left - right, canvas.height - top - bottom].map((pixels) => Math.max(pixels, 20));
  const metresEach = Math.max(
    ...sides.map((side, k) => Math.max(lengths[side], longest / 20) / Math.max(room[k] - 80, room[k] / 2)),
  );
  const panels = arrangePanels(canvas, { ...content, spans: around(room.map((pixels) => pixels * metresEach)) });
  return panelChart(canvas, panels, [], sceneLayers(scene, sides, canvas, panels));
}
