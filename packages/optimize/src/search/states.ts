import { reflectionsOf } from "@xlirs/channel";
import type { SwitchedCells } from "../cells.js";
import type { Random } from "../math/random.js";
import type { Utility } from "../objective.js";
import { cellPaths } from "./cell-paths.js";
import { climbPrecoder, heightOf } from "./climb.js";
import type { Candidate, Problem } from "./problem.js";

type Rounded = Candidate & { readonly stateNumbers: Uint8Array };

// The loss that annealing first takes with odds of 1/e, as a share of what the cell stands for.
const HEAT = 0.2;

// The state, other than `except`, that reaches farthest along (re, im).
function farthest(run: SwitchedCells, re: number, im: number, except = -1): number {
  let best = 0;
  let most = -Infinity;
  for (let k = 0; k < run.re.length; k++) {
    const along = run.re[k] * re + run.im[k] * im;
    if (along > most && k !== except) [best, most] = [k, along];
  }
  return best;
}

function setState({ cells }: Problem, candidate: Rounded, run: SwitchedCells, m: number, state: number): void {
  candidate.stateNumbers[m] = state;
  candidate.phases[m] = run.states[state].phase;
  candidate.amplitudes[m] = cells.amplitudes[m] * run.states[state].amplitude;
}

/** Turns every free phase by `turn`, and gives each cell with states the one that reaches farthest that way. */
export function roundCells(problem: Problem, from: Candidate, turn: number): Rounded {
  const phases = from.phases.map((phase, m) => (Number.isNaN(problem.cells.fixedPhases[m]) ? phase + turn : phase));
  const rounded = { ...from, phases, amplitudes: from.amplitudes.slice(), stateNumbers: new Uint8Array(phases.length) };
  for (const run of problem.cells.switched) {
    for (let m = run.first; m < run.end; m++)
      setState(problem, rounded, run, m, farthest(run, Math.cos(phases[m]), Math.sin(phases[m])));
  }
  return rounded;
}

/**
 * Switches one cell at a time, in place, and sets the precoder anew after each sweep over them. The first `hot` sweeps
 * anneal: they also take a switch that loses a little, and less with each sweep. It has converged once a sweep gains
 * next to nothing.
 */
export function switchCells(
  problem: Problem,
  candidate: Rounded,
  utility: Utility,
  sweeps: { readonly hot: number; readonly cold: number },
  random: Random,
): Rounded {
  const { channels, cells, model, reach } = problem;
  const arrays = channels.arrays();
  const [paths, root, pull] = [
    cellPaths(arrays, channels.cellCount),
    Math.sqrt(arrays.transmitSnr),
    new Float64Array(2),
  ];
  let E = channels.apply(reflectionsOf(candidate));
  let { variables, value } = candidate;
  for (let sweep = 0; sweep < sweeps.hot + sweeps.cold; sweep++) {
    variables = climbPrecoder(problem, E, variables, utility, { steps: 20, tolerance: 1e-6 }).variables;
    const start = model.onChannel(E, variables);
    const height = heightOf(utility, start.rates);
    const heat = sweep < sweeps.hot ? HEAT * (1 - sweep / sweeps.hot) : 0;
    let gradient = start.back(height.slopes).channel;
    value = height.value;
    for (const run of cells.switched) {
      for (let m = run.first; m < run.end && run.re.length > 1; m++) {
        paths.pull(m, gradient, pull);
        const [now, size] = [candidate.stateNumbers[m], root * cells.amplitudes[m]];
        const state = farthest(run, pull[0], pull[1], now);
        const [re, im] = [run.re[state] - run.re[now], run.im[state] - run.im[now]];
        const stake = height.scale * reach.shares[m] * (re * re + im * im);
        const needed = heat > 0 ? heat * stake * Math.log(random.uniform()) : 0;
        // The gradient rules out most switches. The margin is for what the square of the cell's own paths may add.
        if (size * (re * pull[0] + im * pull[1]) + 4 * stake * reach.shares[m] <= needed) continue;
        const switched = paths.added(m, E, size * re, size * im);
        const { rates, back } = model.onChannel(switched, variables);
        const there = utility(rates);
        if (!(there.value - value > needed)) continue;
        [E, value, gradient] = [switched, there.value, back(there.slopes).channel];
        setState(problem, candidate, run, m, state);
      }
    }
    if (heat === 0 && value - height.value <= 1e-5 * height.scale)
      return { ...candidate, variables, value, converged: true };
  }
  return { ...candidate, variables, value, converged: false };
}
