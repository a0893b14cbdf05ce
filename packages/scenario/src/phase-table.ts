import { CHANNEL_LIMITS, stateNumbers, type CellState } from "@xlirs/channel";
import type { Pair } from "@xlirs/geometry";
import { ArgumentError } from "@xlirs/geometry/checks";
import { decodeSource } from "./decode.js";
import { refuser, ScenarioError } from "./error.js";
import { PHASE_UNITS } from "./keys.js";
import { SCENARIO_LIMITS } from "./limits.js";
import { findTable, type Table } from "./table.js";
import { convert } from "./units.js";

/** What the cells of a phase table hold: degrees, radians, or state numbers from 0. */
export type PhaseUnit = "deg" | "rad" | "state";

/** The options of {@link parsePhaseTable}. */
export interface PhaseTableOptions {
  /** M_y and M_z: the table's columns and rows. */
  readonly counts: Pair;
  readonly unit: PhaseUnit;
  /** What errors call the source. */
  readonly file?: string;
  /** The cell's states. The unit `state` needs them; with another, each phase must be that of a state. */
  readonly states?: readonly CellState[] | null;
}

/**
 * Reads a table of the surface seen from the front (top row first, lowest y first) as radians by element index.
 * Throws a `ScenarioError` for a table that it cannot read for certain.
 */
export function parsePhaseTable(source: string | Uint8Array, options: PhaseTableOptions): Float64Array {
  checkUnit(options.unit);
  return toRadians(readTable(source, options.counts, options.file), options);
}

/** A table's numbers as they are written. */
export function readTable(source: string | Uint8Array, counts: Pair, file: string | undefined): Table {
  checkCounts(counts);
  const limit = CHANNEL_LIMITS.visitedElements;
  if (counts[0] * counts[1] > limit) {
    refuser("surface.phases", { file })(`takes at most ${limit} elements, but the surface has ${counts.join(" × ")}`);
  }
  const text = decodeSource(source, "the phase table", SCENARIO_LIMITS.phaseTableBytes, file);
  return findTable(text, counts, file);
}

/** A table's numbers as radians, checked against the states where there are any. */
export function toRadians(table: Table, { counts, unit, file, states }: PhaseTableOptions): Float64Array {
  const refuseElement = (element: number, problem: string): never => {
    const column = table.firstCell + Math.floor(element / counts[1]);
    const line = table.lines[counts[1] - 1 - (element % counts[1])];
    throw new ScenarioError(`cell ${column} ${problem}`, { file, line, column }, "surface.phases");
  };
  for (const [written, line] of Object.entries(table.units)) {
    if (written !== unit) refuser("surface.phases.unit", { file, line })(`is ${unit}, but this row is in ${written}`);
  }
  if (unit === "state") {
    if (!states?.length) return refuser("surface.phases.unit", { file })("is state, which needs bits or states");
    return table.values.map((number, element) => {
      const state = states[number];
      if (!state) refuseElement(element, `must be a state number from 0 to ${states.length - 1}, but is ${number}`);
      return state.phase;
    });
  }
  const radians = unit === "rad" ? table.values : table.values.map((value) => convert({ value, unit }, "rad"));
  const overflow = radians.findIndex((phase) => !Number.isFinite(phase));
  if (overflow >= 0) refuseElement(overflow, "is too large to be a phase");
  try {
    if (states) stateNumbers(states, radians);
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    const [, element, problem] = /element (\d+) (.*)/.exec(error.message) ?? [];
    if (!problem) throw new ScenarioError(error.message, { file }, "surface.phases");
    refuseElement(Number(element), `has ${problem}`);
  }
  return radians;
}

/**
 * The lines of a CSV table, each with its line feed, that {@link parsePhaseTable} reads back to within rounding.
 * `values` go by element index, and are radians, or state numbers for the unit `state`.
 */
export function formatPhaseTable(values: ArrayLike<number>, counts: Pair, unit: PhaseUnit): Iterable<string> {
  checkUnit(unit);
  checkCounts(counts);
  const [columns, rows] = counts;
  if (values.length !== columns * rows)
    refuser("values")(`must hold ${columns * rows} numbers, but holds ${values.length}`);
  for (let m = 0; m < values.length; m++) {
    if (unit === "state" ? Number.isInteger(values[m]) && values[m] >= 0 : Number.isFinite(values[m])) continue;
    refuser(`values[${m}]`)(`must be a ${unit === "state" ? "state" : "finite"} number, but is ${values[m]}`);
  }
  const cell = unit === "deg" ? degrees : (value: number): number => value;
  return {
    *[Symbol.iterator](): Generator<string> {
      for (let z = rows - 1; z >= 0; z--) {
        yield `${Array.from({ length: columns }, (_, y) => cell(values[y * rows + z])).join(",")}\n`;
      }
    },
  };
}

// Writes 60 for 59.99999999999999, which is all that the conversion has added.
function degrees(value: number): number {
  const exact = convert({ value, unit: "rad" }, "deg");
  const short = Math.round(exact * 1e6) / 1e6;
  return Math.abs(short - exact) <= 2 * Number.EPSILON * Math.abs(exact) ? short : exact;
}

function checkUnit(unit: PhaseUnit): void {
  if (!PHASE_UNITS.includes(unit)) refuser("unit")(`must be one of ${PHASE_UNITS.join(", ")}, but is ${unit}`);
}

function checkCounts(counts: Pair): void {
  if (counts?.length !== 2 || !counts.every((count) => Number.isInteger(count) && count >= 1)) {
    refuser("counts")(`must be two whole numbers of at least 1, but is ${String(counts)}`);
  }
}
