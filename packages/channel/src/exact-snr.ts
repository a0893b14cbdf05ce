import { axisOffsets, elementCount } from "@xlirs/geometry";
import { requireBetween } from "@xlirs/geometry/checks";
import { ConvergenceError, latticeSum, type Estimate } from "@xlirs/quadrature";
import { checkLink } from "./check-link.js";
import type { Link } from "./link.js";
import { amplitudeAt, distanceTo, sourceOf } from "./source.js";
import { cophasedSummand, type Summand } from "./summand.js";
import { requireOneAntenna } from "./work.js";

/** The relative error of the SNR that the fast sum works to. */
export const SUM_TOLERANCE = 1e-12;

/** An SNR from the fast sum, with what is known of its accuracy. */
export interface SnrEstimate {
  readonly snr: number;
  readonly relativeError: number;
  /** How many points of the surface were evaluated. */
  readonly evaluations: number;
}

function sum(link: Link, { plane, scale }: Summand, tolerance: number): Estimate {
  if (scale === 0) return { value: 0, error: 0, evaluations: 0 };
  const { counts, spacing } = link.surface.array;
  const [y, z] = [0, 1].map((side) => ({ count: counts[side], spacing: spacing[side] }));
  // Squaring doubles the error, and the estimate gets a margin of 2. A sum under 1e-200 squares to zero.
  return latticeSum(plane, y, z, { relativeTolerance: tolerance / 4, absoluteTolerance: 1e-200 });
}

/**
 * The SNR (17), (18) of the reflected path with the best phases, for one antenna, in a time that grows with the
 * logarithm of the surface's size. Within {@link SUM_TOLERANCE} of the direct sum, or it throws a `ConvergenceError`;
 * {@link estimateSnr} says when, and answers there too.
 */
export function exactSnr(link: Link): number {
  requireOneAntenna(link, "exactSnr", "optimizeBeam or rankOneSnr");
  const summand = cophasedSummand(link);
  return summand.scale * sum(link, summand, SUM_TOLERANCE).value ** 2;
}

/** The SNR (50), (51) of the paper's rank-one model, by the fast sum. It holds for a distant base station only. */
export function rankOneSnr(link: Link): number {
  const summand = cophasedSummand(link, true);
  return summand.scale * sum(link, summand, SUM_TOLERANCE).value ** 2;
}

/**
 * {@link exactSnr} for one antenna and {@link rankOneSnr} for several, with the error reached. That can exceed
 * `tolerance` where the 90° edge of a horn under about 10 dBi crosses more than about 5e4 rows of elements.
 */
export function estimateSnr(link: Link, tolerance = SUM_TOLERANCE): SnrEstimate {
  requireBetween("tolerance", tolerance, SUM_TOLERANCE, 1);
  const summand = cophasedSummand(link, elementCount(link.bs.array) > 1);
  let estimate: Estimate;
  try {
    estimate = sum(link, summand, tolerance);
  } catch (error) {
    if (!(error instanceof ConvergenceError)) throw error;
    estimate = error.estimate;
  }
  const snr = summand.scale * estimate.value ** 2;
  return { snr, relativeError: snr > 0 ? (2 * estimate.error) / estimate.value : 0, evaluations: estimate.evaluations };
}

/** {@link exactSnr} the slow, obvious way: (17) element by element. It takes some 10 ns an element, with no limit. */
export function directSumSnr(link: Link): number {
  requireOneAntenna(checkLink(link), "directSumSnr", "optimizeBeam");
  const [bs, user] = [sourceOf(link, link.bs), sourceOf(link, link.user)];
  const zs = axisOffsets(link.surface.array, 1);
  let total = 0;
  for (const y of axisOffsets(link.surface.array, 0)) {
    let row = 0;
    for (const z of zs)
      row += amplitudeAt(bs, y, z, distanceTo(bs, y, z)) * amplitudeAt(user, y, z, distanceTo(user, y, z));
    total += row;
  }
  return link.power.transmitSnr * link.surface.efficiency * total ** 2;
}
