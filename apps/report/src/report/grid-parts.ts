import type { SceneSetting } from "@xlirs/channel";
import { bandChart, describeBand, formatGainDb, formatQuantity, mapChart } from "@xlirs/charts";
import { bandResponse, evaluateLink, mapSnr, type HalfPowerBand, type MapPlan, type Plan } from "@xlirs/design";
import { draw, figure } from "../page/figure.js";
import { html } from "../page/html.js";
import type { Focus } from "./focus.js";
import { estimateNotice, leftOut, note, type Part } from "./part.js";

function coarsening(name: string, { coarsened, points }: MapPlan): string[] {
  return coarsened ? [`The ${name} has only ${points} × ${points} points. Run xlirs map for more.`] : [];
}

/** The SNR round the user while the surfaces keep their setting. */
export async function beamPart({ scene }: Focus, setting: SceneSetting | undefined, plan: Plan["beam"]): Promise<Part> {
  if ("omitted" in plan) return leftOut("beam map", plan.omitted);
  const map = { ...mapSnr(plan.scene, "beam", plan.axes, { setting }), site: scene };
  const caption = "The SNR that a receiver gets near the user, while the cells keep their setting.";
  return {
    content: figure(await draw((width) => mapChart(map, { width })), "The beam map", caption),
    omissions: coarsening("beam map", plan),
  };
}

function estimateError({ evaluation, given }: Focus, { scene }: MapPlan): string {
  if (given.some(Boolean)) return "";
  const estimate = evaluateLink(scene, { only: ["configured"] }).snrDb.configured;
  const error = formatGainDb((estimate ?? NaN) - (evaluation.snrDb.configured ?? NaN));
  return error && ` At the user it is off by ${error}.`;
}

/** The SNR of a user at each point, with the surfaces set anew for it. */
export async function coveragePart(focus: Focus, plan: Plan["coverage"]): Promise<Part> {
  if ("omitted" in plan) return leftOut("coverage map", plan.omitted);
  const map = { ...mapSnr(plan.scene, "coverage", plan.axes), site: focus.whole };
  const caption = [
    "The SNR of a user at each point, with the cells set anew for that point",
    focus.given.some(Boolean) ? " in place of the given phases." : ".",
    focus.scene.direct && " Behind a surface, it adds nothing to the direct path.",
  ];
  return {
    content: figure(await draw((width) => mapChart(map, { width })), "The coverage map", caption),
    omissions: [
      ...estimateNotice("coverage map", plan.assumptions).map((notice) => notice + estimateError(focus, plan)),
      ...coarsening("coverage map", plan),
    ],
  };
}

function signalVerdict({ carrier, lower, upper }: HalfPowerBand, signal: number | null): string {
  if (signal === null) return "";
  const fits = carrier - signal / 2 >= (lower ?? 0) && carrier + signal / 2 <= (upper ?? Infinity);
  return `The signal's ${formatQuantity(signal, "Hz", 5)} ${fits ? "fits" : "does not fit"} in that band.`;
}

/** The SNR of the setting over frequency. */
export async function bandPart({ scene }: Focus, setting: SceneSetting | undefined, plan: Plan["band"]): Promise<Part> {
  if ("omitted" in plan) return leftOut("band response", plan.omitted);
  const band = bandResponse(scene, plan.points, { setting });
  if (!band.snrDb.some(Number.isFinite)) return leftOut("band response", "no signal arrives");
  const caption = "The SNR over frequency, while the geometry and each cell's setting stay fixed.";
  return {
    content: [
      html`<p>${describeBand(band.bandwidth)} ${signalVerdict(band.bandwidth, scene.power.bandwidth)}</p>`,
      figure(await draw((width) => bandChart(band, { width })), "The band response", caption),
      note(...band.warnings.filter(({ code }) => code === "cells-fixed").map(({ message }) => message)),
    ],
  };
}
