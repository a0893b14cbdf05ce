import { asymptoticSnr, farFieldSnr, formulaObstacle, snrBounds } from "@xlirs/analytic";
import { CHANNEL_LIMITS, itemIndex, litSurfaces, solveStream, toDb, type Link, type Scene } from "@xlirs/channel";
import { arraySize, distanceBetween, type Pair } from "@xlirs/geometry";
import { requireInteger } from "@xlirs/geometry/checks";
import { roughIdealSnr } from "../estimate.js";
import type { ByModel } from "../models.js";
import { rankOneFigure } from "../rank-one.js";
import { oneUser, type SubjectOptions } from "../subject.js";
import { antennaPairs, withAntennasInPhase } from "../variants.js";
import { leastSide } from "./least-side.js";
import { idealLimit } from "./limit.js";
import { remembered, resized } from "./shape.js";

/** One size of the surface's shape. */
export interface SurfaceSize {
  readonly elements: Pair;
  /** In metres. */
  readonly size: Pair;
}

/** One point of {@link sizeCurve}. */
export interface SizePoint extends SurfaceSize {
  /** `exact` (`rankOne` for several antennas) with the bounds, the limit and `farField` where they apply. */
  readonly snrDb: ByModel<number>;
  /**
   * For several antennas, N times the exact SNR of one at their centre: what they give if they add up in full. It
   * levels off where the rank-one model does not, and `limit` is then this curve's.
   */
  readonly inPhaseDb?: number;
}

/** Where growth changes character, with ideal phases and all antennas in phase. Null where no size gets there. */
export interface SizeMilestones {
  /** The first size at which the far-field law is 1 dB off, where it applies. */
  readonly farFieldOff: SurfaceSize | null;
  /** The sizes that reach 50% and 90% of the limit, as power. */
  readonly halfOfLimit: SurfaceSize | null;
  readonly mostOfLimit: SurfaceSize | null;
}

// 0.0004 dB: far finer than a chart shows.
const CURVE_TOLERANCE = 1e-4;

function sizeOf(sized: Scene, surface: number): SurfaceSize {
  const { array } = sized.surfaces[surface];
  return { elements: array.counts, size: arraySize(array) };
}

function curveSides({ surfaces, bs, users }: Scene, surface: number, points: number): number[] {
  const { array, pose } = surfaces[surface];
  const own = Math.max(...array.counts);
  const farther = Math.max(...[bs, users[0]].map(({ position }) => distanceBetween(position, pose.position)));
  const reach = Math.max((100 * farther) / array.spacing[array.counts.indexOf(own)], 3 * own, 100);
  const most = Math.min(reach, CHANNEL_LIMITS.elementsPerSide);
  const sides = new Set([own, ...Array.from({ length: points }, (_, k) => Math.round(most ** (k / (points - 1))))]);
  return [...sides].sort((a, b) => a - b);
}

/**
 * The ideal SNR of the reflected path against the size of one surface, at about `points` sizes of its shape. They run
 * in equal ratios from one element to well past both terminals' distances, and include its own.
 */
export function sizeCurve(input: Link | Scene, points = 40, options: SubjectOptions = {}): SizePoint[] {
  const { scene } = oneUser(input, options);
  const surface = itemIndex(scene.surfaces, options.surface, "surface");
  requireInteger("points", points, 2, 1e4);
  const [hasArray, single] = [antennaPairs(scene) > 1, withAntennasInPhase(scene)];
  const limit = formulaObstacle(single, "limit") ? {} : { limit: toDb(asymptoticSnr(single)) };
  const tolerance = CURVE_TOLERANCE;
  return curveSides(scene, surface, points).map((n) => {
    const sized = resized(scene, surface, n);
    const inPhaseDb = toDb(solveStream(resized(single, surface, n), { tolerance }).exact().snr);
    const rankOne = hasArray ? rankOneFigure(sized, tolerance) : "";
    const bounds = formulaObstacle(sized, "bounds") ? null : snrBounds(sized, tolerance);
    const snrDb = {
      ...(!hasArray && { exact: inPhaseDb }),
      ...(typeof rankOne !== "string" && { rankOne: toDb(rankOne.snr) }),
      ...(bounds && { lowerBound: toDb(bounds.lower), upperBound: toDb(bounds.upper) }),
      ...limit,
      ...(!formulaObstacle(sized, "farField") && { farField: toDb(farFieldSnr(sized)) }),
    };
    return { ...sizeOf(sized, surface), snrDb, ...(hasArray && { inPhaseDb }) };
  });
}

/** The sizes of a surface's shape at which the far-field law fails, and at which growth has all but stopped. */
export function sizeMilestones(input: Link | Scene, options: SubjectOptions = {}): SizeMilestones {
  const scene = withAntennasInPhase(oneUser(input, options).scene);
  const surface = itemIndex(scene.surfaces, options.surface, "surface");
  if (!litSurfaces(scene).includes(surface)) return { farFieldOff: null, halfOfLimit: null, mostOfLimit: null };
  const sized = (n: number): Scene => resized(scene, surface, n);
  const snr = remembered((n) => roughIdealSnr(sized(n)));
  const first = (holds: (n: number) => boolean): SurfaceSize | null => {
    const side = leastSide(scene.surfaces[surface].array.counts, holds);
    return side === null ? null : sizeOf(sized(side), surface);
  };
  const limit = idealLimit(scene, surface);
  const share = (part: number): SurfaceSize | null =>
    limit > 0 && Number.isFinite(limit) ? first((n) => snr(n) >= part * limit) : null;
  const isOff = (n: number): boolean => Math.abs(toDb(farFieldSnr(sized(n))) - toDb(snr(n))) >= 1;
  return {
    farFieldOff: formulaObstacle(scene, "farField") ? null : first(isOff),
    halfOfLimit: share(0.5),
    mostOfLimit: share(0.9),
  };
}
