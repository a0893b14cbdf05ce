import {
  decodeText,
  FORMAT_LIMITS,
  FormatError,
  isLabel,
  readNetwork,
  readTable,
  readTrace,
  recogniseFormat,
  type SkipOptions,
} from "@xlirs/formats";
import type { Override, Scenario } from "@xlirs/scenario";
import type { Warning } from "../warning.js";
import { atPlace, keyColumn, typedCells, type KeyColumn } from "./key-column.js";
import { MEASURED_QUANTITIES, measuredLevel, quantityNamed, type MeasuredQuantity } from "./quantities.js";
import { chooseTransmission, networkTransmissions, tableTransmissions } from "./transmission.js";

/** One measurement, with the changes to the scenario that it was taken under. */
export interface Measurement {
  /** Its line in the file, from 1. */
  readonly line: number;
  readonly overrides: readonly Override[];
  /** The same by canonical key, with numbers in the table's `units`. */
  readonly values: Readonly<Record<string, number | string>>;
  /** In dBm for a received power. */
  readonly measuredDb: number;
}

/** A checked table of measurements. */
export interface Measurements {
  readonly file?: string;
  readonly quantity: MeasuredQuantity;
  /** By canonical key, in the columns' order: m, Hz, deg, dB, dBi, dBm or "". */
  readonly units: Readonly<Record<string, string>>;
  readonly rows: readonly Measurement[];
  /** For the quantity `S21`: the file's S-parameter that stands for it, such as S43. */
  readonly parameter?: string;
  /** What looked doubtful in the file. */
  readonly warnings?: readonly Warning[];
}

/** The options of {@link readMeasurements}. */
export interface MeasurementOptions {
  /** What errors call the source. */
  readonly file?: string;
  /** The S-parameter to compare, such as S43. By default it is S21, or that of the only two ports with a transmission. */
  readonly parameter?: string;
}

// A file's measurements by column.
interface Columns extends Pick<Measurements, "quantity" | "parameter" | "warnings"> {
  readonly lines: readonly number[];
  readonly keys: readonly KeyColumn[];
  readonly levels: readonly number[];
}

// So many take a few minutes for a small panel.
const MOST_ROWS = 500_000;

// What tells a header from a title, beside a measured column.
const KEY = /^(?:freq(?:uency)?$|(?:users?|bs|surfaces?)\.\w)/i;

function refuser(file: string | undefined, line: number): (problem: string) => never {
  return (problem) => {
    throw new FormatError(problem, { file, line });
  };
}

function requireFew(lines: readonly number[], refuse: (problem: string) => never): void {
  if (lines.length > MOST_ROWS) refuse(`the table has over ${MOST_ROWS} measurements; compare it in parts`);
}

function touchstoneColumns(text: string, options: MeasurementOptions & SkipOptions): Columns {
  const network = readNetwork(text, options);
  const { lines } = network;
  const refuse = refuser(options.file, lines[0]);
  requireFew(lines, refuse);
  const { name, levels, warnings } = chooseTransmission(networkTransmissions(network), options.parameter, refuse);
  const { frequencies } = network.parameter(2, 1);
  const frequency = {
    key: "frequency",
    unit: "Hz",
    values: frequencies,
    typed: frequencies.map((hertz) => `${hertz} Hz`),
  };
  return { quantity: "S21", parameter: name, warnings, lines, keys: [frequency], levels };
}

function tableColumns(scenario: Scenario, text: string, options: MeasurementOptions & SkipOptions): Columns {
  const isKnown = (name: string): boolean =>
    KEY.test(name) || Boolean(quantityNamed(name) ?? readTrace({ heading: name, name, unit: "" }).parameter);
  const table = readTable(text, { ...options, isKnown, example: "user.position.azimuth (deg),S21 (dB)" });
  const { file, lines } = table;
  const refuse = refuser(file, table.headerLine);
  requireFew(lines, refuse);
  // Any name that is no label or S-parameter must be a key, so that a misspelt one is not passed over.
  const columns = table.columns.filter(({ name }) => !isLabel(name));
  const parameters = columns.filter((column) => !KEY.test(column.name) && readTrace(column).parameter);
  const rest = columns.filter((column) => !parameters.includes(column));
  const transmissions = tableTransmissions({ ...table, columns: parameters });
  const named = rest.flatMap((column) => {
    const quantity = quantityNamed(column.name.replace(/^db\(/i, ""));
    return quantity ? [{ quantity, column }] : [];
  });
  const count = named.length + Math.sign(transmissions.length);
  if (count !== 1) {
    refuse(
      `there must be exactly one column of ${MEASURED_QUANTITIES.join(", ")}, such as "S21 (dB)", but there are ${count}`,
    );
  }
  const keys = rest.filter((column) => column !== named[0]?.column).map((column) => keyColumn(scenario, table, column));
  const repeated = keys.find(({ key }, k) => keys.findIndex((other) => other.key === key) < k);
  if (repeated) refuse(`${repeated.key} has two columns`);
  if (named.length === 0) {
    const { name, levels, warnings } = chooseTransmission(transmissions, options.parameter, refuse);
    return { quantity: "S21", parameter: name, warnings, lines, keys, levels };
  }
  const [{ quantity, column }] = named;
  if (options.parameter !== undefined) refuse(`the table has ${quantity} and no S-parameters; leave out --parameter`);
  const levels = typedCells(table, /^db\(/i.test(column.name) ? readTrace(column) : column).map((cell, row) =>
    atPlace({ file, line: lines[row], column: column.number }, () => measuredLevel(quantity, cell)),
  );
  return { quantity, lines, keys, levels };
}

/**
 * Reads a Touchstone file, or a table whose columns are keys of `scenario`, such as `user.position.azimuth (deg)`, and
 * `snr`, `receivedPower` or S-parameters. Throws a `FormatError` that names the line and the column at fault.
 */
export function readMeasurements(
  scenario: Scenario,
  source: string | Uint8Array,
  options: MeasurementOptions = {},
): Measurements {
  const { file } = options;
  const text = decodeText(source, { file, what: "the table", limit: FORMAT_LIMITS.tableBytes });
  const skipped: Warning[] = [];
  const reading = { ...options, onSkip: (message: string) => skipped.push({ code: "row-skipped", message }) };
  const isNetwork = recogniseFormat(text)?.kind === "touchstone" || /\.s\d+p$/i.test(file ?? "");
  const {
    lines,
    keys,
    levels,
    warnings = [],
    ...measured
  } = isNetwork ? touchstoneColumns(text, reading) : tableColumns(scenario, text, reading);
  const unfit = levels.findIndex((level) => !Number.isFinite(level));
  if (unfit >= 0)
    refuser(
      file,
      lines[unfit],
    )(`${measured.parameter} is ${levels[unfit] < 0 ? "zero, which has no level in dB" : "too large"}`);
  return {
    file,
    ...measured,
    units: Object.fromEntries(keys.map(({ key, unit }) => [key, unit])),
    rows: lines.map((line, row) => ({
      line,
      overrides: keys.map(({ key, typed }) => ({ key, value: typed[row] })),
      values: Object.fromEntries(keys.map(({ key, values }) => [key, values[row]])),
      measuredDb: levels[row],
    })),
    warnings: [...skipped, ...warnings],
  };
}
