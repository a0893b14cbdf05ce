import { elementCount } from "@xlirs/geometry";
import { fieldError, requireBetween } from "@xlirs/geometry/checks";
import { CHANNEL_LIMITS } from "../limits.js";
import { requireCount, requireValues, type ComplexVector } from "../math/complex.js";
import { setPhasor } from "../math/phasor.js";
import type { Panel, Scene } from "../scene/scene.js";
import { checkStateNumbers, stateNumbers } from "./states.js";

/** How one surface's cells are set, by element index. */
export interface CellSetting {
  /** θ in radians. */
  readonly phases: Float64Array;
  /** Each cell's state, where the surface has states. By default they are looked up by phase. */
  readonly stateNumbers?: Uint8Array;
  /** Each cell's own amplitude, before the surface's loss. By default it is its state's, or 1. */
  readonly amplitudes?: Float64Array;
}

/** Cells that are fixed in advance, by surface. Null, or no entry, leaves a surface free. */
export type GivenCells = readonly (CellSetting | null)[];

/** Returns `given`, or throws an `ArgumentError` where some of its cells would go to no surface. */
export function checkGiven({ surfaces }: Scene, given: GivenCells): GivenCells {
  if (given.length !== undefined && !given.slice(surfaces.length).some(Boolean)) return given;
  throw fieldError("given", `must be a list by surface, such as [{ phases }], and the scene has ${surfaces.length}`);
}

type Hardware = Pick<Panel, "array" | "states" | "efficiency">;

/** Returns `cells`, or throws an `ArgumentError` where they are no setting at all, such as a bare array. */
export function requireCellSetting<Cells extends { readonly phases: ArrayLike<number> }>(
  key: string,
  cells: Cells,
): Cells {
  if (typeof cells?.phases?.length === "number") return cells;
  throw fieldError(key, "must be an object such as { phases }, with a phase in radians for each element");
}

/** The setting, checked under the name `key`. Where its cells take the surface's states, it has their numbers. */
export function resolveCells({ array, states }: Hardware, cells: CellSetting, key = "setting"): CellSetting {
  const { phases, amplitudes } = requireCellSetting(key, cells);
  requireValues(`${key}.phases`, phases, elementCount(array));
  if (amplitudes) {
    requireCount(`${key}.amplitudes`, amplitudes, phases.length);
    for (const value of amplitudes) requireBetween(`${key}.amplitudes`, value, 0, CHANNEL_LIMITS.stateAmplitude);
  }
  if (!states || (amplitudes && !cells.stateNumbers)) return amplitudes ? { phases, amplitudes } : { phases };
  const numbers = cells.stateNumbers
    ? checkStateNumbers(key, states, cells.stateNumbers, phases)
    : stateNumbers(states, phases);
  return { phases, stateNumbers: numbers, ...(amplitudes && { amplitudes }) };
}

/** The magnitude of each cell's reflection, with the surface's loss. */
export function cellAmplitudes(panel: Hardware, cells: CellSetting): Float64Array {
  const { phases, amplitudes, stateNumbers: numbers } = resolveCells(panel, cells);
  const { states, efficiency } = panel;
  const result = new Float64Array(phases.length).fill(Math.sqrt(efficiency));
  if (amplitudes) for (let m = 0; m < result.length; m++) result[m] *= amplitudes[m];
  else if (states && numbers) for (let m = 0; m < result.length; m++) result[m] *= states[numbers[m]].amplitude;
  return result;
}

/** a·exp(jθ) for each cell, with the surface's loss: the diagonal of Θ in (14). */
export function cellReflections(panel: Hardware, cells: CellSetting): ComplexVector {
  const re = cellAmplitudes(panel, cells);
  const reflections = { re, im: new Float64Array(re.length) };
  for (let m = 0; m < re.length; m++) setPhasor(reflections, m, re[m], cells.phases[m] / (2 * Math.PI));
  return reflections;
}
