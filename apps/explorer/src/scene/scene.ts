import type { Scene } from "@xlirs/channel";
import type { Pair } from "@xlirs/geometry";
import type { Change } from "../change.js";
import { find, watchSize } from "../dom.js";
import type { Store } from "../store.js";
import type { Theme } from "../theme.js";
import { countOf, idOf, isSite } from "../things.js";
import { ADDABLE, addition } from "./additions.js";
import { connectFloor } from "./floor.js";
import type { Frame } from "./frame.js";
import type { Actions } from "./gestures.js";
import { drawRuler } from "./ruler.js";
import { createView } from "./view.js";

// The side view of a site lies under its plan, so x runs across both. For a link it shows the surface as nearly edge on as it can.
function sideAxes(scene: Scene): Pair {
  const [x, y] = scene.surfaces[0].pose.normal;
  return [!isSite(scene) && Math.abs(y) > Math.abs(x) ? 1 : 0, 2];
}

/** The scene from above and from the side, in the world's frame, with the buttons that add to it and the ruler beneath. */
export function connectScene(store: Store, theme: Theme, actions: Actions): void {
  const [above, ruler] = [find<SVGElement>("#above"), find<SVGElement>("#ruler")];
  const plan = createView(above, "From above", () => [0, 1], actions);
  const views = [plan, createView(find<SVGElement>("#side"), "From the side", sideAxes, actions)];
  let latest: { change: Change; frame: Frame } | undefined;
  let rulerWidth = 0;
  plan.drawn.listen((next) => (latest = next));
  connectFloor(above, plan, theme);

  for (const [id, factor] of [["#zoom-in", 2], ["#zoom-out", 0.5], ["#zoom-fit"]] as [string, number?][]) {
    find(id).addEventListener("click", () => views.forEach((view) => view.zoom(factor)));
  }
  for (const kind of ADDABLE) {
    find(`#add-${kind}`).addEventListener("click", (event) => {
      if (!latest) return;
      const thing = { kind, index: countOf(latest.change.scene, kind) };
      if (!actions.edit([addition(kind, latest.change, latest.frame)], event)) return;
      actions.select(thing);
      find<SVGElement>(`[data-thing="${idOf(thing)}"]`, above).focus();
    });
  }
  watchSize(ruler, (width) => {
    rulerWidth = width;
    if (latest) drawRuler(ruler, latest.change, width);
  });
  store.changed.listen((change) => {
    document.body.classList.toggle("site", isSite(change.scene));
    for (const view of views) view.show(change);
    drawRuler(ruler, change, rulerWidth);
  });
}
