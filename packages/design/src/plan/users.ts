import type { Link, Scene } from "@xlirs/channel";
import { elementCount } from "@xlirs/geometry";
import { estimateSeconds } from "../cost.js";
import { simplifiedScene } from "../estimate.js";
import { whyNoOptimum, optimizeSeconds } from "../optimize/index.js";
import { subjectOf } from "../subject.js";
import type { PlanOptions } from "./models.js";
import { tooLong, type Omission } from "./omission.js";

/** How to call `evaluateUsers`. */
export interface UsersPlan {
  readonly estimate: boolean;
  /** Clauses that say what the estimate takes on trust. */
  readonly assumptions: readonly string[];
}

/** Whether there is time for each user's SNR, or for an estimate of it. */
export function planUsers(input: Link | Scene, options: PlanOptions): UsersPlan | Omission {
  const { scene, given } = subjectOf(input, options);
  const each = scene.users.map((user) => ({ ...scene, users: [user] }));
  const total = (scenes: readonly Scene[]): number =>
    scenes.reduce((sum, alone) => sum + estimateSeconds(alone, "configured", { given }), 0);
  const exact = total(each);
  if (exact <= options.seconds) return { estimate: false, assumptions: [] };
  if (given.some(Boolean)) return tooLong(exact);
  const simplified = each.map((alone) => simplifiedScene(alone) ?? { scene: alone, assumptions: [] });
  const seconds = total(simplified.map((one) => one.scene));
  if (seconds > options.seconds) return tooLong(seconds);
  return { estimate: true, assumptions: [...new Set(simplified.flatMap(({ assumptions }) => assumptions))] };
}

/** How to call `optimizeScene`. */
export interface OptimumPlan {
  readonly objective: "sum-rate" | "broadcast";
  readonly seconds: number;
}

/**
 * Whether there is time to serve the users at once, and to what end. One antenna has its best sum rate by serving one
 * user alone, which says nothing of the others, so there the aim is the setting that is best for the worst served.
 */
export function planOptimum(scene: Scene, options: PlanOptions): OptimumPlan | Omission {
  const objective = elementCount(scene.bs.array) > 1 ? "sum-rate" : "broadcast";
  const reason = whyNoOptimum(scene, objective);
  if (reason) return { omitted: reason, seconds: Infinity };
  const seconds = optimizeSeconds(scene, objective);
  return seconds <= options.seconds ? { objective, seconds } : tooLong(seconds);
}
