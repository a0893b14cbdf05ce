import { statesAt } from "../../cells/response.js";
import { cellAmplitudes, resolveCells, type CellSetting } from "../../cells/setting.js";
import { delayed, type Complex } from "../../math/complex.js";
import type { Panel } from "../../scene/scene.js";
import { SPEED_OF_LIGHT } from "../../units.js";

/** Each cell's reflection as a part that is fixed, times a factor that the cells in one state share. */
export interface VaryingCells {
  readonly amplitudes: Float64Array;
  readonly phases: Float64Array;
  /** Null where the cells do not vary, and all share the one factor 1. */
  readonly stateNumbers: Uint8Array | null;
  /** How many factors there are. */
  readonly states: number;
  readonly factors: (wavelength: number) => Complex[];
}

/** Cells in a state follow its response. An amplitude that the setting gives stays as it is. */
export function varyingCells(panel: Panel, setting: CellSetting): VaryingCells {
  const cells = resolveCells(panel, setting);
  const [{ states, response }, { phases, stateNumbers }] = [panel, cells];
  if (!states || !response || !stateNumbers) {
    const factors = (): Complex[] => [{ re: 1, im: 0 }];
    return { amplitudes: cellAmplitudes(panel, cells), phases, stateNumbers: null, states: 1, factors };
  }
  return {
    amplitudes: cellAmplitudes({ ...panel, states: null }, cells),
    phases,
    stateNumbers,
    states: states.length,
    factors: (wavelength) =>
      statesAt(response, SPEED_OF_LIGHT / wavelength).map(({ amplitude, phase }, k) =>
        delayed(cells.amplitudes ? 1 : amplitude, (states[k].phase - phase) / (2 * Math.PI)),
      ),
  };
}
