import { checkLink, type Link } from "@xlirs/channel";
import { distanceBetween } from "@xlirs/geometry";
import { requireOneOf } from "@xlirs/geometry/checks";
import type { TopLevelSpec } from "vega-lite";
import { arrangePanels, panelChart, panelMargins } from "./planes/panels.js";
import { sceneLayers, surfaceCorners } from "./planes/scene-layers.js";
import { createCanvas, type ChartOptions } from "./theme.js";
import { spanOf, type Span } from "./ticks.js";

// A terminal this many times farther than all else would shrink the rest to a dot.
const TOO_FAR = 15;

/**
 * The link to scale, from above or from the side that shows more of it. A terminal that is very far away becomes an
 * arrow with its distance. The direct path is dashed.
 */
export function sceneChart(link: Link, options: ChartOptions & { readonly view: "top" | "side" }): TopLevelSpec {
  const centre = checkLink(link).surface.pose.position;
  const outline = surfaceCorners(link);
  const ends = [link.bs.position, link.user.position];
  const [corner, ...distances] = [outline[0], ...ends].map((point) => distanceBetween(point, centre));
  const reach = TOO_FAR * Math.max(corner, Math.min(...distances));
  const points = [...outline, ...ends.filter((_, k) => distances[k] <= reach)];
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
  return panelChart(canvas, panels, [], sceneLayers(link, sides, canvas, panels, true));
}
