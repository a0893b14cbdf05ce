import { checkLink, directSnr, SPEED_OF_LIGHT, toDb, type ChannelRank, type End, type Link } from "@xlirs/channel";
import {
  arraySize,
  distanceBetween,
  fieldRegion,
  rayleighDistance,
  type FieldRegion,
  type Pair,
  type Vec3,
} from "@xlirs/geometry";
import { selectModels, type ByModel } from "../models.js";
import type { Warning } from "../warning.js";
import { linkBudget, type BudgetItem } from "./budget.js";
import { computeFigures, type EvaluateOptions } from "./figures.js";

/** Everything that is known of one link. Lengths are in metres. */
export interface Evaluation {
  /** In hertz. */
  readonly frequency: number;
  readonly elements: Pair;
  readonly size: Pair;
  /** The unit normal that was used, in the world's frame. */
  readonly normal: Vec3;
  readonly antennas: Pair;
  /** A key for each model asked for: null where it does not apply, and −∞ for no signal. */
  readonly snrDb: ByModel<number | null>;
  /** Why each null is null. */
  readonly reasons: ByModel<string>;
  readonly warnings: readonly Warning[];
  readonly rayleighDistance: number;
  /** From each end to the surface's centre. */
  readonly distances: Readonly<Record<End, number>>;
  readonly fieldRegions: Readonly<Record<End, FieldRegion>>;
  readonly budget: readonly BudgetItem[];
  /** Of `configured`. Null where that or the noise power is unknown. */
  readonly receivedPowerDbm: number | null;
  /** log₂(1 + SNR) of `configured`, in bit/s/Hz. */
  readonly spectralEfficiency: number | null;
  /** In bit/s. Null where the bandwidth is unknown. */
  readonly rate: number | null;
  /** `configured` over the direct path alone. Null without a direct path. */
  readonly gainOverDirectDb: number | null;
  /** Null unless the exact H of several antennas was built. */
  readonly rank: ChannelRank | null;
}

/** The SNR of a link by every model that applies, with its budget, its rate and its warnings. */
export function evaluateLink(link: Link, options: EvaluateOptions = {}): Evaluation {
  const { surface, wavelength } = checkLink(link);
  const models = selectModels(options.only);
  const { snr, reasons, warnings, rank } = computeFigures(link, models, options);
  const [bs, user] = [link.bs, link.user].map(({ position }) => distanceBetween(position, surface.pose.position));
  return {
    frequency: SPEED_OF_LIGHT / wavelength,
    elements: surface.array.counts,
    size: arraySize(surface.array),
    normal: surface.pose.normal,
    antennas: link.bs.array.counts,
    snrDb: Object.fromEntries(models.map((model) => [model, snr[model] === undefined ? null : toDb(snr[model])])),
    reasons,
    warnings,
    rayleighDistance: rayleighDistance(surface.array, wavelength),
    distances: { bs, user },
    fieldRegions: {
      bs: fieldRegion(surface.array, wavelength, bs),
      user: fieldRegion(surface.array, wavelength, user),
    },
    budget: linkBudget(link, snr),
    ...reception(link, snr.configured),
    rank: rank(),
  };
}

type Reception = Pick<Evaluation, "receivedPowerDbm" | "spectralEfficiency" | "rate" | "gainOverDirectDb">;

function reception(link: Link, snr: number | undefined): Reception {
  if (snr === undefined)
    return { receivedPowerDbm: null, spectralEfficiency: null, rate: null, gainOverDirectDb: null };
  const { noise, bandwidth } = link.power;
  const spectralEfficiency = Math.log1p(snr) / Math.LN2;
  const direct = directSnr(link);
  return {
    receivedPowerDbm: noise === null ? null : toDb(snr * noise) + 30,
    spectralEfficiency,
    rate: bandwidth === null ? null : bandwidth * spectralEfficiency,
    gainOverDirectDb: link.direct && snr + direct > 0 ? toDb(snr) - toDb(direct) : null,
  };
}
