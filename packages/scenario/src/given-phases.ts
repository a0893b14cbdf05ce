import type { CellState, Surface } from "@xlirs/channel";
import type { Pair } from "@xlirs/geometry";
import { excerpt, ScenarioError } from "./error.js";
import { readTable, toRadians, type PhaseUnit } from "./phase-table.js";
import { need, refuseSetting, type Setting } from "./setting.js";
import type { Table } from "./table.js";

/** Gets a path as a scenario writes it, and returns the file's contents. */
export type ReadFile = (path: string) => Uint8Array | string;

/** A phase table that has been read, with what it was checked against. */
export interface GivenPhases {
  readonly file: string;
  readonly unit: PhaseUnit;
  readonly counts: Pair;
  readonly states: readonly CellState[] | null;
  readonly table: Table;
  readonly radians: Float64Array;
  /** For the unit `state`. Phases alone would not tell apart two states that share one. */
  readonly stateNumbers: Uint8Array | null;
}

/** The phases that `surface.phases` names. Whatever still holds of `known` is not done again. */
export function givenPhases(setting: Setting, surface: Surface, readFile?: ReadFile, known?: GivenPhases): GivenPhases {
  const [fileSetting, unitSetting] = [need(setting, "file"), need(setting, "unit", "; give deg, rad or state")];
  const [file, unit] = [fileSetting.text ?? "", unitSetting.text as PhaseUnit];
  const { states } = surface;
  const { counts } = surface.array;
  if (unit === "state" && !states) refuseSetting(unitSetting, "is state, which needs surface.bits or surface.states");
  const from = (table: Table): GivenPhases => {
    const radians = toRadians(table, { counts, unit, file, states });
    const stateNumbers = unit === "state" ? new Uint8Array(table.values) : null;
    return { file, unit, counts, states, table, radians, stateNumbers };
  };
  if (known?.file !== file) return from(readTable(load(fileSetting, readFile), counts, file));
  if (known.counts[0] !== counts[0] || known.counts[1] !== counts[1]) {
    const sizes = `${known.counts.join(" × ")} elements, but the surface now has ${counts.join(" × ")}`;
    refuseSetting(setting, `is a table for ${sizes}; keep the number of elements, or set surface.phases=null`);
  }
  return known.unit === unit && sameStates(known.states, states) ? known : from(known.table);
}

function load(setting: Setting, readFile: ReadFile | undefined): Uint8Array | string {
  const name = excerpt(setting.text ?? "", 200);
  if (!readFile) refuseSetting(setting, `names ${name}, but files cannot be read here (no readFile was given)`);
  try {
    return readFile(setting.text ?? "");
  } catch (error) {
    if (error instanceof ScenarioError) throw error;
    const reason = error instanceof Error ? error.message : String(error);
    return refuseSetting(setting, `names ${name}, which cannot be read: ${reason}`);
  }
}

function sameStates(a: Surface["states"], b: Surface["states"]): boolean {
  if (!a || !b) return a === b;
  return (
    a.length === b.length && a.every(({ amplitude, phase }, k) => amplitude === b[k].amplitude && phase === b[k].phase)
  );
}
