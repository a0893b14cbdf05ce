import { elementWorkObstacle, endsBehind, stateEfficiency, toDb, withOneAntenna, type Link } from "@xlirs/channel";
import { formatDb } from "@xlirs/charts";
import { estimateSeconds, MODELS, type Model } from "@xlirs/design";
import { elementCount } from "@xlirs/geometry";

/** The coverage map that there is time for. */
export interface CoveragePlan {
  readonly link: Link;
  readonly points: number;
  /** What makes it an estimate; empty where it is exact. */
  readonly assumptions: readonly string[];
}

/** What a report computes. Points are along one side of a map. A string says why a part is left out. */
export interface Plan {
  readonly models: readonly Model[];
  /** Whether to find the setting of every cell. */
  readonly hasSetting: boolean;
  readonly beamPoints: number | string;
  readonly frequencies: number | string;
  readonly coverage: CoveragePlan | string;
}

/** The points of each part where time is no concern. */
export const FULL = { beamPoints: 161, frequencies: 201, coveragePoints: 61 } as const;

// Estimated seconds for each part. With the drawing they come to under ten.
const SECONDS = { models: 3, withSetting: 4, beam: 1.2, band: 1.2, coverage: 1 };

const FEWEST_POINTS = 21;

// The search for the 3 dB band takes as long as about this many frequencies.
const BAND_SEARCH = 300;

const TOO_LONG = "it would take too long for a surface of this many elements";

// Odd, so that the user is on a point of a beam map.
function sidePoints(seconds: number, secondsEach: number, most: number): number | null {
  const points = Math.min(most, 2 * Math.floor((Math.sqrt(seconds / secondsEach) - 1) / 2) + 1);
  return points >= FEWEST_POINTS ? points : null;
}

function planModels(link: Link): { models: readonly Model[]; seconds: number } {
  const seconds = estimateSeconds(link, "evaluate");
  if (seconds <= SECONDS.models) return { models: MODELS, seconds };
  const onExactH: Model[] = elementCount(link.bs.array) > 1 ? ["exact", "steered", "ceiling"] : [];
  const configured = estimateSeconds(link, "configured");
  const isAffordable = configured <= SECONDS.withSetting;
  const dropped: Model[] = isAffordable ? onExactH : [...onExactH, "configured"];
  return { models: MODELS.filter((model) => !dropped.includes(model)), seconds: isAffordable ? configured : 0 };
}

/** One antenna and cells that take any phase, scaled to stand in for the link's own at the cost of one fast sum. */
function standIn(link: Link): Omit<CoveragePlan, "points"> | null {
  const { surface, power } = link;
  const [antennas, kept] = [elementCount(link.bs.array), surface.states ? stateEfficiency(surface.states) : 1];
  if (kept === 0) return null;
  return {
    link: {
      ...withOneAntenna(link),
      surface: { ...surface, states: null, efficiency: surface.efficiency * Math.min(1, kept) },
      power: { ...power, transmitSnr: power.transmitSnr * antennas },
    },
    assumptions: [
      ...(surface.states ? [`the cells' states lose their average of ${formatDb(-toDb(kept))}`] : []),
      ...(antennas > 1 ? [`all ${antennas} antennas add up in full on every path`] : []),
    ],
  };
}

function planCoverage(given: Link): CoveragePlan | string {
  if (endsBehind(given).includes("bs")) return "the base station is behind the surface";
  const link = { ...given, surface: { ...given.surface, phases: null, stateNumbers: null } };
  for (const candidate of [{ link, assumptions: [] }, standIn(link)]) {
    if (!candidate) continue;
    // A user behind the surface costs nothing, but the map has others in front.
    const typical = endsBehind(link).length > 0 ? { ...candidate.link, user: link.bs, direct: null } : candidate.link;
    const points = sidePoints(SECONDS.coverage, estimateSeconds(typical, "configured"), FULL.coveragePoints);
    if (points) return { ...candidate, points };
  }
  return TOO_LONG;
}

function settingObstacle(link: Link, secondsSpent: number): string | null {
  if (endsBehind(link).length > 0) return "no signal goes by the surface";
  return (
    elementWorkObstacle(link) ??
    (secondsSpent + estimateSeconds(link, "setting") > SECONDS.withSetting ? TOO_LONG : null)
  );
}

/** Chooses how much of each part fits in about ten seconds. It reads no clock, so a scenario always gets the same page. */
export function planReport(link: Link): Plan {
  const { models, seconds } = planModels(link);
  const obstacle = settingObstacle(link, seconds);
  const frequencies = Math.min(
    FULL.frequencies,
    Math.floor(SECONDS.band / estimateSeconds(link, "band")) - BAND_SEARCH,
  );
  return {
    models,
    hasSetting: obstacle === null,
    beamPoints: obstacle ?? sidePoints(SECONDS.beam, estimateSeconds(link, "beam"), FULL.beamPoints) ?? TOO_LONG,
    frequencies: obstacle ?? (frequencies >= FEWEST_POINTS ? frequencies : TOO_LONG),
    coverage: planCoverage(link),
  };
}
