import { CHANNEL_LIMITS, type CellState, type ComplexVector } from "@xlirs/channel";
import {
  ArgumentError,
  fieldError,
  requireBetween,
  requireFinite,
  requireInteger,
  requireOptions,
} from "@xlirs/geometry/checks";
import { sum } from "./math/vector.js";

/** A run of cells of one kind, such as a surface. With neither `states` nor `phases`, each takes any phase. */
export interface CellGroup {
  readonly count: number;
  /** The share of the field that a cell reflects, for all or for each. A state's own multiplies it. Default 1. */
  readonly amplitude?: number | ArrayLike<number>;
  /** The only states that a cell can take. */
  readonly states?: readonly CellState[] | null;
  /** In radians. They hold the cells fixed, and `states` then plays no part. */
  readonly phases?: ArrayLike<number> | null;
}

/** The cells' hardware, by cell. */
export interface Cells {
  readonly amplitudes: Float64Array;
  /** NaN where the phase is the search's to set. */
  readonly fixedPhases: Float64Array;
  /** The runs of cells that are free to take one of some states, with those as complex numbers too. */
  readonly switched: readonly SwitchedCells[];
}

export interface SwitchedCells extends ComplexVector {
  readonly first: number;
  readonly end: number;
  readonly states: readonly CellState[];
}

function checked(name: string, values: ArrayLike<number>, count: number, least: number): ArrayLike<number> {
  if (values.length !== count) throw new ArgumentError(`${name} must hold ${count} values, but holds ${values.length}`);
  for (let m = 0; m < count; m++) {
    if (!(Number.isFinite(values[m]) && values[m] >= least))
      requireBetween(`${name}[${m}]`, requireFinite(`${name}[${m}]`, values[m]), least, Infinity);
  }
  return values;
}

/** Throws an `ArgumentError` unless there are `count` finite phases. */
export function checkPhases(name: string, phases: ArrayLike<number>, count: number): ArrayLike<number> {
  return checked(name, phases, count, -Infinity);
}

export function layOutCells(groups: readonly CellGroup[], cellCount: number): Cells {
  if (groups.length === undefined) throw fieldError("cells", "must be a list, such as [{ count, states }]");
  groups.forEach((group, k) => requireOptions(`cells[${k}]`, group, ["count", "amplitude", "states", "phases"]));
  const total = sum(groups.map(({ count }, k) => requireInteger(`cells[${k}].count`, count, 1)));
  if (total !== cellCount)
    throw new ArgumentError(`cells must count the channels' ${cellCount} cells, but counts ${total}`);
  const [amplitudes, fixedPhases] = [new Float64Array(total), new Float64Array(total).fill(NaN)];
  const switched: SwitchedCells[] = [];
  let end = 0;
  groups.forEach(({ count, amplitude = 1, states, phases }, k) => {
    const first = end;
    end += count;
    const each = typeof amplitude === "number" ? new Float64Array(count).fill(amplitude) : amplitude;
    amplitudes.set(checked(`cells[${k}].amplitude`, each, count, 0), first);
    if (phases) fixedPhases.set(checkPhases(`cells[${k}].phases`, phases, count), first);
    else if (states) {
      requireInteger(`the number of cells[${k}].states`, states.length, 1, CHANNEL_LIMITS.states);
      states.forEach((state, i) => {
        requireBetween(`cells[${k}].states[${i}].amplitude`, state.amplitude, 0, Number.MAX_VALUE);
        requireFinite(`cells[${k}].states[${i}].phase`, state.phase);
      });
      const part = (of: (angle: number) => number): Float64Array =>
        Float64Array.from(states, (state) => state.amplitude * of(state.phase));
      switched.push({ first, end, states, re: part(Math.cos), im: part(Math.sin) });
    }
  });
  return { amplitudes, fixedPhases, switched };
}

/** The cells' amplitudes, where those with states are scaled by a figure of their states. */
export function scaledAmplitudes(cells: Cells, figure: (states: readonly CellState[]) => number): Float64Array {
  const amplitudes = cells.amplitudes.slice();
  for (const { first, end, states } of cells.switched) {
    const factor = figure(states);
    for (let m = first; m < end; m++) amplitudes[m] *= factor;
  }
  return amplitudes;
}
