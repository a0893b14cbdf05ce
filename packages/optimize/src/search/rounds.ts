import { createChannels, reflectionsOf, type Score } from "@xlirs/channel";
import { sum } from "../math/vector.js";
import type { Precoder } from "../precoder/model.js";
import { makeMove, type Move } from "./moves.js";
import type { Plan } from "./plan.js";
import type { Candidate, Problem } from "./problem.js";

/** Moves that can be made in any order, and the share of the search that is done once they all are. */
export interface Round {
  readonly moves: readonly Move[];
  readonly done: number;
}

/** The best configuration found, with its score in double precision. */
export interface Found extends Omit<Candidate, "variables" | "value" | "served">, Precoder {
  readonly score: Score;
}

// Starts that have met on one peak would crowd out the others, so near-equal values count once.
function best(candidates: readonly Candidate[], count: number): Candidate[] {
  const sorted = candidates.toSorted((a, b) => b.value - a.value || 0);
  const isNew = ({ value }: Candidate, k: number): boolean =>
    k === 0 || sorted[k - 1].value - value > 1e-6 * Math.abs(value);
  return sorted.filter(isNew).slice(0, count);
}

// Half of them are the best. The others are the best for a set of users that no earlier one serves, since a start
// that has more users to sort out is slower to show its worth.
function promising(candidates: readonly Candidate[], count: number, earlier: readonly Candidate[] = []): Candidate[] {
  const sorted = best(candidates, candidates.length);
  const chosen = sorted.splice(0, Math.ceil(count / 2));
  const sets = new Set([...earlier, ...chosen].map(({ served }) => served.join()));
  const others = sorted.filter(({ served }) => !sets.has(served.join()) && sets.add(served.join()));
  return [...new Set([...chosen, ...others, ...sorted])].slice(0, count);
}

// A stream with less than this share of all the rates was being switched off, unless the objective cannot do without it.
const NEGLIGIBLE = 1e-7;

function conclude({ channels, model, goal }: Problem, { variables, ...candidate }: Candidate): Found {
  const phases = candidate.phases.map((phase) => phase - 2 * Math.PI * Math.floor(phase / (2 * Math.PI)));
  const reflections = reflectionsOf({ ...candidate, phases });
  // Nulls are only as deep as the channel that they are steered on is exact.
  const E = createChannels(channels.arrays(), { kernel: "float64" }).apply(reflections);
  const { rates } = model.onChannel(E, variables);
  const floor = NEGLIGIBLE * sum(rates);
  const isNeeded = goal.value(rates.map((rate) => (rate > floor ? rate : 0))) === -Infinity;
  const sent = model.precoder(E, variables, isNeeded ? 0 : floor);
  const score = channels.score({ reflections, ...sent });
  // At an extreme SNR, rounding leaves the nulls shallower than the search took them to be.
  const slack = 1e-3 * rates.reduce((most, rate) => Math.max(most, rate), 0);
  const holds = rates.every((rate, k) => score.rates[k] >= rate - slack);
  return { ...candidate, ...sent, phases, score, converged: candidate.converged && holds };
}

/** Many starts climb a little, and the best of them further. The caller makes each round's moves, wherever it likes. */
export function* search(problem: Problem, plan: Plan, given?: ArrayLike<number>): Generator<Round, Found, Candidate[]> {
  const { starts, startSteps, survivorSteps, finalSteps, tolerance, sweeps } = plan;
  const scale = problem.cells.switched.length > 0 ? 0.6 : 1;
  const first = Array.from({ length: starts }, (_, index): Move => ({ kind: "start", index, steps: startSteps }));
  if (given) first.push({ kind: "resume", phases: given, steps: startSteps, tolerance });
  const climbs = (from: readonly Candidate[]): Move[] =>
    from.map((one) => ({ kind: "climb", from: one, steps: survivorSteps, tolerance }));
  const started = yield { moves: first, done: 0.25 * scale };
  const survivors =
    started.length > 1 ? yield { moves: climbs(promising(started, plan.survivors)), done: 0.4 * scale } : started;
  for (let pass = 0; pass < plan.passes; pass++) {
    const [from] = best(survivors, 1);
    const moves = Array.from({ length: plan.variations }, (_, k): Move => {
      return { kind: "vary", from, index: pass * plan.variations + k, steps: startSteps };
    });
    const doneAt = (part: number): number => scale * (0.4 + (0.45 * (pass + part)) / plan.passes);
    const varied = yield { moves, done: doneAt(0.7) };
    survivors.push(
      ...(yield { moves: climbs(promising(varied, Math.ceil(plan.variations / 4), survivors)), done: doneAt(1) }),
    );
    const gain = best(survivors, 1)[0].value - from.value;
    if (pass + 1 >= plan.leastPasses && !(gain > 1e-3 * Math.abs(from.value))) break;
  }
  let last = yield {
    moves: best(survivors, plan.finalists).map((from) => ({ kind: "sharpen", from, steps: finalSteps, tolerance })),
    done: scale,
  };
  if (problem.cells.switched.length > 0) {
    // With few states, the best peak for free phases need not round best.
    const peaks = [...best(last, 2), ...best(survivors, 5).slice(2)];
    const moves = Array.from({ length: plan.roundings }, (_, index): Move => {
      const from = peaks[index % 2 === 0 ? 0 : ((index + 1) / 2) % peaks.length];
      return { kind: "switch", from, index, sweeps };
    });
    last = yield { moves, done: 1 };
  }
  if (given)
    last.push(...(yield { moves: [{ kind: "polish", phases: given, steps: finalSteps, tolerance }], done: 1 }));
  return conclude(problem, best(last, 1)[0]);
}

/** A whole search, on this thread. */
export function searchHere(problem: Problem, plan: Plan): Found {
  const rounds = search(problem, plan);
  let round = rounds.next();
  while (!round.done) round = rounds.next(round.value.moves.map((move) => makeMove(problem, move)));
  return round.value;
}
