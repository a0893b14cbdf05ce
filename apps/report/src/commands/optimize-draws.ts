import { toDb } from "@xlirs/channel";
import type { OptimumAnswer, SceneOptimum, UsersOutcome, Warning } from "@xlirs/design";
import { computedArray, realArray, type NumberArray } from "@xlirs/formats";

/** The means over the draws of a stack of channels, each of which has its own optimum. */
export interface DrawsAnswer extends OptimumAnswer {
  readonly draws: number;
  /** Of `value`. Null for a single draw. */
  readonly standardError: number | null;
  /** The objective's value in each draw. */
  readonly values: readonly number[];
}

const meanOf = <T>(items: readonly T[], figure: (item: T) => number): number =>
  items.reduce((sum, item) => sum + figure(item), 0) / items.length;

function meanOutcome(outcomes: readonly UsersOutcome[]): UsersOutcome {
  const users = outcomes[0].users.map(({ name }, k) => {
    const rate = meanOf(outcomes, ({ users }) => users[k].spectralEfficiency);
    return { name, sinrDb: toDb(Math.expm1(rate * Math.LN2)), spectralEfficiency: rate };
  });
  return { value: meanOf(outcomes, ({ value }) => value), users };
}

function countedWarnings(answers: readonly OptimumAnswer[]): Warning[] {
  const seen = new Map<string, Warning & { readonly count: number }>();
  for (const warning of answers.flatMap(({ warnings }) => warnings))
    seen.set(warning.message, { ...warning, count: (seen.get(warning.message)?.count ?? 0) + 1 });
  return [...seen.values()].map(({ code, message, count }) => ({
    code,
    message: `${message} (${count} of ${answers.length} draws)`,
  }));
}

/** Each figure's mean in its own unit, but for a user's SINR, which is that of its mean rate. */
export function meanAnswer(answers: readonly OptimumAnswer[]): DrawsAnswer {
  const [[first], draws, { value, users }] = [answers, answers.length, meanOutcome(answers)];
  const baseline = (key: "inTurn" | "withoutSurface"): UsersOutcome | null =>
    first[key] && meanOutcome(answers.flatMap((answer) => answer[key] ?? []));
  return {
    ...first,
    value,
    upperBound: meanOf(answers, ({ upperBound }) => upperBound),
    users: first.users.map((user, k) => ({
      ...user,
      ...users[k],
      streams: meanOf(answers, (answer) => answer.users[k].streams),
    })),
    converged: answers.every(({ converged }) => converged),
    withoutSurface: baseline("withoutSurface"),
    inTurn: baseline("inTurn"),
    warnings: countedWarnings(answers),
    draws,
    standardError: draws > 1 ? Math.sqrt(meanOf(answers, (own) => (own.value - value) ** 2) / (draws - 1)) : null,
    values: answers.map((own) => own.value),
  };
}

/**
 * Each draw's result, with the draws first. `cells` gives the cell of each row of H. A draw with fewer streams than
 * another has zeros in the rest of W, and NaN in `streams`.
 */
export function drawArrays(found: readonly SceneOptimum[], cells: Int32Array): NumberArray[] {
  const optima = found.map(({ optimum }) => optimum);
  const [draws, [{ precoder, rates, stateNumbers }]] = [optima.length, optima];
  const S = optima.reduce((most, { streams }) => Math.max(most, streams.length), 0);
  type Entry = (optimum: SceneOptimum["optimum"], index: number) => number;
  const stacked = (name: string, shape: readonly number[], re: Entry, im?: Entry): NumberArray => {
    const size = shape.reduce((count, side) => count * side);
    const at = (entry: Entry) => (index: number) => entry(optima[Math.floor(index / size)], index % size);
    return computedArray(name, [draws, ...shape], at(re), im && at(im));
  };
  const partOfW =
    (part: "re" | "im"): Entry =>
    ({ precoder: W }, index) =>
      index % S < W.columns ? W[part][Math.floor(index / S) * W.columns + (index % S)] : 0;
  const byRow = (name: string, key: "phases" | "amplitudes" | "stateNumbers"): NumberArray =>
    stacked(name, [cells.length], (optimum, row) => optimum[key]?.[cells[row]] ?? NaN);
  return [
    realArray(
      "values",
      optima.map(({ value }) => value),
    ),
    stacked("rates", [rates.length], (optimum, user) => optimum.rates[user]),
    stacked("W", [precoder.rows, S], partOfW("re"), partOfW("im")),
    stacked("streams", [S], ({ streams }, s) => streams[s] ?? NaN),
    byRow("phases", "phases"),
    byRow("amplitudes", "amplitudes"),
    ...(stateNumbers ? [byRow("states", "stateNumbers")] : []),
  ];
}
