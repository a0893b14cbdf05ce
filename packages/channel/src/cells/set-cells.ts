import type { Complex, ComplexVector } from "../complex.js";
import type { Surface } from "../link.js";
import type { CellSetting } from "../setting.js";
import { bestStates } from "./best-states.js";
import { toTurns } from "./hull.js";

/** The best setting of the cells for the terms g_m·(H·v)_m beside a direct wave. Given phases are ignored. */
export function setCells({ states, efficiency }: Surface, terms: ComplexVector, direct: Complex): CellSetting {
  const phases = new Float64Array(terms.re.length);
  if (!states) {
    const aim = Math.atan2(direct.im, direct.re);
    for (let m = 0; m < phases.length; m++)
      phases[m] = 2 * Math.PI * toTurns(aim - Math.atan2(terms.im[m], terms.re[m]));
    return { phases };
  }
  // The loss scales the terms and not the direct wave, which comes to the same as the reverse.
  const boost = 1 / Math.sqrt(efficiency);
  const stateNumbers = bestStates(terms, states, { re: direct.re * boost, im: direct.im * boost });
  for (let m = 0; m < phases.length; m++) phases[m] = states[stateNumbers[m]].phase;
  return { phases, stateNumbers };
}
