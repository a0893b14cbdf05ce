import type { Channels, DenseMatrix, Score } from "@xlirs/channel";
import { ArgumentError } from "@xlirs/geometry/checks";
import { rateAlone, ratesWithoutSurface } from "./baselines.js";
import { upperBound } from "./bound.js";
import { planFor, problemOf, type OptimizeOptions } from "./options.js";
import { makeMove, type Move } from "./search/moves.js";
import type { Candidate, Problem } from "./search/problem.js";
import { search } from "./search/rounds.js";

/** The objective's value, and the rates in bit/s/Hz by user that give it. */
export interface Outcome {
  readonly value: number;
  readonly rates: Float64Array;
}

/** The best configuration that the search found, which is a local optimum. Its figures are computed in double precision. */
export interface Optimum extends Outcome, Pick<Score, "sinrs"> {
  /** By cell, in radians from 0 to 2π. */
  readonly phases: Float64Array;
  /** By cell: its own amplitude times its state's. */
  readonly amplitudes: Float64Array;
  /** By cell, where any that is free has states; 0 for the others. */
  readonly stateNumbers: Uint8Array | null;
  /** W, antennas × streams, with a Frobenius norm of 1. A user that is not worth serving has no stream. */
  readonly precoder: DenseMatrix;
  /** The user of each column of W; −1 for a signal for all. */
  readonly streams: Int32Array;
  /** No configuration gives more. Null for an objective of your own. */
  readonly upperBound: number | null;
  /** False where the search ran out of steps while still rising. The figures still hold for this configuration. */
  readonly converged: boolean;
  readonly starts: number;
  /** The users that no path reaches. */
  readonly unreached: readonly number[];
  /** The same objective over the direct paths alone. Null without `baselines`. */
  readonly withoutSurface: Outcome | null;
  /** Each user has an equal share of the time, with the cells and all the power set for it. Null without `baselines`. */
  readonly inTurn: Outcome | null;
}

/** A move of the search, or the number of a user to serve alone. */
type Task = Move | number;

interface Batch {
  readonly tasks: readonly Task[];
  /** To be called as each task ends. */
  readonly onTask: () => void;
}

function runnerOf(problem: Problem, effort = 1): (task: unknown) => unknown {
  return (task) => (typeof task === "number" ? rateAlone(problem, task, effort) : makeMove(problem, task as Move));
}

function findUnreached({ channels, goal, reach }: Problem): number[] {
  const unreached = [...reach.users.keys()].filter((k) => reach.users[k] < 1e-75);
  if (unreached.length === 0 || (!goal.needsAll && unreached.length < reach.users.length)) return unreached;
  const names = unreached.slice(0, 5).map((k) => channels.users[k].name);
  const more = unreached.length > names.length ? ` and ${unreached.length - names.length} more` : "";
  const effect = unreached.length < reach.users.length ? ", so no setting can raise the worst user's SNR" : "";
  throw new ArgumentError(`nothing reaches ${names.join(", ")}${more}, by a surface or directly${effect}`);
}

function* batches(problem: Problem, options: OptimizeOptions): Generator<Batch, Optimum, unknown[]> {
  const { objective = "sum-rate", effort = 1, baselines = true, onProgress } = options;
  const { channels, goal, reach } = problem;
  const unreached = findUnreached(problem);
  let reported = 0;
  function batch(tasks: readonly Task[], done: number): Batch {
    const step = (done - reported) / tasks.length;
    return { tasks, onTask: () => onProgress?.(Math.min(1, (reported += step))) };
  }
  const plan = planFor(problem, effort);
  const rounds = search(problem, plan, options.start);
  let round = rounds.next();
  while (!round.done)
    round = rounds.next((yield batch(round.value.moves, round.value.done * (baselines ? 0.85 : 1))) as Candidate[]);
  const { phases, amplitudes, stateNumbers, precoder, streams, converged, score } = round.value;
  if (typeof objective !== "string" && goal.value(score.rates) === -Infinity)
    throw new ArgumentError(
      `the objective is -Infinity wherever it was tried, as for the rates ${score.rates.join(", ")}`,
    );
  const outcome = (rates: Float64Array): Outcome => ({ value: goal.value(rates), rates });
  const users = [...channels.users.keys()];
  const alone = !baselines ? null : users.length === 1 ? score.rates : ((yield batch(users, 1)) as number[]);
  onProgress?.(1);
  return {
    ...outcome(score.rates),
    ...{ sinrs: score.sinrs, phases, amplitudes, stateNumbers, precoder, streams, converged, unreached },
    upperBound: typeof objective === "string" ? upperBound(objective, channels, reach) : null,
    starts: plan.starts + (options.start ? 1 : 0),
    withoutSurface: baselines ? outcome(ratesWithoutSurface(problem, effort)) : null,
    inTurn: alone && outcome(Float64Array.from(alone, (rate) => rate / users.length)),
  };
}

/**
 * Sets the cells and the precoder together. The same channels and options always give the same result.
 *
 * @example
 * const { value, phases, precoder } = optimize(sceneChannels(scene), { objective: "max-min" });
 */
export function optimize(channels: Channels, options: OptimizeOptions = {}): Optimum {
  const problem = problemOf(channels, options);
  const [run, work] = [runnerOf(problem, options.effort), batches(problem, options)];
  let next = work.next();
  while (!next.done) {
    const { tasks, onTask } = next.value;
    next = work.next(
      tasks.map((task) => {
        const result = run(task);
        onTask();
        return result;
      }),
    );
  }
  return next.value;
}

/**
 * `optimize`, to the bit, with its tasks run elsewhere. `run` is given many at once, and should hand each to a
 * {@link createOptimizeWorker} for the same channels and options. Tasks and results are plain data, whose form may change.
 */
export async function optimizeInParallel(
  channels: Channels,
  options: OptimizeOptions,
  run: (task: unknown) => Promise<unknown>,
): Promise<Optimum> {
  const work = batches(problemOf(channels, options), options);
  let next = work.next();
  while (!next.done) {
    const { tasks, onTask } = next.value;
    next = work.next(await Promise.all(tasks.map((task) => run(task).finally(onTask))));
  }
  return next.value;
}

/** What one thread does with the tasks of {@link optimizeInParallel}. */
export function createOptimizeWorker(channels: Channels, options: OptimizeOptions): (task: unknown) => unknown {
  return runnerOf(problemOf(channels, options), options.effort);
}
