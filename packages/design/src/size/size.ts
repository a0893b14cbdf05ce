import { asymptoticSnr, farFieldSnr, formulaObstacle } from "@xlirs/analytic";
import { CHANNEL_LIMITS, checkLink, estimateSnr, fromDb, toDb, withOneAntenna, type Link } from "@xlirs/channel";
import { arraySize, elementCount, type Pair } from "@xlirs/geometry";
import { requireFinite } from "@xlirs/geometry/checks";
import { antennaMean, fineStep } from "../antenna-samples.js";
import {
  approximateSnr,
  configuredObstacle,
  configuredSnr,
  isCophased,
  requireFreeCells,
  scaleToConfigured,
} from "../configured.js";
import { endsWithinPitches, settingWarnings } from "../evaluate/warnings.js";
import type { WorkOptions } from "../options.js";
import { keptShare } from "../stand-in.js";
import type { Warning } from "../warning.js";
import { lastSides, leastSide, leastWhere } from "./least-side.js";
import { countsOfShape, remembered, resized } from "./shape.js";

/** The answer of {@link sizeSurface}. */
export interface Sizing {
  /** Null where the answer lies past the sizes that can be computed. */
  readonly reachable: boolean | null;
  /** Why no size is given. */
  readonly reason: string | null;
  readonly elements: Pair | null;
  /** In metres. */
  readonly size: Pair | null;
  /** `configured` at that size. */
  readonly snrDb: number | null;
  readonly targetDb: number;
  /** What `configured` tends to as the surface grows. For several antennas, what it would if they added up fully. */
  readonly limitDb: number;
  /** The target less the limit, where no size reaches it. */
  readonly shortfallDb: number | null;
  /** The size at which the far-field law, with ideal phases, reaches the target. */
  readonly farFieldElements: Pair | null;
  readonly warnings: readonly Warning[];
}

// Evaluations of `configured` that a search usually takes.
const USUAL_STEPS = 8;

// Cells that keep less than this act much like a mirror, whose SNR does not grow with size. Small sizes can then beat
// the limit, so they are tried one by one, and in steps of 5% up to about 250.
const POOR_STEERING = 0.05;
const SCANNED_SIDES = Array.from({ length: 72 }, (_, k) => (k < 20 ? k + 1 : Math.round(20 * 1.05 ** (k - 19))));

/** The smallest surface of the link's shape and pitch whose `configured` SNR reaches `targetDb`. */
export function sizeSurface(link: Link, targetDb: number, options: WorkOptions = {}): Sizing {
  requireFreeCells(checkLink(link), "sizing sets the cells anew for each size");
  const target = fromDb(requireFinite("targetDb", targetDb));
  const limit = configuredLimit(link);
  const promised = leastWhere((n) => farFieldSnr(resized(link, n)) >= target);
  const unanswered = (reachable: false | null, reason: string): Sizing => ({
    reachable,
    reason,
    elements: null,
    size: null,
    snrDb: null,
    targetDb,
    limitDb: toDb(limit),
    shortfallDb: reachable === false ? targetDb - toDb(limit) : null,
    farFieldElements: promised === null ? null : countsOfShape(link, promised),
    warnings: settingWarnings(link, {}),
  });
  const obstacle = (n: number): string | null => configuredObstacle(resized(link, n));
  const blocked = leastWhere((n) => obstacle(n) !== null);
  const most = blocked === null ? CHANNEL_LIMITS.elementsPerSide : blocked - 1;
  let steps = 0;
  const outcome = remembered((n) => {
    options.onProgress?.(steps / Math.max(USUAL_STEPS, ++steps + 1));
    return configuredSnr(resized(link, n), options);
  });
  const reaches = (n: number): boolean => toDb(outcome(n).snr) >= targetDb;
  const early = keptShare(link) < POOR_STEERING ? SCANNED_SIDES.find((n) => n <= most && reaches(n)) : undefined;
  if (!early && target > limit) return unanswered(false, "the SNR levels off below the target");
  const start = early ?? (most > 0 ? firstGuess(link, target, most, (n) => outcome(n).snr) : null);
  const side = start === null ? null : leastSide(link, reaches, start, most);
  if (side === null) {
    const reason =
      blocked === null
        ? `it takes more than ${most.toLocaleString("en-US")} elements a side`
        : `it takes more than can be computed for these cells and antennas: at ${countsOfShape(link, blocked).join(" × ")}, ${obstacle(blocked)}`;
    return unanswered(null, reason);
  }
  const [sized, { snr, warnings }] = [resized(link, side), outcome(side)];
  return {
    ...unanswered(null, ""),
    reachable: true,
    reason: null,
    elements: sized.surface.array.counts,
    size: arraySize(sized.surface.array),
    snrDb: toDb(snr),
    warnings: [...settingWarnings(sized, { snr }), ...warnings],
  };
}

/** The ideal SNR of one antenna on an endless surface: by formula, or by the sum itself where that does not hold. */
export function idealLimit(link: Link): number {
  const largest = withOneAntenna(resized(link, CHANNEL_LIMITS.elementsPerSide));
  const limit = formulaObstacle(largest, "limit") ? null : asymptoticSnr(largest);
  if (limit === Infinity) return limit;
  if (endsWithinPitches(largest).length === 0) return limit ?? estimateSnr(largest, 1e-6).snr;
  // So near the surface, odd and even counts level off at different heights.
  const sum = (n: number): number => estimateSnr(withOneAntenna(resized(link, n)), 1e-6).snr;
  return Math.max(...lastSides(link, CHANNEL_LIMITS.elementsPerSide).map(sum));
}

function configuredLimit(link: Link): number {
  return scaleToConfigured(link, antennaMean(link, fineStep(link), idealLimit));
}

// Where each size is costly, the stand-in finds the neighbourhood, corrected twice by its error there.
function firstGuess(link: Link, target: number, most: number, snrAt: (n: number) => number): number | null {
  const approximate = remembered((n) => approximateSnr(resized(link, n), fineStep(link)));
  const guess = (correction: number): number | null =>
    leastSide(link, (n) => approximate(n) * correction >= target, 1, most);
  let side = guess(1);
  if (isCophased(link)) return side ?? most;
  // At the largest size the stand-in is no worse than 0.5 dB low, so past that there is no need to compute.
  if (side === null) return guess(fromDb(0.5)) === null ? null : most;
  for (let round = 0; round < 2; round++) {
    const corrected: number = guess(snrAt(side) / approximate(side)) ?? most;
    // Several antennas fall further short as the surface grows, so a leap could land on a needlessly costly size.
    side = elementCount(link.bs.array) > 1 ? Math.min(corrected, 2 * side) : corrected;
  }
  return side;
}
