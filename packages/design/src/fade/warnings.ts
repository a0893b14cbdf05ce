import type { FadingPlan, GivenCells, Scene } from "@xlirs/channel";
import { antennaPairs } from "../variants.js";
import { presentWarnings, type Warning } from "../warning.js";
import { settingWarnings } from "../warnings/index.js";

/**
 * The warnings of a result that draws a scene's fading: the `others`, less the one that says that fading is left out,
 * with the model's limits and any keys that have no effect.
 */
export function fadingWarnings({ fading, direct }: Scene, others: readonly Warning[]): Warning[] {
  if (!fading) return [...others];
  const idle = [
    (fading.bs ?? fading.user ?? fading.direct) === null &&
      fading.phaseError + fading.deadCells === 0 &&
      "Every draw is the same, as fading has no Rice factor, phase error or dead cells.",
    fading.direct !== null &&
      !direct &&
      "fading.direct has no effect, as the scenario has no direct path; to count one, add direct: {loss: 0 dB}.",
    fading.correlation === "isotropic" &&
      (fading.bs ?? fading.user) === null &&
      "fading.correlation has no effect, as neither fading.bs nor fading.user scatters a hop.",
  ];
  const own = presentWarnings([
    ["fading-ignored", idle.filter(Boolean).join(" ")],
    [
      "simple-fading",
      "Fading here scatters each path about its own line of sight, with the same mean power: nothing fills a shadow or " +
        "a null. Antennas fade independently, and there is no delay spread, motion or error in estimating the channel. " +
        "For real reflections and diffraction, give xlirs optimize the channels from a ray tracer.",
    ],
  ]);
  return [...others.filter(({ code }) => code !== "fading-ignored"), ...own];
}

function momentsMessage({ effectiveCells, errorDb }: NonNullable<FadingPlan["moments"]>): string {
  const method = "The cells were not drawn one by one: their sum was drawn as a Gaussian with the same moments.";
  if (errorDb === 0) return `${method} For this fading that is exact.`;
  const [cells, error] = [Number(effectiveCells.toPrecision(2)), Math.max(0.001, errorDb).toPrecision(1)];
  return (
    `${method} The signal comes from about ${cells} cells, so the percentiles are good to about ${error} dB, ` +
    "besides their standard errors. An outage far below 1% is less sure."
  );
}

/** All the warnings about a plan's draws. */
export function planWarnings({ scene, knowledge, clear, moments }: FadingPlan, given: GivenCells): Warning[] {
  return [
    ...fadingWarnings(scene, settingWarnings(scene, clear, { given })),
    ...presentWarnings([
      ["by-moments", moments !== null && momentsMessage(moments)],
      [
        "local-optimum",
        knowledge === "instant" &&
          antennaPairs(scene) > 1 &&
          "With an array, each draw's cells and beams climb to the nearest peak. A longer search could find a little more.",
      ],
    ]),
  ];
}
