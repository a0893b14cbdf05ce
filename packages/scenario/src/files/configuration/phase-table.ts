import type { CellState } from "@xlirs/channel";
import type { Pair } from "@xlirs/geometry";
import { refuser } from "../../error.js";
import { convert } from "../../units/units.js";
import { selectValues, toSetting } from "./cell-values.js";
import { matrixCells } from "./matrix-cells.js";
import { decodeTable, requireVisitable } from "./read-codebook.js";

/** What the cells of a phase table hold: degrees, radians, or state numbers from 0. */
export type PhaseUnit = "deg" | "rad" | "state";

const PHASE_UNITS: readonly PhaseUnit[] = ["deg", "rad", "state"];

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
 * Throws a `ScenarioError` for a table that it cannot read for certain. A scenario's `surface.phases` takes more forms.
 */
export function parsePhaseTable(source: string | Uint8Array, options: PhaseTableOptions): Float64Array {
  const { counts, unit, file, states = null } = options;
  checkUnit(unit);
  checkCounts(counts);
  const panel = { array: { counts, spacing: [1, 1] as const }, states, efficiency: 1 };
  const asked = { key: "surface.phases", file, unit, panel };
  requireVisitable(counts, asked);
  const table = matrixCells(decodeTable(source, counts, asked), asked, false);
  return toSetting(selectValues(table, asked), asked).phases;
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
  return frontLines(counts, (element) => cell(values[element]));
}

/** The lines of a matrix of the surface seen from the front, from the text of each element. */
export function frontLines(
  [columns, rows]: Pair,
  cell: (element: number) => string | number,
  separator = ",",
): Iterable<string> {
  return {
    *[Symbol.iterator](): Generator<string> {
      for (let z = rows - 1; z >= 0; z--) {
        yield `${Array.from({ length: columns }, (_, y) => cell(y * rows + z)).join(separator)}\n`;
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
