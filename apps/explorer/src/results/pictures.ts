import type { ComplexVector, SceneSetting } from "@xlirs/channel";
import { bandChart, mapChart, phaseChart } from "@xlirs/charts";
import { coverageShare, optimumBeams, type MapResult, type SceneOptimum } from "@xlirs/design";
import { find, setText } from "../dom.js";
import { afterPause, type Signal } from "../signal.js";
import type { Store } from "../store.js";
import type { Theme } from "../theme.js";
import { roughly, sentence } from "../wording.js";
import { SECONDS } from "../work/budgets.js";
import { createLane } from "../work/lane.js";
import type { PictureNews, Pictures } from "../work/pictures.js";
import { whole, type Subject } from "../work/subject.js";
import { bandCsv, imageCsv, mapCsv } from "./csv.js";
import { createPanel, type Panel } from "./panel.js";

function coverageCaption(result: MapResult, targetDb: number): string {
  const { withSurface, withoutSurface } = coverageShare(result, targetDb);
  const alone = result.directDb ? `, and ${Math.round(100 * withoutSurface)}% without the surface` : "";
  return `${Math.round(100 * withSurface)}% of this area reaches ${targetDb} dB${alone}.`;
}

// The optimum's cells with the user's strongest beam, which is silent where it gets no stream.
function settingFor(found: SceneOptimum, user: number): SceneSetting {
  const beams = optimumBeams(found);
  const power = ({ re, im }: ComplexVector): number => Math.hypot(...re, ...im);
  const own = beams.filter((_, k) => [user, -1].includes(found.optimum.streams[k])).sort((a, b) => power(b) - power(a));
  const zeros = new Float64Array(beams[0].re.length);
  return { cells: found.cells, beam: own.at(0) ?? { re: zeros, im: zeros } };
}

/** The slow charts. They start once the input rests and one of them is in sight, and are dropped when it changes. */
export function connectPictures(store: Store, theme: Theme, optimized: Signal<SceneOptimum | null>): void {
  const lane = createLane("pictures");
  const panels: { readonly [K in keyof Pictures]: Panel<Pictures[K]> } = {
    beam: createPanel("beam", store, theme, { chart: mapChart, csv: mapCsv }),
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
  const beamHeading = find("#beam header p");
  const usualHeading = beamHeading.textContent;
  let subject: Subject;
  let optimum: SceneOptimum | null = null;
  let due = false;
  const inSight = new Set<Element>();

  const show = <K extends keyof Pictures>({ name, result, note, qualifier, coarse, needs }: PictureNews<K>): void => {
    if (result && coarse) return void panels[name].show(result, { note, qualifier, progress: "Refining…" });
    const insist = needs ? () => compute(needs) : undefined;
    const wait = needs ? `In full it may take ${roughly(needs / 2)}.` : "";
    if (result) void panels[name].show(result, { note, qualifier, progress: wait, insist });
    else panels[name].clear(`${sentence(note)} ${wait}`.trim(), insist);
  };
  const compute = (seconds: number): void => {
    for (const panel of all) panel.expire("Computing…");
    const isServed = optimum?.answer.users[subject.user].spectralEfficiency !== 0;
    const optimal = isServed ? "The optimum, with this user's beam" : "The optimum gives this user no beam";
    setText(beamHeading, optimum ? optimal : usualHeading);
    const held = optimum && settingFor(optimum, subject.user);
    lane.run({ subject, seconds, held }, show, (message) => all.forEach((panel) => panel.clear(message)));
  };
  const computeIfSeen = (): void => {
    if (!due || inSight.size === 0) return;
    due = false;
    compute(SECONDS.rest);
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

  const restart = (): void => {
    due = false;
    lane.drop();
    for (const panel of all) panel.expire();
    computeSoon();
  };
  store.subjectChanged.listen((change) => {
    subject = whole(change);
    restart();
  });
  optimized.listen((found) => {
    if (found === optimum) return;
    optimum = found;
    restart();
  });
}
