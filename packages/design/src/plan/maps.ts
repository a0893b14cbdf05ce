import { planFieldMap, isPartlyInFront, type Scene } from "@xlirs/channel";
import { estimateSeconds, hasEdges } from "../cost.js";
import { simplifiedScene } from "../estimate.js";
import { coverageTiling } from "../grid/coverage/coverage-map.js";
import type { Axes } from "../grid/map.js";
import type { SubjectOptions } from "../subject.js";
import { suggestAxes } from "../views/map-axes.js";
import { tooLong, type Omission } from "./omission.js";

/** The options of the maps in a plan. */
export interface MapOptions extends SubjectOptions {
  /** Let any map have up to 201 points a side, where there is time. By default only coverage among walls passes 101. */
  readonly finest?: boolean;
}

/** A square map that there is time for. */
export interface MapPlan {
  /** What to map, with one user. For coverage, its cells are free, and it may be a quicker estimate. */
  readonly scene: Scene;
  readonly axes: Axes;
  /** Along each side. */
  readonly points: number;
  /** Whether it has fewer than usual. */
  readonly coarsened: boolean;
  /** Clauses that say what makes it an estimate; none where it is exact. */
  readonly assumptions: readonly string[];
}

// Odd, so that the user is on a point of a beam map.
const SIDES = [101, 81, 61, 51, 41, 31, 25, 21, 15];

// At a report's size, only the sharp edges of shadows gain by more points than those.
const FINEST_SIDES = [201, 161, 121, ...SIDES];

// With fewer than these a map counts as coarsened.
const USUAL_SIDE = 51;

// A smooth coverage map gains little by more than the usual points, so they may take only this share of its time.
const SHARE_FOR_MORE = 1 / 3;

// A beam map is framed on its spot, so it reads well with fewer points than this.
const FEWEST_FOR_COVERAGE = 21;

// An estimate with the usual points shows more than an exact map with fewer than these.
const WORTH_EXACT = 41;

function mapPlan(scene: Scene, axes: Axes, points: number, assumptions: readonly string[] = []): MapPlan {
  return { scene, axes, points, coarsened: points < USUAL_SIDE, assumptions };
}

/** The finest beam map of a scene's one user that fits in `seconds`, once the setting is known. */
export function planBeam(scene: Scene, seconds: number, { surface, finest }: MapOptions): MapPlan | Omission {
  let least = Infinity;
  for (const points of finest ? FINEST_SIDES : SIDES) {
    const axes = suggestAxes(scene, "beam", points, { surface });
    least = planFieldMap(scene, axes).seconds;
    if (least <= seconds) return mapPlan(scene, axes, points);
  }
  return tooLong(least);
}

// The scene's own user plays no part, and may be behind the surface, where all is quick. The base station is not.
function coverageSeconds(scene: Scene, points: number): number {
  const users = [{ ...scene.users[0], position: scene.bs.position }];
  const inFull = estimateSeconds({ ...scene, users, direct: null }, "configured");
  // With edges, too little of a map this small is smooth enough to be interpolated.
  return points ** 2 * (hasEdges(scene) ? inFull : coverageTiling(scene, [points, points, 1], inFull).secondsEach);
}

/** The finest coverage map that fits in `seconds`. It is framed on the `whole` scene, for a user like that of `scene`. */
export function planCoverage(whole: Scene, scene: Scene, seconds: number, options: MapOptions): MapPlan | Omission {
  if (!scene.direct && !scene.surfaces.some((panel) => isPartlyInFront(scene, panel, scene.bs)))
    return { omitted: "the base station is behind the surface", seconds: Infinity };
  const isFine = options.finest || scene.walls.length > 0;
  const allowed = (points: number): number => (isFine || points <= USUAL_SIDE ? seconds : SHARE_FOR_MORE * seconds);
  const fitting = (candidate: Scene): number =>
    (isFine ? FINEST_SIDES : SIDES).find(
      (points) => points >= FEWEST_FOR_COVERAGE && coverageSeconds(candidate, points) <= allowed(points),
    ) ?? 0;
  const exact = { scene, assumptions: [] };
  const chosen = fitting(scene) >= WORTH_EXACT ? exact : (simplifiedScene(scene) ?? exact);
  const points = fitting(chosen.scene);
  if (points === 0) return tooLong(coverageSeconds(chosen.scene, FEWEST_FOR_COVERAGE));
  return mapPlan(chosen.scene, suggestAxes(whole, "coverage", points, options), points, chosen.assumptions);
}
