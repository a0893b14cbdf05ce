import { fadedSnrs, planFading, type FadingOptions, type FadingPlan, type Link, type Scene } from "@xlirs/channel";
import { requireFinite, requireInteger } from "@xlirs/geometry/checks";
import type { WorkOptions } from "../options.js";
import { oneUser, requireFreeCells, type SubjectOptions } from "../subject.js";
import { answerOf, type FadeAnswer } from "./answer.js";
import { planWarnings } from "./warnings.js";

/** The options of {@link evaluateFading}. */
export interface FadeOptions extends FadingOptions, Pick<SubjectOptions, "user">, WorkOptions {
  /** The SNR below which the user is in outage. */
  readonly targetDb?: number;
}

/** One user's SNR under fading. */
export interface Fade {
  readonly answer: FadeAnswer;
  /** As ratios, by draw. */
  readonly snrs: Float64Array;
}

/** The work of {@link evaluateFading} in pieces, which threads can share. */
export interface PreparedFade {
  readonly plan: FadingPlan;
  /** The arguments for `fadedSnrs(plan)`. */
  readonly runs: readonly (readonly [first: number, count: number])[];
  /** From the SNRs of each run, in their order. */
  readonly finish: (parts: readonly Float64Array[]) => Fade;
}

const RUNS = 100;

/** Checks the question, and finds what all its draws share. */
export function prepareFade(input: Link | Scene, options: FadeOptions = {}): PreparedFade {
  const { scene, given } = oneUser(input, options);
  const targetDb = options.targetDb === undefined ? null : requireFinite("targetDb", options.targetDb);
  // A standard error needs two.
  if (options.draws !== undefined) requireInteger("draws", options.draws, 2);
  if (options.knowledge === "instant")
    requireFreeCells({ scene, given }, "instant knowledge sets the cells for each draw");
  const plan = planFading(scene, { ...options, given });
  const step = Math.ceil(plan.draws / RUNS);
  const runs = Array.from(
    { length: Math.ceil(plan.draws / step) },
    (_, k) => [k * step, Math.min(step, plan.draws - k * step)] as const,
  );
  const finish = (parts: readonly Float64Array[]): Fade => {
    const snrs = new Float64Array(plan.draws);
    runs.forEach(([first], k) => snrs.set(parts[k], first));
    return { answer: answerOf(plan, snrs, targetDb, planWarnings(plan, given)), snrs };
  };
  return { plan, runs, finish };
}

/**
 * The distribution of one user's SNR under the scene's fading, from seeded draws.
 *
 * @example
 * const { answer } = evaluateFading(scene, { knowledge: "instant", targetDb: 10 });
 * console.log(answer.outage, answer.standardErrors.outage);
 */
export function evaluateFading(input: Link | Scene, options: FadeOptions = {}): Fade {
  const { plan, runs, finish } = prepareFade(input, options);
  const draw = fadedSnrs(plan);
  return finish(
    runs.map(([first, count]) => {
      const snrs = draw(first, count);
      options.onProgress?.((first + count) / plan.draws);
      return snrs;
    }),
  );
}
