import type { StateResponse } from "@xlirs/channel";
import { columnNumbers, readTable, type Column } from "@xlirs/formats";
import { ANGLE_UNITS, FREQUENCY_UNITS, MAGNITUDE_UNITS } from "../choices.js";
import {
  amplitudeColumn,
  complexColumn,
  listHeadings,
  measuredColumn,
  needColumn,
  refuseCell,
  refuseHeader,
  unitOf,
  type NamedTable,
} from "../columns.js";
import { refuseFile, type NamedFile } from "../source.js";
import { FREQUENCY, isKnown, sortColumns, stateLabel, type Part } from "./state-columns.js";
import { stateRows } from "./state-rows.js";

/** The units of columns that state none. */
export interface ResponseUnits {
  readonly frequencyUnit?: string;
  readonly magnitudeUnit?: string;
  readonly phaseUnit?: string;
}

interface TableText extends NamedFile {
  readonly text: string;
}

interface StateTable extends NamedTable {
  readonly parts: Record<Part, Column[]>;
  readonly frequencies: Float64Array;
  /** The rows of each state; one list where each state has columns of its own. */
  readonly groups: readonly number[][];
}

/** One quantity of one state. */
interface Curve {
  readonly label: string;
  readonly frequencies: number[];
  readonly values: number[];
}

/** The states in a table with a row for each state and frequency, or columns for each state. Phases may be in a second. */
export function readStateTables(
  first: TableText,
  second: TableText | undefined,
  units: ResponseUnits,
): StateResponse[] {
  const main = stateTable(first, units);
  const other = second ? stateTable(second, units) : main;
  const { magnitude, phase, real, complex } = main.parts;
  if (!second && real.length + complex.length > 0 && (magnitude.length === 0 || phase.length === 0)) {
    const [re, im] = (["real", "imaginary"] as const).map((part, k) =>
      complex.length > 0
        ? curves(main, "complex", (one) => complexColumn(main, one)[k])
        : curves(main, part, (one) => columnNumbers(main.table, one)),
    );
    return paired(main, re, im).map(([{ frequencies, values }, { values: ims }]) => ({
      frequencies,
      amplitudes: values.map((value, i) => Math.hypot(value, ims[i])),
      phases: values.map((value, i) => Math.atan2(ims[i], value)),
    }));
  }
  const phaseKey = { name: "phaseUnit", value: units.phaseUnit, choices: ANGLE_UNITS };
  const magnitudeKey = { name: "magnitudeUnit", value: units.magnitudeUnit, choices: MAGNITUDE_UNITS };
  const amplitudes = curves(main, "magnitude", (column) => amplitudeColumn(main, column, magnitudeKey));
  const phases = curves(other, "phase", (one) => measuredColumn(other, one, "angle", unitOf(other, one, phaseKey)));
  return paired(other, amplitudes, phases).map(([{ frequencies, values }, { values: radians }]) => ({
    frequencies,
    amplitudes: values,
    phases: radians,
  }));
}

function stateTable({ key, file, text }: TableText, { frequencyUnit }: ResponseUnits): StateTable {
  const from = {
    key,
    file,
    table: readTable(text, { file, isKnown, example: "frequency (GHz),state,magnitude (dB),phase (deg)" }),
  };
  const column = needColumn(from, FREQUENCY, "frequency");
  const unit = unitOf(from, column, { name: "frequencyUnit", value: frequencyUnit, choices: FREQUENCY_UNITS });
  const frequencies = measuredColumn(from, column, "frequency", unit);
  const negative = frequencies.findIndex((frequency) => frequency < 0);
  if (negative >= 0) refuseCell(from, column, negative, "cannot be negative");
  const parts = sortColumns(from.table.columns);
  const used = [column, ...Object.values(parts).flat()].map(({ number }) => number);
  const others = from.table.columns.filter(({ number }) => !used.includes(number));
  return { ...from, parts, frequencies, groups: stateRows(from, frequencies, others) };
}

function curves(from: StateTable, part: Part, valuesOf: (column: Column) => Float64Array): Curve[] {
  const columns = from.parts[part];
  if (columns.length === 0) {
    const hint = part === "phase" ? `; if the phases are in a second file, name it in ${from.key}.phaseFile` : "";
    refuseHeader(from, `the table has no column for the ${part}; it has ${listHeadings(from.table.columns)}${hint}`);
  }
  if (columns.length > 1 && from.groups.length > 1) {
    refuseHeader(from, `the table has states by row, and several columns for the ${part}: ${listHeadings(columns)}`);
  }
  return columns.flatMap((column) => {
    const values = valuesOf(column);
    return from.groups.map((rows) => ({
      label: stateLabel(column),
      frequencies: rows.map((row) => from.frequencies[row]),
      values: rows.map((row) => values[row]),
    }));
  });
}

// Two parts of a state go together by the rest of their headings where those say so, and else by their order.
function paired(from: NamedFile, firsts: readonly Curve[], seconds: readonly Curve[]): [Curve, Curve][] {
  if (firsts.length !== seconds.length) {
    refuseFile(
      from,
      `there are magnitudes (or real parts) for ${firsts.length} states, but phases for ${seconds.length}`,
    );
  }
  const matches = firsts.map((first) => seconds.findIndex(({ label }) => label === first.label));
  const isLabelled = !matches.includes(-1) && new Set(matches).size === matches.length;
  return firsts.map((first, k) => {
    const second = seconds[isLabelled ? matches[k] : k];
    const differs = (frequency: number, i: number): boolean =>
      !(Math.abs(frequency - second.frequencies[i]) <= 1e-9 * frequency);
    if (first.frequencies.length !== second.frequencies.length || first.frequencies.some(differs)) {
      refuseFile(from, `the phases of state ${k} are not at the frequencies of its magnitudes`);
    }
    return [first, second];
  });
}
