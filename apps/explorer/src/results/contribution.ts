import { idealized, type Link } from "@xlirs/channel";
import { contributionImage } from "@xlirs/design";
import type { Store } from "../store.js";
import type { Theme } from "../theme.js";
import { createLane } from "../work/lane.js";
import { imageCsv } from "./csv.js";
import { createPanel } from "./panel.js";

const INTERVAL_MS = 250;

/**
 * Which part of the surface gives the signal. Encoding its image costs more than all of a move's other work, so a
 * worker does that, a few times a second.
 */
export function connectContribution(store: Store, theme: Theme): void {
  const lane = createLane("contribution", { graceMs: 1000, keepLate: true });
  const panel = createPanel<Link>("contribution", store, theme, {
    chart: (link, options) => new Promise((resolve, reject) => lane.run({ link, options }, resolve, reject)),
    csv: (link) => imageCsv(contributionImage(link), "contributionDb"),
  });
  let due: Link | undefined;
  store.linkChanged.listen(({ link }) => {
    const isScheduled = due !== undefined;
    due = idealized(link);
    if (isScheduled) return;
    setTimeout(() => {
      if (due) void panel.show(due);
      due = undefined;
    }, INTERVAL_MS);
  });
}
