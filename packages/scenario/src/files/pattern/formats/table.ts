import { excerpt, readHeadings, type Column } from "@xlirs/formats";
import { findColumn, measuredColumn, needColumn, openTable, refuseHeader, type NamedTable } from "../../columns.js";
import { warnFile } from "../../source.js";
import { FREQUENCY, parseHertz } from "../../stated-frequency.js";
import type { FilePattern, PatternColumns, PatternFile, PatternFormat } from "../format.js";
import { bandAt } from "../frequency.js";
import { gridOf } from "../grid.js";
import { Samples } from "../samples.js";
import { AZIMUTH, degreesIn, ELEVATION, parseDegrees, ZENITH } from "../tables/angle-columns.js";
import { GAIN, readTotalGain } from "../tables/gain-columns.js";
import { tracesOf, type TraceGroup } from "../tables/traces.js";

const EXAMPLE = String.raw`theta (deg),phi (deg),gain (dBi), or Theta\Phi in the corner of a matrix`;

const isKnown = (name: string): boolean => [ZENITH, ELEVATION, AZIMUTH, GAIN].some((names) => names.test(name));

/** A report whose headings fix an angle, as in `dB(GainTotal) [] - Freq='10GHz' Phi='90deg'`. */
export const HFSS_TABLE: PatternFormat = {
  name: "an HFSS table with a column for each angle",
  matches: (start) =>
    readHeadings(start, { isKnown }).some(({ heading }) => GAIN.test(heading) && /\b(?:phi|theta)=/i.test(heading)),
  read: readRowTable,
};

/** A table of gains. The zenith, the azimuth and the frequency of each come from its row, or from its column's heading. */
export function readRowTable(text: string, file: PatternFile): FilePattern[] {
  const from = openTable(text, file, { isKnown, example: EXAMPLE });
  const traces = tracesOf(from);
  const given = (names: RegExp): boolean => traces.every(({ variables }) => valueOf(variables, names) !== undefined);
  const thetas = given(ZENITH) ? undefined : readZeniths(from);
  const phis = given(AZIMUTH) ? undefined : degreesIn(from, needColumn(from, AZIMUTH, "azimuth"));
  const frequencies = given(FREQUENCY) ? undefined : readFrequencies(from);
  requireOneVariation(from, traces);
  const sets = new Map<number | undefined, Samples>();
  for (const { variables, columns } of traces) {
    const [theta, phi] = [ZENITH, AZIMUTH].map((names) => {
      const angle = valueOf(variables, names);
      return angle === undefined ? NaN : parseDegrees(from, angle);
    });
    const stated = valueOf(variables, FREQUENCY);
    const hertz = stated === undefined ? undefined : parseHertz(stated, file, from.table.headerLine);
    readTotalGain(from, columns).forEach((gain, row) => {
      const frequency = frequencies?.[row] ?? hertz;
      const samples = sets.get(frequency) ?? new Samples(file, sets.size);
      if (samples.count === 0) sets.set(frequency, samples);
      samples.add(thetas?.[row] ?? theta, phis?.[row] ?? phi, gain, from.table.lines[row]);
    });
  }
  return [...sets].map(([frequency, samples]) => ({
    table: gridOf(samples, file, { whenTwice: (...lines) => whenTwice(from, lines) }),
    band: bandAt(frequency, file, samples.lines[0]),
  }));
}

function valueOf(variables: TraceGroup["variables"], names: RegExp): string | undefined {
  return variables.find(([name]) => names.test(name))?.[1];
}

function readZeniths(from: PatternColumns): Float64Array {
  const elevation = findColumn(from, ZENITH, "zenith") ? undefined : findColumn(from, ELEVATION, "elevation");
  if (elevation) return degreesIn(from, elevation).map((up) => 90 - up);
  return degreesIn(from, needColumn(from, ZENITH, "zenith"));
}

function readFrequencies(from: PatternColumns): Float64Array | undefined {
  const column = findColumn(from, FREQUENCY, "frequency");
  if (!column || column.unit) return column && measuredColumn(from, column, "frequency", column.unit);
  const [heading, fix] = [`column "${excerpt(column.heading)}" has no unit`, "one in its heading, in brackets"];
  if (new Set(column.cells).size > 1) refuseHeader(from, `the ${heading}; put ${fix}`);
  const found = `The ${heading}, so it is not held against the carrier.`;
  warnFile(from, "data-unused", `${found} Put ${fix}.`, from.table.headerLine);
  return undefined;
}

function requireOneVariation(from: NamedTable, traces: readonly TraceGroup[]): void {
  const values = new Map<string, string>();
  for (const [name, value] of traces.flatMap(({ variables }) => variables)) {
    if ([ZENITH, AZIMUTH, FREQUENCY].some((names) => names.test(name))) continue;
    if ((values.get(name) ?? value) !== value) refuseHeader(from, `the headings ${alsoSweep(name)}`);
    values.set(name, value);
  }
}

const alsoSweep = (name: string): string => `also sweep "${excerpt(name)}"; keep one value of it`;

// Solvers put what they sweep before what they find, so the first column that differs is the likeliest.
function whenTwice({ table }: NamedTable, lines: readonly number[]): string {
  const [row, earlier] = lines.map((line) => table.lines.indexOf(line));
  const isSwept = ({ name, unit, cells }: Column): boolean =>
    !isKnown(name) && !/^db/i.test(unit) && !/phase|abs|ratio/i.test(name) && cells[row] !== cells[earlier];
  const swept = table.columns.find(isSwept);
  return swept ? `the rows ${alsoSweep(swept.heading)}` : "keep one pattern, or add a column of frequencies";
}
