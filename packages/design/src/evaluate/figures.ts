import {
  asymptoticSnr,
  closedFormSnr,
  farFieldSnr,
  formulaObstacle,
  integralSnr,
  snrBounds,
  type Formula,
} from "@xlirs/analytic";
import {
  sceneDirectSnr,
  solveStream,
  whyNoStream,
  type ChannelRank,
  type KernelOptions,
  type Scene,
  type SceneConfiguration,
  type StreamFigure,
} from "@xlirs/channel";
import { whyNotConfigured } from "../configured.js";
import type { ByModel, Model } from "../models.js";
import { rankOneFigure } from "../rank-one.js";
import { hasReflectedPath } from "../sight.js";
import type { Subject } from "../subject.js";
import { antennaPairs } from "../variants.js";
import type { Warning } from "../warning.js";
import {
  accuracyWarnings,
  closedFormWarnings,
  distinctWarnings,
  gainWarnings,
  noReflectionWarnings,
  positionWarnings,
  rankOneGainWarnings,
  rankOneWarnings,
  sceneWarnings,
} from "../warnings/index.js";

/** Some models' SNRs as ratios. Each model asked for has a value or a reason. */
export interface Figures {
  readonly snr: ByModel<number>;
  readonly reasons: ByModel<string>;
  /** How each figure that is no formula was computed. */
  readonly details: ByModel<StreamFigure>;
  readonly warnings: readonly Warning[];
  /** Null unless a beam was searched for. */
  readonly rank: () => ChannelRank | null;
  /** The setting behind `configured`, which shares its search. It visits every element. */
  readonly setting: () => SceneConfiguration;
}

const FOR_ARRAYS = "it is for a base station with several antennas";

/** Computes each of `models` for one user, sharing the work that they have in common. */
export function computeFigures(subject: Subject, models: readonly Model[], { kernel }: KernelOptions = {}): Figures {
  const { scene, given } = subject;
  const stream = solveStream(scene, { given, kernel });
  const [hasArray, reflects] = [antennaPairs(scene) > 1, hasReflectedPath(scene)];
  let bounds: { lower: number; upper: number } | undefined;

  const formula = (name: Formula, compute: (scene: Scene) => number): number | string =>
    formulaObstacle(scene, name) ?? compute(scene);
  const ideal = <T>(compute: () => T): T | number | string =>
    reflects ? (whyNoStream(scene, "exact") ?? compute()) : 0;
  const figure: Record<Model, () => StreamFigure | number | string> = {
    exact: () => ideal(stream.exact),
    integral: () => formula("integral", integralSnr),
    lowerBound: () => formula("bounds", () => (bounds ??= snrBounds(scene)).lower),
    upperBound: () => formula("bounds", () => (bounds ??= snrBounds(scene)).upper),
    closedForm: () => formula("closedForm", closedFormSnr),
    limit: () => formula("limit", asymptoticSnr),
    farField: () => formula("farField", farFieldSnr),
    rankOne: () => (hasArray ? rankOneFigure(scene) : FOR_ARRAYS),
    steered: () => (hasArray ? ideal(stream.steered) : FOR_ARRAYS),
    ceiling: () => (hasArray ? ideal(stream.ceiling) : FOR_ARRAYS),
    direct: () =>
      scene.direct ? (whyNoStream(scene, "direct") ?? sceneDirectSnr(scene)) : "the link has no direct path",
    configured: () => whyNotConfigured(subject) ?? (reflects ? stream.configured() : sceneDirectSnr(scene)),
  };

  const snr: { [M in Model]?: number } = {};
  const reasons: { [M in Model]?: string } = {};
  const details: { [M in Model]?: StreamFigure } = {};
  for (const model of models) {
    const value = figure[model]();
    if (typeof value === "string") reasons[model] = value;
    else if (typeof value === "number") snr[model] = value;
    else [snr[model], details[model]] = [value.snr, value];
  }

  const searched = hasArray && reflects && (snr.exact ?? snr.steered ?? snr.ceiling) !== undefined;
  const warnings = distinctWarnings([
    ...sceneWarnings(scene, { given }),
    ...positionWarnings(scene),
    ...noReflectionWarnings(scene, snr.exact ?? (given.some(Boolean) ? undefined : snr.configured)),
    ...Object.values(details).flatMap(accuracyWarnings),
    ...figureWarnings(scene, snr, () => snr.exact ?? (searched ? stream.exact().snr : null)),
  ]);
  return { snr, reasons, details, warnings, rank: () => (searched ? stream.rank() : null), setting: stream.setting };
}

// What the figures show of one another.
function figureWarnings(scene: Scene, snr: ByModel<number>, exact: () => number | null): Warning[] {
  const hasArray = antennaPairs(scene) > 1;
  const byFormula = snr.rankOne ?? snr.integral ?? snr.lowerBound ?? snr.upperBound;
  const reached = [
    snr.exact ?? (hasArray ? 0 : (byFormula ?? snr.closedForm)),
    snr.steered,
    snr.direct,
    snr.configured,
  ];
  const warnings = gainWarnings(scene, Math.max(...reached.map((value) => value ?? 0)));
  if (snr.closedForm) warnings.push(...closedFormWarnings(snr.closedForm, snr.integral ?? integralSnr(scene)));
  if (hasArray && byFormula) {
    // The bounds stand far from the model that they share, and the integral close to it.
    const model = snr.rankOne ?? snr.integral ?? integralSnr(scene);
    warnings.push(...rankOneGainWarnings(scene, model), ...rankOneWarnings(scene, model, exact()));
  }
  return warnings;
}
