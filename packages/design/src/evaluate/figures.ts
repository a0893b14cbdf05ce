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
  directSnr,
  elementWorkObstacle,
  endsBehind,
  estimateSnr,
  optimizeBeam,
  type BeamOptimum,
  type ChannelRank,
  type Configuration,
  type KernelOptions,
  type Link,
} from "@xlirs/channel";
import { elementCount } from "@xlirs/geometry";
import { configuredObstacle, configuredSnr, outcomeOf, type Outcome } from "../configured.js";
import type { ByModel, Model } from "../models.js";
import type { Warning } from "../warning.js";
import {
  apertureWarnings,
  closedFormWarnings,
  gainWarnings,
  positionWarnings,
  rankOneWarnings,
  sumWarnings,
} from "./warnings.js";

/** The options of `evaluateLink`. */
export interface EvaluateOptions extends KernelOptions {
  /** The models to compute. Default: all. */
  readonly only?: readonly Model[];
  /** Gets the setting where `configured` took one, so that a beam map or an export need not search again. */
  readonly onSetting?: (setting: Configuration) => void;
}

/** Some models' SNRs as ratios. Each model asked for has a value or a reason. */
export interface Figures {
  readonly snr: ByModel<number>;
  readonly reasons: ByModel<string>;
  readonly warnings: readonly Warning[];
  /** Null unless the exact H was built. */
  readonly rank: () => ChannelRank | null;
}

/** Computes each of `models` for a checked link, sharing the work that they have in common. */
export function computeFigures(link: Link, models: readonly Model[], options: EvaluateOptions): Figures {
  const several = elementCount(link.bs.array) > 1;
  const behind = endsBehind(link).length > 0;
  const warnings = [...apertureWarnings(link), ...positionWarnings(link)];
  const sum = estimateSnr(link);
  let optimum: BeamOptimum | undefined;
  let bounds: { lower: number; upper: number } | undefined;

  const formula = (name: Formula, compute: (link: Link) => number): number | string =>
    formulaObstacle(link, name) ?? compute(link);
  const onExactH = (read: (optimum: BeamOptimum) => number): number | string => {
    if (behind) return 0;
    return elementWorkObstacle(link) ?? read((optimum ??= optimizeBeam(link, { kernel: options.kernel })));
  };
  const reached = (outcome: Outcome): number => {
    warnings.push(...outcome.warnings);
    return outcome.snr;
  };
  const configured = (): number => {
    const outcome = optimum ? outcomeOf(optimum.configured()) : configuredSnr(link, options, sum);
    if (outcome.setting) options.onSetting?.(outcome.setting);
    return reached(outcome);
  };
  const forSeveral = "it is for a base station with several antennas";
  const figure: Record<Model, () => number | string> = {
    exact: () => (several ? onExactH(({ exact }) => reached(outcomeOf(exact()))) : sum.snr),
    integral: () => formula("integral", integralSnr),
    lowerBound: () => formula("bounds", () => (bounds ??= snrBounds(link)).lower),
    upperBound: () => formula("bounds", () => (bounds ??= snrBounds(link)).upper),
    closedForm: () => formula("closedForm", closedFormSnr),
    limit: () => formula("limit", asymptoticSnr),
    farField: () => formula("farField", farFieldSnr),
    rankOne: () => (several ? sum.snr : forSeveral),
    steered: () => (several ? onExactH(({ steered }) => steered().snr) : forSeveral),
    ceiling: () => (several ? onExactH(({ ceiling }) => ceiling()) : forSeveral),
    direct: () => (link.direct ? directSnr(link) : "the link has no direct path"),
    configured: () => configuredObstacle(link) ?? configured(),
  };

  const snr: { [M in Model]?: number } = {};
  const reasons: { [M in Model]?: string } = {};
  for (const model of models) {
    const value = figure[model]();
    if (typeof value === "number") snr[model] = value;
    else reasons[model] = value;
  }

  warnings.push(...gainWarnings(link, snr.exact ?? snr.configured ?? sum.snr), ...sumWarnings(sum));
  if (snr.closedForm) warnings.push(...closedFormWarnings(snr.closedForm, snr.integral ?? integralSnr(link)));
  const usesRankOne = (snr.rankOne ?? snr.integral ?? snr.lowerBound ?? snr.upperBound) !== undefined;
  if (several && !behind && usesRankOne) warnings.push(...rankOneWarnings(link, sum.snr, optimum?.exact().snr ?? null));
  return {
    snr,
    reasons,
    warnings: warnings.filter(({ code }, k) => warnings.findIndex((other) => other.code === code) === k),
    rank: () => optimum?.rank() ?? null,
  };
}
