import { fromDb } from "@xlirs/channel";
import {
  columnNumbers,
  complexNumber,
  excerpt,
  isLabel,
  readTable,
  type Column,
  type Table,
  type TableOptions,
} from "@xlirs/formats";
import { readQuantity } from "../units/quantity.js";
import { convert, type Kind, type Unit } from "../units/units.js";
import { refuseFile, skipOptions, warnFile, type NamedFile, type OpenFile } from "./source.js";

/** A table with the file that it came from. */
export interface NamedTable extends NamedFile {
  readonly table: Table;
}

/** The key that states a unit for columns that have none, with its value and the choices. */
export interface UnitKey {
  readonly name: string;
  readonly value: string | undefined;
  readonly choices: readonly string[];
}

/** A file with its table. Lines that look like rows and are passed over get the warning `row-skipped`. */
export function openTable<F extends OpenFile>(text: string, file: F, options: TableOptions): F & NamedTable {
  return { ...file, table: readTable(text, { ...options, ...skipOptions(file) }) };
}

/** Warns of the columns that are neither `read` nor mere labels, as they may have been meant to count. */
export function warnUnread(from: NamedTable & OpenFile, read: readonly (Column | undefined)[]): void {
  const unread = from.table.columns.filter(
    ({ name, number, cells }) => !isLabel(name) && cells.some(Boolean) && !read.some((one) => one?.number === number),
  );
  if (unread.length === 0) return;
  const fix = "If they are only notes, start their names with note.";
  warnFile(from, "data-unused", `These columns are not read: ${listHeadings(unread)}. ${fix}`, from.table.headerLine);
}

/** Throws for a problem with the header. */
export function refuseHeader(from: NamedTable, problem: string): never {
  return refuseFile(from, problem, from.table.headerLine);
}

/** Throws for a problem with one cell, worded to follow its column's heading. */
export function refuseCell(from: NamedTable, { heading, number }: Column, row: number, problem: string): never {
  return refuseFile(from, `${excerpt(heading)} ${problem}`, from.table.lines[row], number);
}

export function listHeadings(columns: readonly Column[]): string {
  const shown = columns.slice(0, 8).map(({ heading }) => `"${excerpt(heading)}"`);
  return shown.join(", ") + (columns.length > shown.length ? ", …" : "");
}

/** The one column whose name matches, if there is one. */
export function findColumn(from: NamedTable, names: RegExp, what: string): Column | undefined {
  const found = from.table.columns.filter(({ name }) => names.test(name));
  if (found.length > 1) refuseHeader(from, `the table has several columns for ${what}: ${listHeadings(found)}`);
  return found[0];
}

export function needColumn(from: NamedTable, names: RegExp, what: string): Column {
  return (
    findColumn(from, names, what) ??
    refuseHeader(from, `the table has no column for ${what}; it has ${listHeadings(from.table.columns)}`)
  );
}

/** One spelling for each unit of an angle or a ratio; other units in lower case. */
export function plainUnit(unit: string): string {
  const lower = unit.toLowerCase().replace(/\.$/, "");
  if (/^(?:°|deg(?:ree)?s?)$/.test(lower)) return "deg";
  if (/^rad(?:ian)?s?$/.test(lower)) return "rad";
  return /^(?:lin(?:ear)?|ratio|v\/v|1|-)$/.test(lower) ? "linear" : lower;
}

/** A column's unit: its own or the key's, which must agree, or else `fallback`. It is never guessed. */
export function unitOf(from: NamedTable, column: Column, key: UnitKey, fallback?: string): string {
  const [heading, keyName] = [excerpt(column.heading), `${from.key}.${key.name}`];
  if (column.unit && key.value && plainUnit(column.unit) !== plainUnit(key.value)) {
    refuseHeader(from, `${keyName} is ${key.value}, but the column "${heading}" is in ${excerpt(column.unit)}`);
  }
  const fix = `put one in its heading, in brackets, or give ${keyName} (${key.choices.join(", ")})`;
  return column.unit || key.value || fallback || refuseHeader(from, `the column "${heading}" has no unit; ${fix}`);
}

const UNITS = { length: "m", frequency: "Hz", angle: "rad" } as const satisfies Partial<Record<Kind, Unit>>;

/** A column's values in metres, hertz or radians. */
export function measuredColumn(from: NamedTable, column: Column, kind: keyof typeof UNITS, unit: string): Float64Array {
  const refuse = (): never =>
    refuseHeader(from, `the column "${excerpt(column.heading)}" is in ${excerpt(unit)}, which is no unit of ${kind}`);
  const one = readQuantity(kind, `1 ${unit.replace(/\.$/, "")}`, refuse);
  if (one.unit === "λ") refuseHeader(from, `the column "${excerpt(column.heading)}" is in wavelengths; give metres`);
  return columnNumbers(from.table, column).map((number, row) => {
    const value = convert({ value: number * one.value, unit: one.unit }, UNITS[kind]);
    return Number.isFinite(value) ? value : refuseCell(from, column, row, "is too large");
  });
}

/** A column's magnitudes as ratios of fields. They are in decibels only where the heading or the key says so. */
export function amplitudeColumn(from: NamedTable, column: Column, key?: UnitKey): Float64Array {
  const unit = plainUnit(key ? unitOf(from, column, key, "linear") : column.unit || "linear");
  if (unit === "db") {
    const levels = columnNumbers(from.table, column, { minusInfinity: true });
    // A loss is written with either sign, and only one of them is passive.
    const sign = /loss/i.test(column.name) && levels.reduce((sum, level) => sum + level) > 0 ? -1 : 1;
    return levels.map((level) => fromDb((sign * level) / 2));
  }
  if (unit !== "linear") refuseHeader(from, `the magnitude must be a ratio or in dB, but is in ${excerpt(unit)}`);
  const amplitudes = columnNumbers(from.table, column);
  const row = amplitudes.findIndex((amplitude) => amplitude < 0);
  if (row < 0) return amplitudes;
  const fix = `if it is in decibels, put (dB) in its heading${key ? `, or give ${from.key}.${key.name}: dB` : ""}`;
  return refuseCell(from, column, row, `is ${amplitudes[row]}, but a ratio cannot be negative; ${fix}`);
}

/** The real and the imaginary parts of a column of numbers such as `1+0i`. */
export function complexColumn(from: NamedTable, column: Column): Float64Array[] {
  const values = column.cells.map((cell, row) => {
    const parts = complexNumber(cell);
    if (parts.every(Number.isFinite)) return parts;
    return refuseCell(from, column, row, `must be like 1+0i, but is "${excerpt(cell)}"`);
  });
  return [0, 1].map((part) => Float64Array.from(values, (value) => value[part]));
}
