import { columnNumbers, FormatError, readTable, type Column, type Table } from "@xlirs/formats";
import { ArgumentError } from "@xlirs/geometry/checks";
import { parseVariation, ScenarioError, type Override, type Scenario, type Variation } from "@xlirs/scenario";
import { MEASURED_QUANTITIES, measuredLevel, quantityNamed, type MeasuredQuantity } from "./quantities.js";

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
}

// So many take a few minutes for a small panel.
const MOST_ROWS = 500_000;

// What tells a header from a title, where it lacks the measured column.
const KEY = /^(?:freq(?:uency)?$|(?:users?|bs|surfaces?)\.\w)/i;

// Columns that only label a row. Any other name must be a key, so that a misspelt one is not passed over.
const LABEL = /^(?:notes?|remarks?|comments?|label|id|index|run|date|time|timestamp)$/i;

// A network analyser writes S21's phase beside its level.
const PHASE = /^(?=.*s\(?2,?1).*(?:phase|ang|arg|deg|rad|°)/i;

// Analysers and solvers write Freq, and dB(S21).
function spelt(column: Column): Column {
  if (/^f(?:req\.?)?$/i.test(column.name)) return { ...column, name: "frequency" };
  const level = /^db\((.*)\)$/i.exec(column.name);
  return level ? { ...column, name: level[1], unit: column.unit || "dB" } : column;
}

/** Calls `work`, and gives any complaint about its input this place in a file. */
export function atPlace<T>(place: { file?: string; line: number; column?: number }, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ArgumentError) || error instanceof FormatError) throw error;
    // The row's place stands for that of its override. A fault in another file keeps its own place too.
    const isOfRow = error instanceof ScenarioError && error.file === undefined && error.line === undefined;
    throw new FormatError(isOfRow ? error.problem : error.message, place);
  }
}

// Each cell as it would be typed into a scenario. Under a heading with no unit, cells may be names, or bring their own.
function typedCells(table: Table, column: Column): string[] {
  try {
    return Array.from(columnNumbers(table, column), (value) => `${value} ${column.unit}`.trim());
  } catch (error) {
    const isText = column.cells.every((cell) => /[^\d\s.,+-]/.test(cell));
    if (column.unit || !isText) throw error;
    return [...column.cells];
  }
}

interface KeyColumn extends Variation {
  readonly typed: readonly string[];
}

function keyColumn(scenario: Scenario, table: Table, column: Column): KeyColumn {
  const place = { file: table.file, column: column.number };
  // `null` suits every key, so this tries the name alone.
  const { key, unit } = atPlace({ ...place, line: table.headerLine }, () =>
    parseVariation(scenario, `${column.name}=null`),
  );
  const typed = typedCells(table, column);
  const values = typed.map((text, row) =>
    atPlace({ ...place, line: table.lines[row] }, () => {
      const { values } = parseVariation(scenario, `${key}=${text}`);
      if (values.length > 1) throw new ArgumentError(`${key} must be one value in each row, but is "${text}"`);
      return values[0];
    }),
  );
  return { key, unit, typed, values };
}

/**
 * Reads a table whose columns are keys of `scenario`, such as `user.position.azimuth (deg)`, and one of `snr`,
 * `receivedPower` and `S21`. Throws a `FormatError` that names the line and the column at fault.
 */
export function readMeasurements(
  scenario: Scenario,
  source: string | Uint8Array,
  { file }: { readonly file?: string } = {},
): Measurements {
  const table = readTable(source, {
    file,
    isKnown: (name) => quantityNamed(name) !== undefined || KEY.test(name),
    example: "user.position.azimuth (deg),S21 (dB)",
  });
  const columns = table.columns
    .filter(({ name, unit }) => !LABEL.test(name) && !PHASE.test(`${name} ${unit}`))
    .map(spelt);
  const refuse = (problem: string): never => {
    throw new FormatError(problem, { file, line: table.headerLine });
  };
  if (table.lines.length > MOST_ROWS) refuse(`the table has over ${MOST_ROWS} measurements; compare it in parts`);
  const found = columns.flatMap((column) => {
    const quantity = quantityNamed(column.name);
    return quantity ? [{ quantity, column }] : [];
  });
  if (found.length !== 1) {
    refuse(
      `there must be exactly one column of ${MEASURED_QUANTITIES.join(", ")}, such as "S21 (dB)", but there are ${found.length}`,
    );
  }
  const [{ quantity, column }] = found;
  const levels = typedCells(table, column).map((text, row) =>
    atPlace({ file, line: table.lines[row], column: column.number }, () => measuredLevel(quantity, text)),
  );
  const keys = columns.filter((other) => other !== column).map((other) => keyColumn(scenario, table, other));
  const repeated = keys.find(({ key }, k) => keys.findIndex((other) => other.key === key) < k);
  if (repeated) refuse(`${repeated.key} has two columns`);
  return {
    file,
    quantity,
    units: Object.fromEntries(keys.map(({ key, unit }) => [key, unit])),
    rows: table.lines.map((line, row) => ({
      line,
      overrides: keys.map(({ key, typed }) => ({ key, value: typed[row] })),
      values: Object.fromEntries(keys.map(({ key, values }) => [key, values[row]])),
      measuredDb: levels[row],
    })),
  };
}
