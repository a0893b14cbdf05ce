import { contributionImage } from "@xlirs/design";
import type { Store } from "../store.js";
import type { Theme } from "../theme.js";
import { createLane } from "../work/lane.js";
import { freeLink, type Subject } from "../work/subject.js";
import { imageCsv } from "./csv.js";
import { createPanel } from "./panel.js";

const INTERVAL_MS = 250;

/**
 * Which part of the surface gives the signal. Encoding its image costs more than all of a move's other work, so a
 * worker does that, a few times a second.
 */
export function connectContribution(store: Store, theme: Theme): void {
  const lane = createLane("contribution", { graceMs: 1000, keepLate: true });
  const panel = createPanel<Subject>("contribution", store, theme, {
    chart: (subject, options) => new Promise((resolve, reject) => lane.run({ subject, options }, resolve, reject)),
    csv: (subject) => imageCsv(contributionImage(subject.scene, undefined, subject), "contributionDb"),
  });
  let due: Subject | undefined;
  store.subjectChanged.listen((change) => {
    const isScheduled = due !== undefined;
    due = freeLink(change);
    if (isScheduled) return;
    setTimeout(() => {
      if (due) void panel.show(due);
      due = undefined;
    }, INTERVAL_MS);
  });
}
