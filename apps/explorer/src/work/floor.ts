import { mapJob, mapSnr, planViews, type Axes, type MapResult } from "@xlirs/design";
import type { Pair } from "@xlirs/geometry";
import { ownWarnings } from "../warnings.js";
import { estimateNote } from "../wording.js";
import { SECONDS } from "./budgets.js";
import { inSteps } from "./steps.js";
import type { Subject } from "./subject.js";

/** A level rectangle of the world, by two opposite corners. */
export interface Area {
  readonly low: Pair;
  readonly high: Pair;
}

/** The coverage of an area at the user's height, or why there is none. */
export type FloorNews =
  | { readonly map: MapResult; readonly notes: readonly string[]; readonly isFinal: boolean }
  | { readonly omitted: string };

// The middles of about `points`² square tiles.
function axesOver({ low, high }: Area, z: number, points: number): Axes {
  const stretch = Math.sqrt((high[0] - low[0]) / (high[1] - low[1]));
  const [x, y] = [points * stretch, points / stretch].map((count, k) => {
    const length = Math.max(2, Math.round(count));
    return Array.from({ length }, (_, i) => low[k] + ((i + 0.5) / length) * (high[k] - low[k]));
  });
  return { x, y, z: [z] };
}

/** The map under the plan. While the input moves it is coarse and cannot be interrupted, so that a drag gets maps. */
export function* floor(input: { subject: Subject; area: Area; isMoving: boolean }): Generator<FloorNews | null> {
  const { subject, area, isMoving } = input;
  const plans = (isMoving ? [SECONDS.glance] : [SECONDS.look, SECONDS.rest]).map(
    (seconds) => planViews(subject.scene, { ...subject, seconds, finest: seconds === SECONDS.rest }).coverage,
  );
  for (const plan of plans) {
    const isFinal = !isMoving && plan === plans.at(-1);
    if ("omitted" in plan) {
      if (isFinal) yield plan;
      continue;
    }
    const { scene, points, assumptions } = plan;
    const axes = axesOver(area, scene.users[0].position[2], points);
    const map = isMoving ? mapSnr(scene, "coverage", axes) : yield* inSteps<MapResult>(mapJob(scene, "coverage", axes));
    yield { map, notes: [estimateNote(assumptions), ...ownWarnings(scene, map.warnings)], isFinal };
  }
}
