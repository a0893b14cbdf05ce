import { createChannels } from "@xlirs/channel";
import { layOutCells } from "./cells.js";
import { zeros } from "./math/matrix.js";
import { smoothGoal } from "./objective.js";
import { planFor } from "./options.js";
import { createProblem, type Problem } from "./search/problem.js";
import { searchHere } from "./search/rounds.js";

/** The rate of one user, in bit/s/Hz, with the cells and all the power set for it alone. */
export function rateAlone({ channels, cells, goal, seed, reach }: Problem, user: number, effort: number): number {
  if (reach.users[user] === 0) return 0;
  // One stream is one beam, which is the cheaper model.
  const hasStreams = goal.signals === "streams" && Math.min(channels.users[user].rows.length, channels.antennas) > 1;
  const alone = smoothGoal({
    signals: hasStreams ? "streams" : "shared",
    value: ([rate]) => rate,
    gradient: () => [1],
  });
  const problem = createProblem(channels.forUser(user), cells, alone, seed);
  // One beam to one user has few peaks.
  const share = hasStreams ? 0.25 : Math.min(1 / 16, 1 / channels.users.length);
  return searchHere(problem, planFor(problem, share * effort)).score.rates[0];
}

/** The users' rates where the same objective is sought over the direct paths alone. */
export function ratesWithoutSurface({ channels, goal, seed }: Problem, effort: number): Float64Array {
  const arrays = channels.arrays();
  const bare = createChannels(
    { ...arrays, G: zeros(arrays.D.rows, 1), H: zeros(1, arrays.D.columns), cells: undefined },
    { kernel: "float64" },
  );
  const problem = createProblem(bare, layOutCells([{ count: 1, phases: [0] }], 1), goal, seed);
  const isReached = (amplitude: number): boolean => amplitude > 0;
  if (!problem.reach.users.some(isReached)) return new Float64Array(bare.users.length);
  return searchHere(problem, planFor(problem, effort / 4)).score.rates;
}
