import { elementWorkObstacle, endsBehind, type Link } from "@xlirs/channel";
import { estimateSeconds, MODELS, type Model, type Work } from "@xlirs/design";
import { elementCount } from "@xlirs/geometry";
import { planCoverage, type CoveragePlan } from "./coverage-plan.js";
import { NO_PATH } from "./part.js";
import { FEWEST, sidePoints, TOO_LONG, USUAL } from "./points.js";

/** What a report computes. A string says why a part is left out. */
interface Plan {
  readonly models: readonly Model[];
  /** Whether to find the setting of every cell. */
  readonly hasSetting: boolean;
  readonly beamPoints: number | string;
  readonly frequencies: number | string;
  readonly coverage: CoveragePlan | string;
}

// Estimated seconds for each part. With the drawing they come to under ten.
const SECONDS = { models: 3, withSetting: 4, beam: 0.7, band: 0.7, coverage: 0.6 };

// The search for the 3 dB band takes as long as about this many frequencies.
const BAND_SEARCH = 300;

// The search for a beam takes more steps than usual where the base station is close, so it gets a margin.
function searchSeconds(link: Link, work: Work): number {
  return estimateSeconds(link, work) * (elementCount(link.bs.array) > 1 ? 1.5 : 1);
}

function planModels(link: Link): { models: readonly Model[]; seconds: number } {
  const seconds = searchSeconds(link, "evaluate");
  if (seconds <= SECONDS.models) return { models: MODELS, seconds };
  const onExactH: Model[] = elementCount(link.bs.array) > 1 ? ["exact", "steered", "ceiling"] : [];
  const configured = searchSeconds(link, "configured");
  const isAffordable = configured <= SECONDS.withSetting;
  const dropped: Model[] = isAffordable ? onExactH : [...onExactH, "configured"];
  return { models: MODELS.filter((model) => !dropped.includes(model)), seconds: isAffordable ? configured : 0 };
}

/** Chooses how much of each part fits in about ten seconds. It reads no clock, so a scenario always gets the same page. */
export function planReport(link: Link): Plan {
  const { models, seconds } = planModels(link);
  const setting = searchSeconds(link, "setting");
  const isSlow = seconds + setting > SECONDS.withSetting;
  const obstacle = endsBehind(link).length > 0 ? NO_PATH : (elementWorkObstacle(link) ?? (isSlow ? TOO_LONG : null));
  // Time that is left over goes to the parts that would otherwise be coarsened.
  const spare = SECONDS.withSetting - seconds - (obstacle ? 0 : setting);
  const coverage = planCoverage(link, SECONDS.coverage, spare / (obstacle ? 2 : 4));
  if (obstacle) return { models, hasSetting: false, beamPoints: obstacle, frequencies: obstacle, coverage };
  const side = sidePoints(estimateSeconds(link, "beam"), SECONDS.beam, spare / 4, USUAL.beamPoints);
  const fitting = Math.floor((SECONDS.band + spare / 4) / estimateSeconds(link, "band")) - BAND_SEARCH;
  const beamPoints = side >= FEWEST.beamPoints ? side : TOO_LONG;
  const frequencies = fitting >= FEWEST.frequencies ? Math.min(USUAL.frequencies, fitting) : TOO_LONG;
  return { models, hasSetting: true, beamPoints, frequencies, coverage };
}
