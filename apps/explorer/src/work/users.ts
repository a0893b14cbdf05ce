import {
  evaluateUsers,
  optimizeScene,
  planUsers,
  type ObjectiveName,
  type Omission,
  type SceneOptimum,
  type UserFigures,
} from "@xlirs/design";
import type { Subject } from "./subject.js";

/** What each user gets when served alone, and what makes that an estimate. */
export type UsersAlone = { figures: readonly UserFigures[]; assumptions: readonly string[] } | Omission;

/** The best figures that fit in `seconds`. */
export function* usersAlone({
  subject,
  seconds,
}: {
  subject: Subject;
  seconds: number;
}): Generator<UsersAlone, void, void> {
  const { scene, given } = subject;
  const plan = planUsers(scene, { given, seconds });
  if ("omitted" in plan) return yield plan;
  yield { figures: evaluateUsers(scene, { given, estimate: plan.estimate }), assumptions: plan.assumptions };
}

/** The share of the search that is done, now and then, and at last what it found. */
export function* optimum(
  { subject: { scene, given }, objective }: { subject: Subject; objective: ObjectiveName },
  send: (share: number) => void,
): Generator<SceneOptimum | number> {
  let sent = 0;
  const onProgress = (share: number): void => {
    if (share >= sent + 0.01) send((sent = share));
  };
  yield optimizeScene(scene, { given, objective, onProgress });
}
