import { type Link, type Setting } from "@xlirs/channel";
import { bandChart, formatGainDb, formatQuantity, mapChart } from "@xlirs/charts";
import { bandResponse, evaluateLink, mapSnr, suggestAxes, type Evaluation, type HalfPowerBand } from "@xlirs/design";
import { draw, figure } from "../page/figure.js";
import { html } from "../page/html.js";
import type { CoveragePlan } from "./coverage-plan.js";
import { leftOut, type Part } from "./part.js";
import { USUAL } from "./points.js";

function coarsened(name: string, points: number, usual: number): string[] {
  return points < usual
    ? [`The ${name} has ${points} × ${points} points in place of ${usual} × ${usual}. Run xlirs map for more.`]
    : [];
}

/** The SNR round the user while the surface keeps its setting. */
export async function beamPart(link: Link, setting: Setting | undefined, points: number | string): Promise<Part> {
  if (typeof points === "string") return leftOut("beam map", points);
  const map = mapSnr(link, "beam", suggestAxes(link, "beam", points), { setting });
  const caption = "The SNR that a receiver gets near the user, while the surface keeps its setting.";
  return {
    content: figure(await draw((width) => mapChart(map, { width })), "The beam map", caption),
    omissions: coarsened("beam map", points, USUAL.beamPoints),
  };
}

function estimateNotice({ link, assumptions }: CoveragePlan, configuredDb: number): string[] {
  if (assumptions.length === 0) return [];
  const error = formatGainDb((evaluateLink(link, { only: ["configured"] }).snrDb.configured ?? NaN) - configuredDb);
  const check = error && ` At the user it is off by ${error}.`;
  return [`The coverage map is an estimate, which assumes that ${assumptions.join(", and that ")}.${check}`];
}

/** The SNR of a user at each point, with the surface set anew for it. */
export async function coveragePart(link: Link, plan: CoveragePlan | string, { snrDb }: Evaluation): Promise<Part> {
  if (typeof plan === "string") return leftOut("coverage map", plan);
  const map = mapSnr(plan.link, "coverage", suggestAxes(link, "coverage", plan.points));
  const caption = [
    "The SNR of a user at each point, with the surface set anew for that point",
    link.surface.phases ? " in place of the given phases." : ".",
    link.direct && " Behind the surface only the direct path arrives.",
  ];
  return {
    content: figure(await draw((width) => mapChart(map, { width })), "The coverage map", caption),
    omissions: [
      ...estimateNotice(plan, link.surface.phases ? NaN : (snrDb.configured ?? NaN)),
      ...coarsened("coverage map", plan.points, USUAL.coveragePoints),
    ],
  };
}

function describeBand({ carrier, lower, upper, width }: HalfPowerBand, signal: number | null): string {
  const hertz = (frequency: number): string => formatQuantity(frequency, "Hz", 5);
  const half = signal === null ? 0 : signal / 2;
  const fits = carrier - half >= (lower ?? 0) && carrier + half <= (upper ?? Infinity);
  const verdict =
    signal === null ? "" : ` The signal's ${hertz(signal)} ${fits ? "fits" : "does not fit"} in that band.`;
  const from = lower === null ? "half the carrier or less" : hertz(lower);
  const to = upper === null ? "twice the carrier or more" : hertz(upper);
  const span = width === null ? "" : `, a band of ${formatQuantity(width, "Hz", 3)}`;
  return `The SNR falls by less than 3 dB from ${from} to ${to}${span}.${verdict}`;
}

/** The SNR of the setting over frequency. */
export async function bandPart(link: Link, setting: Setting | undefined, count: number | string): Promise<Part> {
  if (typeof count === "string") return leftOut("band response", count);
  const band = bandResponse(link, count, { setting });
  if (!band.snrDb.some(Number.isFinite)) return leftOut("band response", "no signal arrives");
  const caption = "The SNR over frequency, while the geometry and each cell's reflection stay fixed.";
  return {
    content: [
      html`<p>${describeBand(band.bandwidth, link.power.bandwidth)}</p>`,
      figure(await draw((width) => bandChart(band, { width })), "The band response", caption),
    ],
    omissions:
      count < USUAL.frequencies
        ? [`The band response has ${count} frequencies in place of ${USUAL.frequencies}. Run xlirs band for more.`]
        : [],
  };
}
