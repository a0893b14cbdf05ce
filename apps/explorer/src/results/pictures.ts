import type { Link } from "@xlirs/channel";
import { bandChart, mapChart, phaseChart } from "@xlirs/charts";
import { coverageShare, type MapResult } from "@xlirs/design";
import { find } from "../dom.js";
import { afterPause } from "../signal.js";
import type { Store } from "../store.js";
import type { Theme } from "../theme.js";
import { createLane } from "../work/lane.js";
import type { PictureNews, Pictures } from "../work/pictures.js";
import { bandCsv, imageCsv, mapCsv } from "./csv.js";
import { createPanel, type Panel } from "./panel.js";

function coverageCaption(result: MapResult, targetDb: number): string {
  const { withSurface, withoutSurface } = coverageShare(result, targetDb);
  const alone = result.directDb ? `, and ${Math.round(100 * withoutSurface)}% without the surface` : "";
  return `${Math.round(100 * withSurface)}% of this area reaches ${targetDb} dB${alone}.`;
}

/** The slow charts. They start once the input rests and one of them is in sight, and are dropped when it changes. */
export function connectPictures(store: Store, theme: Theme): void {
  const lane = createLane("pictures");
  const panels: { readonly [K in keyof Pictures]: Panel<Pictures[K]> } = {
    beam: createPanel("beam", store, theme, {
      chart: mapChart,
      csv: mapCsv,
    }),
    coverage: createPanel("coverage", store, theme, {
      chart: mapChart,
      csv: mapCsv,
      showsTarget: true,
      caption: coverageCaption,
    }),
    phases: createPanel("phases", store, theme, { chart: phaseChart, csv: (image) => imageCsv(image, "phaseRad") }),
    band: createPanel("band", store, theme, { chart: bandChart, csv: bandCsv }),
  };
  const all = Object.values(panels);
  let link: Link;
  let due = false;
  const inSight = new Set<Element>();

  const show = <K extends keyof Pictures>({ name, result, note, coarse, withheld }: PictureNews<K>): void => {
    const insist = withheld ? () => compute(true) : undefined;
    if (result) void panels[name].show(result, coarse ? `${note} Refining…` : note, insist);
    else panels[name].clear(note, insist);
  };
  const compute = (insist: boolean): void => {
    for (const panel of all) panel.expire("Computing…");
    lane.run({ link, insist }, show, (message) => all.forEach((panel) => panel.clear(message)));
  };
  const computeIfSeen = (): void => {
    if (!due || inSight.size === 0) return;
    due = false;
    compute(false);
  };
  const computeSoon = afterPause(400, () => {
    due = true;
    computeIfSeen();
  });
  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) inSight[isIntersecting ? "add" : "delete"](target);
    computeIfSeen();
  });
  for (const name of Object.keys(panels)) observer.observe(find(`#${name}`));

  store.linkChanged.listen((change) => {
    [link, due] = [change.link, false];
    lane.drop();
    for (const panel of all) panel.expire();
    computeSoon();
  });
}
