import { download, find, html, svg } from "../dom.js";
import type { Store } from "../store.js";
import type { ChartView } from "./chart-view.js";

/** What a card's buttons save, besides the chart in its view. */
interface Saveable {
  /** What the page says under the chart. */
  readonly note: string;
  /** Ends the files' names. */
  readonly qualifier?: string;
  readonly csv: () => string;
}

// In pixels. A letter is as wide as an average one in bold.
const [LINE_HEIGHT, MARGIN, LETTER_WIDTH] = [16, 8, 7];

// The chart between its card's words, on the card's colour: a dark chart has no background of its own.
function captioned(chartSvg: string, card: HTMLElement, title: string, headings: string[], note: string): string {
  const chart = new DOMParser().parseFromString(chartSvg, "image/svg+xml").documentElement;
  const [width, chartHeight] = ["width", "height"].map((side) => Number(chart.getAttribute(side)));
  const letters = Math.floor((width - 2 * MARGIN) / LETTER_WIDTH);
  const fitting = new RegExp(`\\S.{0,${letters - 1}}(?= |$)|\\S{1,${letters}}`, "g");
  let y = MARGIN / 2;
  const lines = (text: string, weight = "normal"): SVGElement[] =>
    (text.match(fitting) ?? []).map((line) =>
      svg("text", { x: MARGIN, y: (y += LINE_HEIGHT), "font-weight": weight }, line),
    );
  const above = [...lines(title, "bold"), ...headings.flatMap((text) => lines(text))];
  chart.setAttribute("y", String((y += MARGIN)));
  y += chartHeight;
  const below = lines(note);
  const { color, backgroundColor } = getComputedStyle(card);
  const size = { width, height: y + MARGIN };
  const picture = svg(
    "svg",
    { ...size, viewBox: `0 0 ${width} ${size.height}` },
    svg("rect", { ...size, fill: backgroundColor }),
    chart,
    svg("g", { fill: color, "font-family": "DejaVu Sans, Verdana, sans-serif", "font-size": 11 }, ...above, ...below),
  );
  return new XMLSerializer().serializeToString(picture);
}

/** Gives a card its SVG and CSV buttons. The function returned says what they save; null disables them. */
export function createSaver(card: HTMLElement, view: ChartView, store: Store): (saveable: Saveable | null) => void {
  const [heading, subheading] = [find("h2", card), find("header p", card)];
  const [svgButton, csvButton] = ["SVG", "CSV"].map((type) =>
    html("button", { "aria-label": `Save ${heading.textContent} as ${type}`, disabled: "" }, type),
  );
  find("header", card).append(html("div", { class: "tools" }, svgButton, csvButton));
  let offered: Saveable | null = null;
  let forUser = "";

  const nameOf = ({ qualifier }: Saveable): string => (qualifier ? `${card.id}-${qualifier}` : card.id);
  const savePicture = async (saveable: Saveable): Promise<void> => {
    const [title, headings] = [heading.textContent, [subheading.textContent, forUser]];
    const picture = captioned(await view.toSvg(), card, title, headings, saveable.note);
    download(`${nameOf(saveable)}.svg`, "image/svg+xml", picture);
  };
  svgButton.addEventListener("click", () => offered && void savePicture(offered));
  csvButton.addEventListener("click", () => offered && download(`${nameOf(offered)}.csv`, "text/csv", offered.csv()));
  store.subjectChanged.listen(({ scene: { users }, user }) => {
    forUser = users.length > 1 ? `User: ${users[user].name}` : "";
  });
  return (saveable) => {
    offered = saveable;
    for (const button of [svgButton, csvButton]) button.toggleAttribute("disabled", !saveable);
  };
}
