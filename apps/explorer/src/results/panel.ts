import type { ChartOptions } from "@xlirs/charts";
import type { TopLevelSpec } from "vega-lite";
import { download, find, html, watchWidth } from "../dom.js";
import type { Store } from "../store.js";
import type { Theme } from "../theme.js";
import { messageOf, sentence } from "../wording.js";
import { createChartView } from "./chart-view.js";
import { showStatus } from "./status.js";

/** A card with a chart of one result, a line of status, and buttons that save it. */
export interface Panel<T> {
  /** Resolves once the chart is in the page. */
  readonly show: (result: T, note?: string, insist?: () => void) => Promise<void>;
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
  const [holder, status, title] = [find(".chart", card), find(".status", card), find("h2", card).textContent];
  const view = createChartView(holder);
  const [svgButton, csvButton] = ["SVG", "CSV"].map((type) =>
    html("button", { "aria-label": `Save ${title} as ${type}`, disabled: "" }, type),
  );
  find("header", card).append(html("div", { class: "tools" }, svgButton, csvButton));
  let content: { result: T; note: string; insist?: () => void } | undefined;
  let [width, height, targetDb] = [0, 0, NaN];

  const setBusy = (busy: boolean): void => {
    card.ariaBusy = String(busy);
    card.classList.toggle("empty", !content);
    svgButton.disabled = csvButton.disabled = !content;
  };
  const clear: Panel<T>["clear"] = (reason, insist) => {
    content = undefined;
    view.clear();
    showStatus(status, sentence(reason), insist);
    setBusy(false);
  };
  const draw = async (): Promise<void> => {
    if (!content) return;
    const { result, note, insist } = content;
    try {
      showStatus(status, `${caption?.(result, targetDb) ?? ""} ${note}`.trim(), insist);
      const spec = await chart(result, { theme: theme.name(), width, height, ...(showsTarget && { targetDb }) });
      if (content) await view.draw(spec);
    } catch (error) {
      clear(messageOf(error));
    }
  };

  svgButton.addEventListener(
    "click",
    () =>
      void view
        .toSvg(getComputedStyle(card).backgroundColor)
        .then((text) => download(`${id}.svg`, "image/svg+xml", text)),
  );
  csvButton.addEventListener("click", () => content && download(`${id}.csv`, "text/csv", csv(content.result)));
  watchWidth(holder, (...size) => {
    [width, height] = size;
    void draw();
  });
  // Each panel takes a turn of its own, so that input is handled between them.
  theme.changed.listen(() => setTimeout(() => void draw()));
  store.draftChanged.listen((draft) => {
    if (!showsTarget || draft.targetDb === targetDb) return;
    targetDb = draft.targetDb;
    void draw();
  });
  setBusy(true);

  return {
    show(result, note = "", insist) {
      content = { result, note, insist };
      setBusy(false);
      return draw();
    },
    clear,
    expire(note) {
      if (note) showStatus(status, note);
      if (card.ariaBusy !== "true") setBusy(true);
    },
  };
}
