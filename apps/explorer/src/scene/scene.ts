import type { Link } from "@xlirs/channel";
import type { Pair } from "@xlirs/geometry";
import { find, watchWidth } from "../dom.js";
import type { Store } from "../store.js";
import { drawRuler } from "./ruler.js";
import { createView } from "./view.js";

// The side view looks along whichever level axis shows the surface more nearly edge on.
function sideAxes({ surface }: Link): Pair {
  const [x, y] = surface.pose.normal;
  return [Math.abs(y) > Math.abs(x) ? 1 : 0, 2];
}

/** The scene from above and from the side, in the world's frame, and the ruler beneath. */
export function connectScene(store: Store): void {
  const views = [
    createView(find<SVGElement>("#above"), "From above", () => [0, 1], store),
    createView(find<SVGElement>("#side"), "From the side", sideAxes, store),
  ];
  for (const [id, factor] of [["#zoom-in", 2], ["#zoom-out", 0.5], ["#zoom-fit"]] as [string, number?][]) {
    find(id).addEventListener("click", () => views.forEach((view) => view.zoom(factor)));
  }
  const ruler = find<SVGElement>("#ruler");
  let link: Link | undefined;
  let rulerWidth = 0;
  watchWidth(ruler, (width) => {
    rulerWidth = width;
    if (link) drawRuler(ruler, link, width);
  });
  store.linkChanged.listen((change) => {
    link = change.link;
    for (const view of views) view.show(change);
    drawRuler(ruler, link, rulerWidth);
  });
}
