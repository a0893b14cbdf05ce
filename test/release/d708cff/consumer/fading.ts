import * as channel from "@xlirs/channel";
import * as design from "@xlirs/design";
import { faded, given, kernel, near, site } from "./scenes.js";

const draws: channel.DrawOptions = { draws: 3, seed: 7 };
const isotropic: channel.Scene = { ...faded, fading: { ...faded.fading!, correlation: "isotropic" } };
const large: channel.Scene = {
  ...faded,
  surfaces: [{ ...faded.surfaces[0], array: { counts: [100, 100], spacing: [0.01, 0.01] } }],
};
const cost: channel.FadingCost = channel.fadingCost(faded);

// A seed gives the same draws in every version.
function snrs(scene: channel.Scene, knowledge: channel.Knowledge, method: channel.FadingMethod): Float64Array {
  const options: channel.FadingOptions = { ...draws, knowledge, method, kernel };
  const plan: channel.FadingPlan = channel.planFading(scene, options);
  return channel.fadedSnrs(plan)(1, 2);
}

const { D, G, H, faults, seed }: channel.FadedMatrices = channel.fadedMatrices(
  { ...site, fading: faded.fading },
  draws,
);
const options: design.FadeOptions = { draws: 1000, seed: 3, targetDb: 9, given, kernel };
export const fade: design.Fade = design.evaluateFading(faded, options);
const prepared: design.PreparedFade = design.prepareFade(faded, options);
const draw = channel.fadedSnrs(prepared.plan);
const joined: design.FadeAnswer = prepared.finish(prepared.runs.map(([first, count]) => draw(first, count))).answer;
const errors: design.FadeFigures = fade.answer.standardErrors;

export const figures = {
  snrs: [
    snrs(faded, "statistical", "cells"),
    snrs(faded, "instant", "cells"),
    snrs(isotropic, "statistical", "cells"),
    snrs(large, "statistical", "moments"),
  ],
  matrices: [D, G, H, faults].map(({ shape, re, im }: channel.DrawnArray) => [shape, re[1], im[1], re.at(-1)]),
  seed,
  answer: { ...fade.answer, standardErrors: errors, warnings: undefined, reasons: undefined },
  first: fade.snrs.slice(0, 3),
  joined: joined.meanSnrDb,
  fast: near(design.evaluateFading(faded, { ...options, kernel: "simd" }).answer.meanSnrDb),
  facts: [
    cost.method,
    channel.KNOWLEDGE.includes("instant"),
    channel.FADING_METHODS.includes("moments"),
    channel.FADING_LIMITS.draws >= 1e7,
    "draws" in design.planFade(faded, { seconds: 100 }),
  ],
};
