import type { ChartOptions } from "@xlirs/charts";
import type { TopLevelSpec } from "vega-lite";
import { find, watchSize } from "../dom.js";
import type { Store } from "../store.js";
import type { Theme } from "../theme.js";
import { messageOf, sentence } from "../wording.js";
import { createChartView } from "./chart-view.js";
import { createSaver } from "./save.js";
import { showStatus } from "./status.js";

/** What a panel says of a result. */
interface Remarks {
  /** Under the chart, and in its saved picture. */
  readonly note?: string;
  /** Follows the note in the page alone, with a button for `insist`. */
  readonly progress?: string;
  readonly insist?: () => void;
  /** Ends the names of its files where the result is a stand-in, since a CSV has no place for the note. */
  readonly qualifier?: string;
  /** The scene has changed since the result was asked for. */
  readonly isLate?: boolean;
}

/** A card with a chart of one result, a line of status, and buttons that save it. */
export interface Panel<T> {
  /** Resolves once the chart is in the page. */
  readonly show: (result: T, remarks?: Remarks) => Promise<void>;
  /** Shows why there is no result. */
  readonly clear: (reason: string, insist?: () => void) => void;
  /** Marks the result as out of date. */
  readonly expire: (note?: string) => void;
}

interface Drawing<T> {
  readonly chart: (result: T, options: ChartOptions & { targetDb?: number }) => TopLevelSpec | Promise<TopLevelSpec>;
  readonly csv: (result: T) => string;
  readonly showsTarget?: boolean;
  readonly caption?: (result: T, targetDb: number) => string;
}

export function createPanel<T>(
  id: string,
  store: Store,
  theme: Theme,
  { chart, csv, showsTarget, caption }: Drawing<T>,
): Panel<T> {
  const card = find(`#${id}`);
  const [holder, status] = [find(".chart", card), find(".status", card)];
  const view = createChartView(holder);
  const offer = createSaver(card, view, store);
  let content: (Remarks & { result: T }) | undefined;
  // The content while it is that of the scene in hand. No other can be saved.
  let current: typeof content;
  let [width, height, targetDb] = [0, 0, NaN];

  const setBusy = (busy: boolean): void => {
    card.ariaBusy = String(busy);
    card.classList.toggle("empty", !content);
  };
  const withdraw = (): void => {
    current = undefined;
    offer(null);
  };
  const clear: Panel<T>["clear"] = (reason, insist) => {
    content = undefined;
    withdraw();
    view.clear();
    showStatus(status, sentence(reason), insist);
    setBusy(false);
  };
  const draw = async (): Promise<void> => {
    if (!content || width === 0) return;
    const drawn = content;
    const { result, note, progress, insist, qualifier } = drawn;
    try {
      const words = [caption?.(result, targetDb), note].filter(Boolean).join(" ");
      showStatus(status, `${words} ${progress ?? ""}`.trim(), insist);
      const spec = await chart(result, { theme: theme.name(), width, height, ...(showsTarget && { targetDb }) });
      if (content) await view.draw(spec);
      if (drawn === current) offer({ note: words, qualifier, csv: () => csv(result) });
    } catch (error) {
      clear(messageOf(error));
    }
  };

  watchSize(holder, (...size) => {
    [width, height] = size;
    void draw();
  });
  store.subjectChanged.listen(withdraw);
  // Each panel takes a turn of its own, so that input is handled between them.
  theme.changed.listen(() => setTimeout(() => void draw()));
  store.draftChanged.listen((draft) => {
    if (!showsTarget || draft.targetDb === targetDb) return;
    targetDb = draft.targetDb;
    void draw();
  });
  setBusy(true);

  return {
    show(result, remarks = {}) {
      withdraw();
      content = { ...remarks, result };
      if (!remarks.isLate) current = content;
      setBusy(false);
      return draw();
    },
    clear,
    expire(note) {
      withdraw();
      if (note) showStatus(status, note);
      if (card.ariaBusy !== "true") setBusy(true);
    },
  };
}
