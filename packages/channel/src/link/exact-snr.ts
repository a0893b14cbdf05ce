import { elementCount } from "@xlirs/geometry";
import { requireBetween } from "@xlirs/geometry/checks";
import { pathSummand, type Summand } from "../engines/sum/summand.js";
import { estimateOver, SUM_TOLERANCE, sumOver } from "../engines/sum/surface-sum.js";
import { wholePatch } from "../propagation/field.js";
import { amplitudeAt, distanceTo } from "../propagation/hop.js";
import { centreSource, type Source } from "../propagation/source.js";
import { whyNoStream } from "../stream/refusals.js";
import { solveStream } from "../stream/solve.js";
import { checkedScene } from "./check-link.js";
import type { Link } from "./link.js";
import { requireOneAntenna } from "./work.js";

/** An SNR from the fast sum, with what is known of its accuracy. */
export interface SnrEstimate {
  readonly snr: number;
  readonly relativeError: number;
  /** How many points of the surface were evaluated; 0 where a search for the beam found it. */
  readonly evaluations: number;
}

function endSources(link: Link): Source[] {
  const scene = checkedScene(link);
  return [scene.bs, scene.users[0]].map((station) => centreSource(scene, scene.surfaces[0], station));
}

/**
 * The summand of (18). With `distantBs` it is that of (51), where every element sees the base station as the centre
 * does and the antennas add up fully. That is the default for several antennas.
 */
export function cophasedSummand(link: Link, distantBs = elementCount(link.bs.array) > 1): Summand {
  const [bs, user] = endSources(link);
  const { plane, scale } = pathSummand(distantBs ? [user] : [user, bs]);
  const bsPower = distantBs ? elementCount(link.bs.array) * amplitudeAt(bs, 0, 0, bs.distance) ** 2 : 1;
  return { plane, scale: link.power.transmitSnr * link.surface.efficiency * bsPower * scale };
}

function sum(link: Link, distantBs: boolean, tolerance: number, over: typeof sumOver): SnrEstimate {
  const { plane, scale } = cophasedSummand(link, distantBs);
  if (scale === 0) return { snr: 0, relativeError: 0, evaluations: 0 };
  const { value, error, evaluations } = over(link.surface.array, plane, { tolerance });
  const snr = scale * value ** 2;
  return { snr, relativeError: snr > 0 ? (2 * error) / value : 0, evaluations };
}

/**
 * The SNR (17), (18) of the reflected path with the best phases, for one antenna, in a time that grows with the
 * logarithm of the surface's size. Within {@link SUM_TOLERANCE} of the direct sum, or it throws a `ConvergenceError`;
 * {@link estimateSnr} says when, and answers there too. It leaves out the link's states, given phases and direct path:
 * `configure` has those.
 */
export function exactSnr(link: Link): number {
  requireOneAntenna(link, "exactSnr", "optimizeBeam or rankOneSnr");
  return sum(link, false, SUM_TOLERANCE, sumOver).snr;
}

/** The SNR (50), (51) of the paper's rank-one model, by the fast sum. It holds for a distant base station only. */
export function rankOneSnr(link: Link): number {
  return sum(link, true, SUM_TOLERANCE, sumOver).snr;
}

/** {@link rankOneSnr} with the error that its sum reached, which says nothing of how well the model holds. */
export function estimateRankOneSnr(link: Link, tolerance = SUM_TOLERANCE): SnrEstimate {
  return sum(link, true, requireBetween("tolerance", tolerance, SUM_TOLERANCE, 1), estimateOver);
}

/**
 * The SNR of the reflected path with the best phases, and the error reached. That can exceed `tolerance` where the 90°
 * edge of a horn under about 10 dBi crosses more than about 5e4 rows of elements.
 *
 * For several antennas it is that of the best beam found on the exact H, and the error reaches up to the ceiling. Past
 * 256 antennas there is only the rank-one figure, with an error of Infinity.
 */
export function estimateSnr(link: Link, tolerance = SUM_TOLERANCE): SnrEstimate {
  requireBetween("tolerance", tolerance, SUM_TOLERANCE, 1);
  if (elementCount(link.bs.array) === 1) return sum(link, false, tolerance, estimateOver);
  const scene = checkedScene(link);
  if (whyNoStream(scene, "exact")) return { ...estimateRankOneSnr(link, tolerance), relativeError: Infinity };
  const stream = solveStream(scene);
  const { snr, relativeError } = stream.exact();
  return { snr, relativeError: snr > 0 ? Math.max(relativeError, stream.ceiling() / snr - 1) : 0, evaluations: 0 };
}

/** {@link exactSnr} the slow, obvious way: (17) element by element. It takes some 10 ns an element, with no limit. */
export function directSumSnr(link: Link): number {
  const [bs, user] = endSources(link);
  requireOneAntenna(link, "directSumSnr", "optimizeBeam");
  const { ys, zs } = wholePatch(link.surface.array);
  let total = 0;
  for (const y of ys) {
    let row = 0;
    for (const z of zs)
      row += amplitudeAt(bs, y, z, distanceTo(bs, y, z)) * amplitudeAt(user, y, z, distanceTo(user, y, z));
    total += row;
  }
  return link.power.transmitSnr * link.surface.efficiency * total ** 2;
}
