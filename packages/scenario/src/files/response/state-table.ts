import type { CellState, StateResponse } from "@xlirs/channel";
import { columnNumbers, isLabel, type Column } from "@xlirs/formats";
import { ANGLE_UNITS, MAGNITUDE_UNITS } from "../choices.js";
import {
  amplitudeColumn,
  complexColumn,
  listHeadings,
  measuredColumn,
  refuseHeader,
  unitOf,
  type NamedTable,
} from "../columns.js";
import { refuseFile, warnFile, type OpenFile } from "../source.js";
import { curvesOf, type Curve } from "./curves.js";
import { pickSeries, readSeries, type Series } from "./series.js";
import { STATE, type Part } from "./state-columns.js";
import type { Where } from "./where.js";

/** The keys beside a cell's file: the units of columns that state none, and which of its data to keep. */
export interface ResponseKeys {
  readonly frequencyUnit?: string;
  readonly magnitudeUnit?: string;
  readonly phaseUnit?: string;
  readonly where?: Where;
}

interface TableText extends OpenFile {
  readonly text: string;
}

interface StateFile extends OpenFile {
  readonly series: readonly Series[];
}

/**
 * The states in a table with a row for each state and frequency, or columns for each state. Phases may be in a second.
 * With no frequency the states are fixed, and with no magnitude they are lossless.
 */
export function readStateTables(
  first: TableText,
  second: TableText | undefined,
  keys: ResponseKeys,
): (CellState | StateResponse)[] {
  const open = ({ text, ...file }: TableText, needsPhase: boolean): StateFile => ({
    ...file,
    series: pickSeries(readSeries(text, file, { ...keys, needsPhase }), file, keys.where, !second || !needsPhase),
  });
  const main = open(first, !second);
  const other = second ? open(second, true) : main;
  const has = (part: Part): boolean => main.series.some((series) => series.part === part);
  if (!second && (has("real") || has("imaginary") || has("complex")) && !(has("magnitude") && has("phase"))) {
    const [re, im] = (["real", "imaginary"] as const).map((part, k) =>
      has("complex")
        ? curves(main, "complex", (from, column) => complexColumn(from, column)[k])
        : curves(main, part, (from, column) => columnNumbers(from.table, column)),
    );
    return paired(main, re, im, (x, y) => ({ amplitude: Math.hypot(x, y), phase: Math.atan2(y, x) }));
  }
  const phaseKey = { name: "phaseUnit", value: keys.phaseUnit, choices: ANGLE_UNITS };
  const magnitudeKey = { name: "magnitudeUnit", value: keys.magnitudeUnit, choices: MAGNITUDE_UNITS };
  const phases = curves(other, "phase", (from, column) =>
    measuredColumn(from, column, "angle", unitOf(from, column, phaseKey)),
  );
  const amplitudes =
    has("magnitude") || second || keys.magnitudeUnit
      ? curves(main, "magnitude", (from, column) => amplitudeColumn(from, column, magnitudeKey))
      : lossless(main, phases);
  return paired(other, amplitudes, phases, (amplitude, phase) => ({ amplitude, phase }));
}

function curves(file: StateFile, part: Part, valuesOf: (from: NamedTable, column: Column) => Float64Array): Curve[] {
  const series = file.series.filter((one) => one.part === part);
  if (series.length > 0) return curvesOf(file, series, ({ from, column }) => valuesOf(from, column));
  const [{ from }] = file.series;
  const hint = part === "phase" ? `; if the phases are in a second file, name it in ${file.key}.phaseFile` : "";
  const name = part === "real" || part === "imaginary" ? `${part} part` : part;
  return refuseHeader(
    from,
    `the table has no column for the ${name}; it has ${listHeadings(from.table.columns)}${hint}`,
  );
}

// A curve of phase against one size or bias is complete. Any other table may have lost its magnitudes.
function lossless(file: StateFile, phases: readonly Curve[]): Curve[] {
  const [{ from, rows, variables }] = file.series;
  const swept = variables.filter(
    ({ name, at }) => !isLabel(name) && !STATE.test(name) && rows.some((row) => at(row) !== at(rows[0])),
  );
  if (swept.length > 1 || phases.some(({ values }) => values.length > 1)) {
    const found = `No magnitude is among ${listHeadings(from.table.columns)}, so the cell is taken to be lossless.`;
    warnFile(
      file,
      "table-suspect",
      `${found} Give a column named magnitude, or this file as ${file.key}.phaseFile beside one that has it.`,
    );
  }
  return phases.map((curve) => ({ ...curve, values: curve.values.map(() => 1) }));
}

// Two parts of a state go together by the rest of their headings where those say so, and else by their order.
function paired(
  file: OpenFile,
  firsts: readonly Curve[],
  seconds: readonly Curve[],
  stateOf: (first: number, second: number) => CellState,
): (CellState | StateResponse)[] {
  if (firsts.length !== seconds.length) {
    refuseFile(
      file,
      `there are magnitudes (or real parts) for ${firsts.length} states, but phases for ${seconds.length}`,
    );
  }
  const isInOrder = firsts.length === 1 || firsts.every(({ label }, k) => label === seconds[k].label);
  const matches = firsts.map((first) => seconds.findIndex(({ label }) => label === first.label));
  const isLabelled = !matches.includes(-1) && new Set(matches).size === matches.length;
  if (!isInOrder && !isLabelled) {
    const fix = "If that is wrong, give a state's two columns the same name, as in mag on and phase on.";
    warnFile(
      file,
      "order-assumed",
      `The two parts of the reflection name the states differently, so they are paired in order. ${fix}`,
    );
  }
  return firsts.map(({ frequencies, values }, k) => {
    const second = seconds[isLabelled ? matches[k] : k];
    const differs = (frequency: number, i: number): boolean =>
      !(Math.abs(frequency - (second.frequencies?.[i] ?? NaN)) <= 1e-9 * frequency);
    if (frequencies?.length !== second.frequencies?.length || frequencies?.some(differs)) {
      refuseFile(file, `the phases of state ${k} are not at the frequencies of its magnitudes`);
    }
    const states = values.map((value, i) => stateOf(value, second.values[i]));
    if (!frequencies) return states[0];
    return {
      frequencies,
      amplitudes: states.map(({ amplitude }) => amplitude),
      phases: states.map(({ phase }) => phase),
    };
  });
}
