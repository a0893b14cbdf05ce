import { SIZE_CHART_ANTENNAS_NOTE, sizeChart } from "@xlirs/charts";
import { MODELS, type SizePoint } from "@xlirs/design";
import type { Pair } from "@xlirs/geometry";
import type { Change } from "../change.js";
import { find, setText } from "../dom.js";
import { afterPause } from "../signal.js";
import type { Store } from "../store.js";
import type { Theme } from "../theme.js";
import { nameOf } from "../things.js";
import { roughly, sentence } from "../wording.js";
import { createLane } from "../work/lane.js";
import type { Output } from "../work/protocol.js";
import { freeLink, oneLink } from "../work/subject.js";
import { curveCsv } from "./csv.js";
import { createPanel } from "./panel.js";
import { showEvaluation, showWarnings } from "./readout.js";
import { showStatus } from "./status.js";
import { recordAnswer } from "./timeline.js";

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
      { subject: oneLink(latest), insist },
      (news) => {
        if (!("seconds" in news)) {
          showEvaluation(news, latest);
          showStatus(progress, "");
        } else if (news.started) showStatus(progress, `Computing the other models: ${roughly(news.seconds)}.`);
        else showStatus(progress, `The other models would take ${roughly(news.seconds)}.`, () => complete(true));
      },
      (message) => showStatus(progress, sentence(message)),
    );
  const refineSoon = afterPause(250, () => {
    if (shown?.change !== latest) return;
    const current = latest.scene.surfaces[latest.surface].array.counts;
    if (!shown.complete) complete(false);
    fine.run(freeLink(latest), (points) => void size.show({ points, current }), size.clear);
  });

  const show = async (change: Change, { evaluation, estimateDb, curve }: Output<"liveFigures">): Promise<void> => {
    shown = { change, complete: MODELS.every((model) => model in evaluation.snrDb) };
    showEvaluation(evaluation, change, estimateDb);
    showStatus(progress, "");
    setBusy(change !== latest);
    refineSoon();
    if (curve) await size.show({ points: curve, current: evaluation.elements }, { isLate: change !== latest });
    recordAnswer("xlirs:update", change.time);
  };

  store.subjectChanged.listen((change) => {
    latest = change;
    live.run(
      { subject: freeLink(change), hasGiven: change.given.some(Boolean) },
      (figures) => void show(change, figures),
      (message) => {
        showStatus(progress, `These figures are out of date: ${message}.`);
        showWarnings(change.warnings);
        size.clear(message);
      },
    );
    full.drop();
    fine.drop();
    setBusy(true);
    size.expire();
    const { scene, sketch, surface } = change;
    const name = scene.surfaces.length > 1 ? `: ${nameOf(sketch, { kind: "surface", index: surface })}` : "";
    for (const place of document.querySelectorAll(".which-surface")) setText(place, name);
  });
}
