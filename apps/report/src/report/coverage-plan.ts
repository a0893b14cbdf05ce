import { endsBehind, type Link } from "@xlirs/channel";
import { estimateSeconds, standInFor, suggestAxes } from "@xlirs/design";
import type { Vec3 } from "@xlirs/geometry";
import { ArgumentError } from "@xlirs/geometry/checks";
import { FEWEST, sidePoints, TOO_LONG, USUAL } from "./points.js";

/** The coverage map that there is time for. */
export interface CoveragePlan {
  readonly link: Link;
  readonly points: number;
  /** What makes it an estimate; empty where it is exact. */
  readonly assumptions: readonly string[];
}

// The mean over a few of the map's points, as those near the surface cost more. Each estimate runs a sum, so this stops at `most`.
function secondsEach(link: Link, samples: readonly Vec3[], most: number): number {
  let mean = 0;
  for (const position of samples) {
    try {
      mean += estimateSeconds({ ...link, user: { ...link.user, position } }, "configured") / samples.length;
    } catch (error) {
      // A point that is no valid link costs the map nothing either.
      if (!(error instanceof ArgumentError)) throw error;
    }
    if (mean > most) break;
  }
  return mean;
}

/** The map that fits in `seconds`, or why there is none. `spare` more seconds go to one that would be coarsened. */
export function planCoverage(given: Link, seconds: number, spare: number): CoveragePlan | string {
  if (endsBehind(given).includes("bs")) return "the base station is behind the surface";
  const link = { ...given, surface: { ...given.surface, phases: null, stateNumbers: null } };
  const axes = suggestAxes(link, "coverage", 7);
  const samples = axes.x.flatMap((x) => axes.y.flatMap((y) => axes.z.map((z): Vec3 => [x, y, z])));
  for (const candidate of [{ link, assumptions: [] }, standInFor(link) ?? []].flat()) {
    const each = secondsEach(candidate.link, samples, (seconds + spare) / FEWEST.coveragePoints ** 2);
    const points = sidePoints(each, seconds, spare, USUAL.coveragePoints);
    if (points >= FEWEST.coveragePoints) return { ...candidate, points };
  }
  return TOO_LONG;
}
