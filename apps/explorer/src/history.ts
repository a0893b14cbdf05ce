import type { Change } from "./change.js";
import { isSameDraft, type Draft } from "./input/draft.js";

/** A draft, and the kind of change that led to it from the step before. */
export interface Step {
  readonly draft: Draft;
  readonly cause: Exclude<Change["cause"], "selection">;
  /** Changes that bring the same object, such as the moves of one drag, make one step. */
  readonly gesture?: object;
}

/** Every state of the scenario that Undo and Redo can reach, oldest first. */
export interface History {
  readonly steps: readonly Step[];
  /** The step that the page shows. */
  readonly at: number;
}

const MOST_STEPS = 1000;

/** The history after a change, which takes the place of all that was undone. One that changes nothing is no step. */
export function withStep(history: History, step: Step): History {
  const { steps, at } = history;
  if (isSameDraft(steps[at].draft, step.draft)) return history;
  const continues = step.gesture && step.gesture === steps[at].gesture && at === steps.length - 1;
  const past = steps.slice(Math.max(0, at + 1 - MOST_STEPS), continues ? at : at + 1);
  const next = isSameDraft(past[past.length - 1].draft, step.draft) ? past : [...past, step];
  return { steps: next, at: next.length - 1 };
}
