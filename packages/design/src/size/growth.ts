import { asymptoticSnr, farFieldSnr, formulaObstacle, snrBounds } from "@xlirs/analytic";
import { CHANNEL_LIMITS, checkLink, endsBehind, estimateSnr, idealized, toDb, type Link } from "@xlirs/channel";
import { arraySize, distanceBetween, elementCount, type Pair } from "@xlirs/geometry";
import { requireInteger } from "@xlirs/geometry/checks";
import { searchTolerance } from "../configured.js";
import type { ByModel } from "../models.js";
import { withAntennasInPhase } from "../stand-in.js";
import { leastSide } from "./least-side.js";
import { countsOfShape, remembered, resized } from "./shape.js";
import { idealLimit } from "./size.js";

/** One size of the surface's shape. */
export interface SurfaceSize {
  readonly elements: Pair;
  /** In metres. */
  readonly size: Pair;
}

/** One point of {@link sizeCurve}. */
export interface SizePoint extends SurfaceSize {
  /** `exact` (`rankOne` for several antennas) and `farField`, with the bounds and the limit where they apply. */
  readonly snrDb: ByModel<number>;
  /**
   * For several antennas, N times the exact SNR of one at their centre: what they give if they add up in full. It
   * levels off where the rank-one model does not, and `limit` is then this curve's.
   */
  readonly inPhaseDb?: number;
}

/** Where growth changes character, with ideal phases and all antennas in phase. Null where no size gets there. */
export interface SizeMilestones {
  /** The first size at which the far-field law is 1 dB off. */
  readonly farFieldOff: SurfaceSize | null;
  /** The sizes that reach 50% and 90% of the limit, as power. */
  readonly halfOfLimit: SurfaceSize | null;
  readonly mostOfLimit: SurfaceSize | null;
}

// 0.0004 dB: far finer than a chart shows.
const CURVE_TOLERANCE = 1e-4;

function sizeOf(link: Link, n: number): SurfaceSize {
  const elements = countsOfShape(link, n);
  return { elements, size: arraySize({ ...link.surface.array, counts: elements }) };
}

/**
 * The ideal SNR of the reflected path against size, at about `points` sizes of the link's shape. They run in equal
 * ratios from one element to well past both terminals' distances, and include the link's own.
 */
export function sizeCurve(link: Link, points = 40): SizePoint[] {
  const ideal = idealized(checkLink(link));
  requireInteger("points", points, 2, 1e4);
  const { array, pose } = link.surface;
  const own = Math.max(...array.counts);
  const farther = Math.max(...[link.bs, link.user].map(({ position }) => distanceBetween(position, pose.position)));
  const reach = Math.max((100 * farther) / array.spacing[array.counts.indexOf(own)], 3 * own, 100);
  const most = Math.min(reach, CHANNEL_LIMITS.elementsPerSide);
  const sides = new Set([own, ...Array.from({ length: points }, (_, k) => Math.round(most ** (k / (points - 1))))]);
  const isArray = elementCount(link.bs.array) > 1;
  const single = withAntennasInPhase(ideal);
  const limit = formulaObstacle(single, "limit") ? {} : { limit: toDb(asymptoticSnr(single)) };
  const sumDb = (sized: Link): number => toDb(estimateSnr(sized, CURVE_TOLERANCE).snr);
  return [...sides]
    .sort((a, b) => a - b)
    .map((n) => {
      const sized = resized(ideal, n);
      const bounds = formulaObstacle(sized, "bounds") ? null : snrBounds(sized, CURVE_TOLERANCE);
      const snrDb = {
        [isArray ? "rankOne" : "exact"]: sumDb(sized),
        ...(bounds && { lowerBound: toDb(bounds.lower), upperBound: toDb(bounds.upper) }),
        ...limit,
        farField: toDb(farFieldSnr(sized)),
      };
      return { ...sizeOf(link, n), snrDb, ...(isArray && { inPhaseDb: sumDb(resized(single, n)) }) };
    });
}

/** The sizes of the link's shape at which the far-field law fails, and at which growth has all but stopped. */
export function sizeMilestones(link: Link): SizeMilestones {
  const ideal = withAntennasInPhase(idealized(checkLink(link)));
  if (endsBehind(link).length > 0) return { farFieldOff: null, halfOfLimit: null, mostOfLimit: null };
  const snr = remembered((n) => estimateSnr(resized(ideal, n), searchTolerance(link)).snr);
  const first = (holds: (n: number) => boolean): SurfaceSize | null => {
    const side = leastSide(link, holds);
    return side === null ? null : sizeOf(link, side);
  };
  const limit = idealLimit(ideal);
  const share = (part: number): SurfaceSize | null =>
    Number.isFinite(limit) ? first((n) => snr(n) >= part * limit) : null;
  return {
    farFieldOff: first((n) => Math.abs(toDb(farFieldSnr(resized(ideal, n))) - toDb(snr(n))) >= 1),
    halfOfLimit: share(0.5),
    mostOfLimit: share(0.9),
  };
}
