import { squaredMagnitude, type Complex, type ComplexVector } from "../math/complex.js";
import type { CellState } from "../scene/scene.js";
import { bestStates } from "./best-states.js";
import { toTurns } from "./hull.js";
import type { CellSetting } from "./setting.js";

/** One surface's cells, each with the wave that it would bring the user if it multiplied by 1. */
export interface CellTerms {
  readonly terms: ComplexVector;
  /** Null for cells that take any phase. */
  readonly states: readonly CellState[] | null;
}

interface Choice {
  /** By surface. */
  readonly numbers: readonly (Uint8Array | null)[];
  /** The direct wave plus those of the cells with states. Ideal cells line up with it. */
  readonly aim: Complex;
}

function stateValues(states: readonly CellState[]): ComplexVector {
  return {
    re: Float64Array.from(states, ({ amplitude, phase }) => amplitude * Math.cos(phase)),
    im: Float64Array.from(states, ({ amplitude, phase }) => amplitude * Math.sin(phase)),
  };
}

// Ideal cells add the same magnitude along any direction, so the states can be chosen without them.
function choose(surfaces: readonly CellTerms[], direct: Complex): Choice {
  const discrete = surfaces.flatMap(({ terms, states }) => (states ? [{ terms, states }] : []));
  const chosen = discrete.length > 0 ? bestStates(discrete, direct) : [];
  let { re, im } = direct;
  discrete.forEach(({ terms, states }, k) => {
    const [values, numbers] = [stateValues(states), chosen[k]];
    for (let m = 0; m < numbers.length; m++) {
      re += terms.re[m] * values.re[numbers[m]] - terms.im[m] * values.im[numbers[m]];
      im += terms.re[m] * values.im[numbers[m]] + terms.im[m] * values.re[numbers[m]];
    }
  });
  let next = 0;
  return { numbers: surfaces.map(({ states }) => (states ? chosen[next++] : null)), aim: { re, im } };
}

/** The best setting of every surface beside a direct wave, which is the global optimum, and the amplitude it gives. */
export function setCells(surfaces: readonly CellTerms[], direct: Complex): { cells: CellSetting[]; amplitude: number } {
  const { numbers, aim } = choose(surfaces, direct);
  const angle = Math.atan2(aim.im, aim.re);
  let amplitude = Math.hypot(aim.re, aim.im);
  const cells = surfaces.map(({ terms: { re, im }, states }, k): CellSetting => {
    const [phases, stateNumbers] = [new Float64Array(re.length), numbers[k]];
    if (states && stateNumbers) {
      for (let m = 0; m < phases.length; m++) phases[m] = states[stateNumbers[m]].phase;
      return { phases, stateNumbers };
    }
    let sum = 0;
    for (let m = 0; m < phases.length; m++) {
      phases[m] = 2 * Math.PI * toTurns(angle - Math.atan2(im[m], re[m]));
      sum += Math.sqrt(re[m] * re[m] + im[m] * im[m]);
    }
    amplitude += sum;
    return { phases };
  });
  return { cells, amplitude };
}

/** The factors a·exp(jθ) of {@link setCells}, without its arctangents. They are written over the terms. */
export function bestFactors(surfaces: readonly CellTerms[], direct: Complex): ComplexVector[] {
  const { numbers, aim } = choose(surfaces, direct);
  return surfaces.map(({ terms, states }, k) => {
    const chosen = numbers[k];
    if (!states || !chosen) return align(terms, squaredMagnitude(aim) > 0 ? aim : { re: 1, im: 0 });
    const values = stateValues(states);
    for (let m = 0; m < chosen.length; m++) {
      terms.re[m] = values.re[chosen[m]];
      terms.im[m] = values.im[chosen[m]];
    }
    return terms;
  });
}

function align(terms: ComplexVector, aim: Complex): ComplexVector {
  const scale = 1 / Math.sqrt(squaredMagnitude(aim));
  const { re, im } = terms;
  for (let m = 0; m < re.length; m++) {
    const magnitude = Math.sqrt(re[m] * re[m] + im[m] * im[m]);
    const factor = magnitude > 0 ? scale / magnitude : 0;
    const real = (aim.re * re[m] + aim.im * im[m]) * factor;
    im[m] = (aim.im * re[m] - aim.re * im[m]) * factor;
    re[m] = real;
  }
  return terms;
}
