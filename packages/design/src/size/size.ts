import { farFieldSnr, formulaObstacle } from "@xlirs/analytic";
import { forUser, fromDb, itemIndex, toDb, type Link, type Scene } from "@xlirs/channel";
import { arraySize, type Pair } from "@xlirs/geometry";
import { requireFinite } from "@xlirs/geometry/checks";
import type { WorkOptions } from "../options.js";
import { requireFreeCells, subjectOf, type SubjectOptions } from "../subject.js";
import type { Warning } from "../warning.js";
import { distinctWarnings, settingWarnings } from "../warnings/index.js";
import { leastWhere } from "./least-side.js";
import { searchSize } from "./search.js";
import { countsOfShape, resized } from "./shape.js";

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
  /** What `configured` tends to as the surface grows, or Infinity. For several antennas it may be a bound: what they give if they add up fully. */
  readonly limitDb: number;
  /** The target less the limit, where no size reaches it. */
  readonly shortfallDb: number | null;
  /** The size at which the far-field law, with ideal phases, reaches the target. Null too where it does not apply. */
  readonly farFieldElements: Pair | null;
  readonly warnings: readonly Warning[];
  /** The names of the surface that was sized and of the user, where there are several. */
  readonly surface?: string;
  readonly user?: string;
}

/**
 * The smallest size of a surface, in its own shape and pitch, at which a user's `configured` SNR reaches `targetDb`.
 * Other surfaces stay as they are.
 *
 * @example
 * sizeSurface(scene, 20, { user: "desk", surface: "hall" }).elements;
 */
export function sizeSurface(input: Link | Scene, targetDb: number, options: WorkOptions & SubjectOptions = {}): Sizing {
  const whole = subjectOf(input, options);
  requireFreeCells(whole, "sizing sets the cells anew for each size");
  const [scene, surface] = [
    forUser(whole.scene, options.user),
    itemIndex(whole.scene.surfaces, options.surface, "surface"),
  ];
  const { array, name } = scene.surfaces[surface];
  const target = fromDb(requireFinite("targetDb", targetDb));
  const promised = formulaObstacle(scene, "farField")
    ? null
    : leastWhere((n) => farFieldSnr(resized(scene, surface, n)) >= target);
  const { side, limit, reason, outcome } = searchSize(scene, surface, targetDb, options);
  const sized = side === null ? scene : resized(scene, surface, side);
  const reachable = side !== null || (limit < target ? false : null);
  return {
    reachable,
    reason,
    elements: side === null ? null : countsOfShape(array.counts, side),
    size: side === null ? null : arraySize(sized.surfaces[surface].array),
    snrDb: outcome && toDb(outcome.snr),
    targetDb,
    limitDb: toDb(limit),
    shortfallDb: reachable === false ? targetDb - toDb(limit) : null,
    farFieldElements: promised === null ? null : countsOfShape(array.counts, promised),
    warnings: distinctWarnings([...settingWarnings(sized, { snr: outcome?.snr }), ...(outcome?.warnings ?? [])]),
    ...(scene.surfaces.length > 1 && { surface: name }),
    ...(whole.scene.users.length > 1 && { user: scene.users[0].name }),
  };
}
