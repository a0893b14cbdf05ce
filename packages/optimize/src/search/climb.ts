import { reflectionsOf, type ComplexVector, type DenseMatrix } from "@xlirs/channel";
import { ascend, type Height, type Landscape, type Stop } from "../math/lbfgs.js";
import { zeros } from "../math/matrix.js";
import { sum, unit } from "../math/vector.js";
import type { Utility } from "../objective.js";
import type { Candidate, Problem } from "./problem.js";

/** A utility at these rates. Its scale is what it would gain, to first order, if every rate doubled. */
export function heightOf(utility: Utility, rates: Float64Array): Height & { readonly slopes: Float64Array } {
  const { value, slopes } = utility(rates);
  return { value, slopes, scale: rates.reduce((total, rate, k) => total + Math.abs(slopes[k]) * rate, 0) };
}

/** Climbs in the precoder alone, on a fixed channel. */
export function climbPrecoder(
  { model }: Problem,
  E: DenseMatrix,
  start: Float64Array,
  utility: Utility,
  stop: Stop,
): Pick<Candidate, "variables" | "value" | "converged"> {
  const variables = unit(start);
  const landscape: Landscape = (x, gradient) => {
    const { rates, back } = model.onChannel(E, x);
    const height = heightOf(utility, rates);
    gradient.set(back(height.slopes).variables);
    return height;
  };
  const { value, converged } = ascend(landscape, variables, stop);
  return { variables, value, converged };
}

// These two loops stand alone, as inside a closure they take twice as long.
function turn(out: Float64Array, phases: Float64Array, units: Float64Array, x: Float64Array): Float64Array {
  for (let m = 0; m < out.length; m++) out[m] = phases[m] + units[m] * x[m];
  return out;
}

// Im(pull·conj(φ)), in each cell's unit of turn.
function phaseGradient(out: Float64Array, units: Float64Array, { re, im }: ComplexVector, pull: ComplexVector): void {
  const { re: pullRe, im: pullIm } = pull;
  for (let m = 0; m < units.length; m++) out[m] = units[m] * (pullIm[m] * re[m] - pullRe[m] * im[m]);
}

/**
 * The utility as a function of how far each phase has turned from `from`, and then of the precoder's variables. The
 * curvature in a phase goes with the cell's share of the field, so a turn is counted in units of 1/√share.
 */
export function jointLandscape(
  { model, cells, reach }: Problem,
  from: Candidate,
  utility: Utility,
  holdsPrecoder = false,
): { landscape: Landscape; phasesAt: (x: Float64Array) => Float64Array; lastRates: () => Float64Array } {
  const { amplitudes } = from;
  const M = amplitudes.length;
  const units = reach.shares.map((share, m) =>
    Number.isNaN(cells.fixedPhases[m]) ? 1 / Math.sqrt(share + 0.01 / M) : 0,
  );
  if (from.stateNumbers) for (const { first, end } of cells.switched) units.fill(0, first, end);
  const [phases, reflections, pull] = [new Float64Array(M), zeros(M, 1), zeros(M, 1)];
  let last: Float64Array;

  function phasesAt(x: Float64Array): Float64Array {
    return turn(phases, from.phases, units, x);
  }

  const landscape: Landscape = (x, gradient) => {
    reflectionsOf({ amplitudes, phases: phasesAt(x) }, reflections);
    const { rates, back } = model.onCells(reflections, x.subarray(M), pull);
    const height = heightOf(utility, (last = rates));
    const { variables } = back(height.slopes);
    if (!holdsPrecoder) gradient.set(variables, M);
    phaseGradient(gradient, units, reflections, pull);
    return height;
  };
  return { landscape, phasesAt, lastRates: () => last };
}

// At a high SNR, a stream too many spoils the others' nulls until its power is all but exactly 0. A climb only creeps
// toward so sharp a peak, so weak streams are switched off outright wherever that gains much.
function switchOffWeak({ channels, model, goal }: Problem, from: Candidate, utility: Utility): Candidate {
  if (goal.needsAll) return from;
  let [best, E] = [from, null as DenseMatrix | null];
  for (const share of [1e-4, 1e-2]) {
    const variables = model.withoutWeak?.(best.variables, share);
    if (!variables) continue;
    const { value, scale } = heightOf(
      utility,
      model.onChannel((E ??= channels.apply(reflectionsOf(from))), variables).rates,
    );
    if (value > best.value + 1e-3 * scale) best = { ...from, variables, value, converged: false };
  }
  return best;
}

/** Climbs in the free phases and, unless it is held, the precoder. */
export function climb(
  problem: Problem,
  from: Candidate,
  utility: Utility,
  stop: Stop,
  holdsPrecoder = false,
): Candidate {
  const M = from.phases.length;
  const { landscape, phasesAt, lastRates } = jointLandscape(problem, from, utility, holdsPrecoder);
  const x = new Float64Array(M + from.variables.length);
  x.set(unit(from.variables), M);
  const { value, converged } = ascend(landscape, x, stop);
  const rates = lastRates();
  const floor = problem.goal.needsAll ? -1 : (0.01 * sum(rates)) / rates.length;
  const served = [...rates.keys()].filter((k) => rates[k] > floor);
  const reached = { ...from, phases: phasesAt(x), variables: x.slice(M), value, converged, served };
  return holdsPrecoder ? reached : switchOffWeak(problem, reached, utility);
}
