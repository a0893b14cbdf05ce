import { CHANNEL_LIMITS } from "@xlirs/channel";
import { excerpt, isLabel } from "@xlirs/formats";
import { listHeadings } from "../columns.js";
import { brief, refuseFile, warnFile, type OpenFile } from "../source.js";
import { FREQUENCY } from "../stated-frequency.js";
import type { Series } from "./series.js";
import { INCIDENCE, STATE } from "./state-columns.js";
import { findVariable, listValues, spelling, type Variable } from "./where.js";

/** One part of one state's reflection. */
export interface Curve {
  /** What tells the state from the others: the rest of its heading, and the values of the columns that set it. */
  readonly label: string;
  /** Ascending, in hertz. Undefined where the table gives none, and there is one value. */
  readonly frequencies: number[] | undefined;
  readonly values: number[];
}

interface Sample {
  readonly series: Series;
  readonly row: number;
}

// What a controller cannot switch, so that its values are not states.
const CONDITION = new RegExp(`${INCIDENCE.source}|^\\$?(?:port|mode|pol|polari[sz]ation|temp|temperature)$`, "i");

const frequencyOf = ({ series, row }: Sample): number => series.frequencies?.[row] ?? 0;
const lineOf = ({ series, row }: Sample): number => series.from.table.lines[row];
const valueOf = ({ series, row }: Sample, name: string): string =>
  series.variables.find((variable) => variable.name === name)?.spelt(row) ?? "";
const countOf = <T>(values: readonly T[]): number => new Set(values).size;

function groupBy(samples: readonly Sample[], keyOf: (sample: Sample) => string): Sample[][] {
  const groups = new Map<string, Sample[]>();
  for (const sample of samples) {
    const key = keyOf(sample);
    if (!groups.get(key)?.push(sample)) groups.set(key, [sample]);
  }
  return [...groups.values()];
}

// A heading less its part, and less the frequency, which may be one of its variables.
function traceOf({ column }: Series): string {
  const variables = column.variables.filter(([name]) => !FREQUENCY.test(name));
  return [column.label, ...variables.map(([, value]) => spelling(value))].join(" ");
}

/**
 * The curves of one part, with the states in order of first appearance. They are told apart by their headings, and by a
 * column named state; where a frequency comes twice, also by other columns, such as a bias, or else by a header for each.
 */
export function curvesOf(
  file: OpenFile,
  series: readonly Series[],
  valuesOf: (series: Series) => Float64Array,
): Curve[] {
  const samples = series.flatMap((one) => one.rows.map((row) => ({ series: one, row })));
  const keys = new Map(
    series.map((one) => [one, `${traceOf(one)} ${one.column.variables.length > 0 || one.column.number}`]),
  );
  const traces = groupBy(samples, (sample) => keys.get(sample.series) ?? "");
  const settings = settingsOf(file, traces[0], samples);
  const settingOf = (sample: Sample): string => settings.map(({ name }) => valueOf(sample, name)).join("\n");
  const states = traces.flatMap((trace) => {
    const groups = groupBy(trace, settingOf);
    if (groups.length > 1 && traces.length > 1 && trace[0].series.column.variables.length === 0) {
      const columns = listHeadings(traces.map(([first]) => first.series.column));
      refuseFile(
        file,
        `the table has states by row, and several columns for the ${series[0].part}: ${columns}`,
        trace[0].series.from.table.headerLine,
      );
    }
    return groups.flatMap((group) => {
      if (settings.length > 0 || countOf(group.map(frequencyOf)) === group.length) return [group];
      return groupBy(group, (sample) =>
        String(sample.series.frequencies ? sample.series.from.table.headerLine : lineOf(sample)),
      );
    });
  });
  if (states.length > CHANNEL_LIMITS.states) {
    const cause = listValues(settings.map(({ heading }) => `"${heading}"`)) || "the table";
    refuseFile(
      file,
      `${cause} gives over ${CHANNEL_LIMITS.states} states; keep fewer, or pick some with ${file.key}.where`,
    );
  }
  const values = new Map(series.map((one) => [one, valuesOf(one)]));
  return states.map((state) => {
    requireDistinct(
      file,
      state.sort((a, b) => frequencyOf(a) - frequencyOf(b)),
    );
    return {
      label: `${traces.length > 1 ? traceOf(state[0].series) : ""}\n${settingOf(state[0])}`,
      frequencies: state[0].series.frequencies && state.map(frequencyOf),
      values: state.map((sample) => values.get(sample.series)?.[sample.row] ?? NaN),
    };
  });
}

// The columns that tell apart the states of one trace. Throws where `all` the samples sweep what is no state.
function settingsOf(file: OpenFile, trace: readonly Sample[], all: readonly Sample[]): Variable[] {
  const frequencies = countOf(trace.map(frequencyOf));
  const { variables } = trace[0].series;
  // A column that differs from row to row is a row number or a further result.
  const isResult = ({ name, isColumn }: Variable): boolean =>
    isColumn &&
    frequencies > 1 &&
    2 * countOf(trace.map((sample) => valueOf(sample, name))) > Math.max(2, trace.length);
  const results = variables.filter((variable) => !STATE.test(variable.name) && isResult(variable));
  for (const variable of variables) {
    if (CONDITION.test(variable.name) && !results.includes(variable)) requireOne(file, variable.name, all);
  }
  const unread = results.filter(({ name }) => !isLabel(name)).map(({ heading }) => `"${heading}"`);
  if (unread.length > 0) {
    warnFile(
      file,
      "data-unused",
      `These columns are not read: ${listValues(unread)}. If one is the magnitude or the phase, name it so; if not, delete it.`,
    );
  }
  const columns = variables.filter(({ isColumn }) => isColumn);
  const named = columns.filter(({ name }) => STATE.test(name));
  if (named.length > 0) return named;
  const isSwept = ({ name }: Variable): boolean =>
    !isLabel(name) && countOf(trace.map((sample) => valueOf(sample, name))) > 1;
  const swept = trace[0].series.frequencies ? [] : columns.filter(isSwept);
  if (swept.length > 0 && !swept.some(({ unit }) => unit)) {
    const found = `The table has no frequency, so each value of "${excerpt(swept[0].heading)}" is taken as a state.`;
    warnFile(file, "table-suspect", `${found} Confirm that with a unit in its heading, or name it state or frequency.`);
  }
  return frequencies < trace.length ? columns.filter((variable) => !results.includes(variable)) : [];
}

function requireOne(file: OpenFile, name: string, samples: readonly Sample[]): void {
  const known = samples.filter((sample) => valueOf(sample, name));
  const firsts = groupBy(known, (sample) => valueOf(sample, name)).map(([first]) => first);
  if (firsts.length < 2) return;
  const values = firsts.map(({ series, row }) => findVariable(series.variables, name)?.at(row) ?? "");
  const headings = firsts.map(({ series }) => `"${findVariable(series.variables, name)?.heading}"`);
  refuseFile(
    file,
    `the table has several values of ${name} (${listValues(values)}), in ${listValues(headings)}, which are not states ` +
      `that a cell can switch between; pick one with ${file.key}.where: {${name}: ${listValues([values[0]])}}, or if they are, call them state`,
    firsts[1].series.from.table.headerLine,
  );
}

function requireDistinct(file: OpenFile, state: readonly Sample[]): void {
  const k = state.findIndex((sample, i) => i > 0 && frequencyOf(sample) === frequencyOf(state[i - 1]));
  if (k < 0) return;
  const what = state[k].series.frequencies
    ? `${brief(frequencyOf(state[k]) / 1e9)} GHz comes twice for one state`
    : "one state comes twice";
  const fix = state[k].series.frequencies
    ? "tell the states apart in a column named state"
    : "if the rows differ in frequency, name that column frequency";
  refuseFile(file, `${what}, here and on line ${lineOf(state[k - 1])}; ${fix}`, lineOf(state[k]));
}
