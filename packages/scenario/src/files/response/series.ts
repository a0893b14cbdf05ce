import { readTables, readVariables, type Column } from "@xlirs/formats";
import { FREQUENCY_UNITS } from "../choices.js";
import { listHeadings, measuredColumn, refuseCell, refuseHeader, unitOf, type NamedTable } from "../columns.js";
import { skipOptions, warnFile, type OpenFile } from "../source.js";
import { FREQUENCY, parseHertz } from "../stated-frequency.js";
import { checkImpedance } from "./reference-impedance.js";
import { isKnown, partsOf, sortColumns, type Part, type StateColumns, type TraceColumn } from "./state-columns.js";
import {
  columnVariable,
  constant,
  findVariable,
  isWanted,
  refuseName,
  refuseValue,
  type Variable,
  type Where,
} from "./where.js";

/** One column of a reflection under one header. */
export interface Series {
  readonly from: NamedTable;
  readonly column: TraceColumn;
  readonly part: Part;
  /** The rows that `where` keeps. */
  readonly rows: readonly number[];
  /** By row, in hertz; undefined where the table gives none. */
  readonly frequencies: Float64Array | undefined;
  /** From its heading, the parameters of its run, and the table's other columns. */
  readonly variables: readonly Variable[];
}

export interface SeriesOptions {
  readonly frequencyUnit?: string;
  readonly where?: Where;
  /** Whether the phases must be in this file. */
  readonly needsPhase: boolean;
}

/** Every column of a reflection in a cell's file, with all of its rows. */
export function readSeries(text: string, file: OpenFile, options: SeriesOptions): Series[] {
  const example = "frequency (GHz),state,magnitude (dB),phase (deg)";
  const tables = readTables(text, { ...skipOptions(file), isKnown, example }).map((table) => {
    const from = { ...file, table };
    return { from, ...sortColumns(from, options.needsPhase) };
  });
  const transmissions = tables.flatMap((table) => table.transmissions);
  const hasReflection = tables.some(({ values }) => values.length > 0);
  if (!hasReflection) requireBistatic(tables[0].from, transmissions);
  else if (
    transmissions.length > 0 &&
    !Object.keys(options.where ?? {}).some((name) => /^(?:port|mode)$/i.test(name))
  ) {
    const port = tables.flatMap(({ values }) => values).find(([, { parameter }]) => parameter)?.[1].parameter?.to.port;
    const fix = port
      ? `Confirm that with ${file.key}.where: {port: ${port}}.`
      : "Delete them to be rid of this warning.";
    warnFile(
      file,
      "data-unused",
      `Only a port's reflection into itself is a state, so these are not read: ${listHeadings(transmissions)}. ${fix}`,
    );
  }
  return tables.flatMap(({ from, frequency, values, transmissions, impedance, others }) => {
    checkImpedance(file, Number(impedance?.cells[0]));
    const frequencies = frequencyAxis(from, frequency, options.frequencyUnit);
    const shared = [...runVariables(from.table.preamble), ...others.map(columnVariable)];
    const rows = from.table.lines.map((_, row) => row);
    return (hasReflection ? values : partsOf(transmissions)).map(([part, column]) => ({
      from,
      column,
      part,
      rows,
      frequencies: frequencies ?? headingFrequency(from, column),
      variables: [...headingVariables(column), ...shared],
    }));
  });
}

// Between two horns, a network analyser calls the reflection S21. A solver's modes leave no such doubt.
function requireBistatic(from: NamedTable & OpenFile, transmissions: StateColumns["transmissions"]): void {
  const names = new Set(transmissions.map(({ parameter }) => parameter?.written));
  if (
    names.size !== 1 ||
    transmissions.some(({ parameter }) => !/^\d+$/.test(parameter?.to.port ?? "") || parameter?.to.mode)
  ) {
    const wanted = names.size > 0 ? "a port's reflection into itself, such as S11" : "the magnitude or the phase";
    refuseHeader(from, `the table has no column for ${wanted}; it has ${listHeadings(from.table.columns)}`);
  }
  const taken = `The table has no reflection, so its ${[...names][0]} is taken as one, as when it is measured between two horns.`;
  warnFile(
    from,
    "table-suspect",
    `${taken} If that is right, name the columns magnitude and phase; if not, export S11.`,
  );
}

function frequencyAxis(
  from: NamedTable,
  column: Column | undefined,
  value: string | undefined,
): Float64Array | undefined {
  if (!column) {
    return value
      ? refuseHeader(from, `the table has no column for frequency; it has ${listHeadings(from.table.columns)}`)
      : undefined;
  }
  const unit = unitOf(from, column, { name: "frequencyUnit", value, choices: FREQUENCY_UNITS });
  const frequencies = measuredColumn(from, column, "frequency", unit);
  const negative = frequencies.findIndex((frequency) => frequency < 0);
  return negative < 0 ? frequencies : refuseCell(from, column, negative, "cannot be negative");
}

// Against a size, HFSS writes a column for each frequency.
function headingFrequency(from: NamedTable, { variables, cells }: TraceColumn): Float64Array | undefined {
  const text = variables.find(([name]) => FREQUENCY.test(name))?.[1];
  if (text === undefined) return undefined;
  return new Float64Array(cells.length).fill(parseHertz(text, from, from.table.headerLine));
}

function headingVariables({ parameter, variables, name, heading }: TraceColumn): Variable[] {
  const mode = parameter?.to.mode ?? /(?<![A-Za-z])T[EM](?![A-Za-z])/.exec(name)?.[0];
  return [
    ...(parameter ? [constant("port", parameter.to.port, parameter.written)] : []),
    ...(mode ? [constant("mode", mode, parameter?.written ?? heading)] : []),
    ...variables.map(([variable, value]) => constant(variable, value, `${variable}=${value}`)),
  ];
}

// CST lists a run's parameters above its header.
function runVariables(preamble: readonly string[]): Variable[] {
  const list = preamble.findLast((line) => /^\W{0,9}Parameters ?= ?\{/i.test(line)) ?? "";
  return readVariables(list.slice(list.indexOf("{"))).map(([name, value]) => constant(name, value, `${name}=${value}`));
}

/** The series and their rows that have the values in `where`. With `mustKnow`, it may name only what the file has. */
export function pickSeries(
  all: readonly Series[],
  file: OpenFile,
  where: Where = {},
  mustKnow = true,
): readonly Series[] {
  return Object.entries(where).reduce((series, [name, wanted]) => {
    const variables = series.map((one) => findVariable(one.variables, name));
    if (mustKnow && !variables.some(Boolean)) {
      refuseName(
        file,
        name,
        series.flatMap((one) => one.variables.map((variable) => variable.name)),
      );
    }
    const picked = series.map((one, k) => {
      const variable = variables[k];
      return variable ? { ...one, rows: one.rows.filter((row) => isWanted(variable, variable.at(row), wanted)) } : one;
    });
    if (variables.some(Boolean) && picked.every(({ rows }, k) => !variables[k] || rows.length === 0)) {
      refuseValue(
        file,
        name,
        wanted,
        series.flatMap(({ rows }, k) => (variables[k] ? rows.map(variables[k].at) : [])),
      );
    }
    return picked.filter(({ rows }) => rows.length > 0);
  }, all);
}
