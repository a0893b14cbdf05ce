import { fromDb, toDb, type FadingMethod, type FadingPlan, type Knowledge } from "@xlirs/channel";
import type { Warning } from "../warning.js";
import {
  chanceOf,
  drawsFor,
  meanDb,
  meanRate,
  percentileDb,
  TAIL_DRAWS,
  wilsonInterval,
  type Statistic,
} from "./statistics.js";

const PERCENTS = [1, 5, 10, 50, 90] as const;

/** The figures of a distribution of SNRs. A percentile that the draws cannot support is null. */
export interface FadeFigures {
  /** The mean of the ratios, in decibels. */
  readonly meanSnrDb: number;
  /** The SNR that this many draws in a hundred fall below. */
  readonly percentilesDb: Readonly<Record<(typeof PERCENTS)[number], number | null>>;
  /** The share of the draws below the target. Null without one. */
  readonly outage: number | null;
  /** The mean of log₂(1 + SNR), in bit/s/Hz. */
  readonly spectralEfficiency: number;
}

/** What `xlirs fade --json` prints. */
export interface FadeAnswer extends FadeFigures {
  readonly user: string;
  readonly knowledge: Knowledge;
  readonly method: FadingMethod;
  readonly draws: number;
  readonly seed: number;
  readonly targetDb: number | null;
  /** The SNR without fading or faults, which `xlirs snr` calls configured. */
  readonly lineOfSightDb: number;
  readonly standardErrors: FadeFigures;
  /** Wilson's 95% interval, which holds even where no draw is below the target. Null without a target. */
  readonly outageInterval: readonly [low: number, high: number] | null;
  /** Why a figure is null, or why the outage is only a bound, by its path, such as `percentilesDb.1`. */
  readonly reasons: Readonly<Record<string, string>>;
  readonly warnings: readonly Warning[];
}

/** The answer for the SNRs of all a plan's draws. It adds the warning about figures that are left out. */
export function answerOf(
  { scene, knowledge, method, draws, seed, clear }: FadingPlan,
  snrs: Float64Array,
  targetDb: number | null,
  warnings: readonly Warning[],
): FadeAnswer {
  const sorted = snrs.slice().sort();
  const [mean, rate] = [meanDb(snrs), meanRate(snrs)];
  const percentiles = PERCENTS.map((percent) => (draws >= drawsFor(percent) ? percentileDb(sorted, percent) : null));
  const target = fromDb(targetDb ?? -Infinity);
  const hits = snrs.reduce((count, snr) => count + Number(snr < target), 0);
  const outage = targetDb === null ? null : chanceOf(hits, draws);
  const interval = targetDb === null ? null : wilsonInterval(hits, draws, 1.96);
  const figures = (part: keyof Statistic): FadeFigures => {
    const byPercent = Object.fromEntries(PERCENTS.map((percent, k) => [percent, percentiles[k]?.[part] ?? null]));
    return {
      meanSnrDb: mean[part],
      percentilesDb: byPercent as FadeFigures["percentilesDb"],
      outage: outage?.[part] ?? null,
      spectralEfficiency: rate[part],
    };
  };
  const unsupported = PERCENTS.filter((_, k) => !percentiles[k]);
  const reasons = Object.fromEntries(
    unsupported.map((percent) => [`percentilesDb.${percent}`, `it needs at least ${drawsFor(percent)} draws`]),
  );
  const isBound = interval !== null && hits < TAIL_DRAWS;
  if (!outage) reasons.outage = "it needs a target";
  if (isBound) reasons.outage = `${hits} of ${draws} draws fell below the target`;
  const thin = [...unsupported.map((percent) => `percentile ${percent}`), ...(isBound ? ["the outage"] : [])];
  const message =
    `${draws} draws are too few for ${thin.join(", ")}: fewer than ${TAIL_DRAWS} of them lie beyond. ` +
    (isBound ? `The outage is under ${Number((100 * interval[1]).toPrecision(2))}%, with 95% confidence. ` : "") +
    "Ask for more with --draws.";
  return {
    user: scene.users[0].name,
    knowledge,
    method,
    draws,
    seed,
    targetDb,
    lineOfSightDb: toDb(clear.snr),
    ...figures("value"),
    standardErrors: figures("error"),
    outageInterval: interval,
    reasons,
    warnings: thin.length > 0 ? [...warnings, { code: "few-draws", message }] : warnings,
  };
}
