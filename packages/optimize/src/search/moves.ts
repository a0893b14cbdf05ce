import { reflectionsOf } from "@xlirs/channel";
import type { Stop } from "../math/lbfgs.js";
import { createRandom } from "../math/random.js";
import type { Utility } from "../objective.js";
import { climb, climbPrecoder } from "./climb.js";
import type { Candidate, Problem } from "./problem.js";
import { freshStart, nearbyStart } from "./starts.js";
import { roundCells, switchCells } from "./states.js";

/** One piece of a search, whose result depends on nothing else but the problem. */
export type Move =
  | { readonly kind: "start"; readonly index: number; readonly steps: number }
  | { readonly kind: "vary"; readonly from: Candidate; readonly index: number; readonly steps: number }
  | { readonly kind: "resume"; readonly phases: ArrayLike<number>; readonly steps: number; readonly tolerance: number }
  | { readonly kind: "polish"; readonly phases: ArrayLike<number>; readonly steps: number; readonly tolerance: number }
  | { readonly kind: "climb"; readonly from: Candidate; readonly steps: number; readonly tolerance: number }
  | { readonly kind: "sharpen"; readonly from: Candidate; readonly steps: number; readonly tolerance: number }
  | { readonly kind: "switch"; readonly from: Candidate; readonly index: number; readonly sweeps: number };

// Turns by the golden angle spread evenly over the circle, and over any whole fraction of it.
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

// The cells go first. While they are random, the precoder would give up users that they could have served.
function setOut(problem: Problem, from: Candidate, steps: number): Candidate {
  const [utility] = problem.goal.stages;
  const held = Math.ceil(steps / 4);
  const focused = climb(problem, from, utility, { steps: held, tolerance: 1e-3 }, problem.goal.signals !== "shared");
  return climb(problem, focused, utility, { steps: steps - held, tolerance: 1e-5 });
}

function switchStates(
  problem: Problem,
  from: Candidate,
  stages: readonly Utility[],
  index: number,
  sweeps: number,
): Candidate {
  const { cells, seed } = problem;
  const random = createRandom(seed, 1, index);
  let rounded = roundCells(problem, from, index * GOLDEN_ANGLE);
  const isMixed = cells.fixedPhases.some(
    (fixed, m) => Number.isNaN(fixed) && !cells.switched.some(({ first, end }) => m >= first && m < end),
  );
  stages.forEach((utility, stage) => {
    const hot = stage === 0 && index % 4 > 0 ? sweeps : 0;
    rounded = switchCells(problem, rounded, utility, { hot, cold: Math.max(40, sweeps) }, random);
    if (!isMixed) return;
    // The cells that take any phase make up for what the others have lost.
    const { stateNumbers, converged } = rounded;
    const climbed = climb(problem, rounded, utility, { steps: 300, tolerance: 1e-5 });
    rounded = { ...climbed, stateNumbers, converged: converged && climbed.converged };
  });
  return rounded;
}

/** Sets the precoder alone for each utility in turn. */
function settle(
  problem: Problem,
  from: Candidate,
  utilities: readonly Utility[],
): Pick<Candidate, "variables" | "value"> {
  const E = problem.channels.apply(reflectionsOf(from));
  const { variables, value } = utilities.reduce<Pick<Candidate, "variables" | "value">>(
    (last, utility) => climbPrecoder(problem, E, last.variables, utility, { steps: 300, tolerance: 1e-11 }),
    from,
  );
  return { variables, value };
}

// Given phases only rise from where they are. A softer stage, or leaving the states for a while, could lose their peak.
function polish(problem: Problem, phases: ArrayLike<number>, stop: Stop): Candidate {
  const { stages, finish } = problem.goal;
  const start = freshStart(problem, 0, phases);
  const from = { ...start, ...settle(problem, start, stages) };
  const last =
    problem.cells.switched.length > 0
      ? switchStates(problem, from, stages.slice(-1), 0, 0)
      : climb(problem, from, stages[stages.length - 1], stop);
  return { ...last, ...settle(problem, last, finish) };
}

export function makeMove(problem: Problem, move: Move): Candidate {
  const { stages, finish } = problem.goal;
  if (move.kind === "start") return setOut(problem, freshStart(problem, move.index), move.steps);
  if (move.kind === "vary") return setOut(problem, nearbyStart(problem, move.from, move.index), move.steps);
  if (move.kind === "resume") {
    const from = freshStart(problem, 0, move.phases);
    return climb(problem, { ...from, ...settle(problem, from, [stages[0]]) }, stages[0], move);
  }
  if (move.kind === "polish") return polish(problem, move.phases, move);
  if (move.kind === "climb") return climb(problem, move.from, stages[0], move);
  const last =
    move.kind === "switch"
      ? switchStates(problem, move.from, stages, move.index, move.sweeps)
      : stages.reduce((from, utility) => climb(problem, from, utility, move), move.from);
  return { ...last, ...settle(problem, last, finish) };
}
