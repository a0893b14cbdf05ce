import { idealized } from "@xlirs/channel";
import { SIZE_CHART_ANTENNAS_NOTE, sizeChart } from "@xlirs/charts";
import { MODELS, type SizePoint } from "@xlirs/design";
import type { Pair } from "@xlirs/geometry";
import { find } from "../dom.js";
import { afterPause } from "../signal.js";
import type { Change, Store } from "../store.js";
import type { Theme } from "../theme.js";
import { roughly, sentence } from "../wording.js";
import type { LiveFigures } from "../work/figures.js";
import { createLane } from "../work/lane.js";
import { curveCsv } from "./csv.js";
import { createPanel } from "./panel.js";
import { showEvaluation } from "./readout.js";
import { showStatus } from "./status.js";

// The timeline keeps every measure, so it is emptied now and then.
const KEPT_MEASURES = 2000;

function recordUpdate(start: number): void {
  if (performance.getEntriesByName("xlirs:update").length >= KEPT_MEASURES) performance.clearMeasures("xlirs:update");
  performance.measure("xlirs:update", { start });
}

/** The figures that follow every change at once, and their slower refinements once the input rests. */
export function connectResults(store: Store, theme: Theme): void {
  const live = createLane("liveFigures", { graceMs: 400, keepLate: true });
  const [full, fine] = [createLane("fullFigures"), createLane("curve")];
  const [progress, busy] = [find("#progress"), [find("#headline"), find("#readout")]];
  const size = createPanel<{ points: SizePoint[]; current: Pair }>("size", store, theme, {
    chart: ({ points, current }, options) => sizeChart(points, { ...options, current }),
    csv: ({ points }) => curveCsv(points),
    showsTarget: true,
    caption: ({ points }) => (points[0].inPhaseDb === undefined ? "" : SIZE_CHART_ANTENNAS_NOTE),
  });
  let latest: Change;
  let shown: { change: Change; complete: boolean } | undefined;

  const setBusy = (state: boolean): void => busy.forEach((card) => (card.ariaBusy = String(state)));
  const complete = (insist: boolean): void =>
    full.run(
      { link: latest.link, insist },
      (news) => {
        if (!("seconds" in news)) {
          showEvaluation(news, latest.link.power);
          showStatus(progress, "");
        } else if (news.started) showStatus(progress, `Computing the other models: ${roughly(news.seconds)}.`);
        else showStatus(progress, `The other models would take ${roughly(news.seconds)}.`, () => complete(true));
      },
      (message) => showStatus(progress, sentence(message)),
    );
  const refineSoon = afterPause(250, () => {
    if (shown?.change !== latest) return;
    const { link } = latest;
    if (!shown.complete) complete(false);
    fine.run(idealized(link), (points) => void size.show({ points, current: link.surface.array.counts }), size.clear);
  });

  const show = async (change: Change, { evaluation, curve }: LiveFigures): Promise<void> => {
    shown = { change, complete: MODELS.every((model) => model in evaluation.snrDb) };
    showEvaluation(evaluation, change.link.power);
    showStatus(progress, "");
    setBusy(change !== latest);
    if (!curve) return;
    refineSoon();
    await size.show({ points: curve, current: evaluation.elements });
    recordUpdate(change.time);
  };

  store.linkChanged.listen((change) => {
    const { link } = (latest = change);
    const tableOmitted = link.surface.phases !== null;
    live.run(
      { link: { ...link, surface: { ...link.surface, phases: null, stateNumbers: null } }, tableOmitted },
      (figures) => void show(change, figures),
      (message) => {
        showStatus(progress, `These figures are out of date: ${message}.`);
        size.clear(message);
      },
    );
    full.drop();
    fine.drop();
    setBusy(true);
    size.expire();
  });
}
