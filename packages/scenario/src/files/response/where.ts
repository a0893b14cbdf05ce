import { excerpt, plainText, type Column } from "@xlirs/formats";
import { findName } from "../../spelling.js";
import { plainUnit } from "../columns.js";
import { refuseFile, type NamedFile } from "../source.js";

/** The key `where`: by the name of a column or a solver's variable, the one value to keep. */
export type Where = Readonly<Record<string, string>>;

/** Something that a file's rows or columns differ in: a bias, a size, the angle of incidence, a port or a mode. */
export interface Variable {
  readonly name: string;
  /** Of values that carry none. */
  readonly unit: string;
  /** What shows it in the file, for messages. */
  readonly heading: string;
  /** Whether it has a column of its own, and so may change from row to row. */
  readonly isColumn: boolean;
  /** Its value in a row, as it is written. */
  readonly at: (row: number) => string;
  /** The same in one {@link spelling}. */
  readonly spelt: (row: number) => string;
}

/** A variable that has one value for a whole column or run. */
export function constant(name: string, value: string, heading: string): Variable {
  const spelt = spelling(value);
  return { name, unit: "", heading, isColumn: false, at: () => value, spelt: () => spelt };
}

/** The variable in a column. An empty cell has the value above it, as a spreadsheet may name a state only in its first row. */
export function columnVariable({ name, unit, heading, cells }: Column): Variable {
  let [value, spelt] = ["", ""];
  const values = cells.map((cell) => (value = cell || value));
  const spellings = values.map((one, row) => (one === values[row - 1] ? spelt : (spelt = spelling(one))));
  return { name, unit, heading, isColumn: true, at: (row) => values[row], spelt: (row) => spellings[row] };
}

/** The variable of that name, in any letter case and with or without HFSS's `$`. */
export function findVariable(variables: readonly Variable[], name: string): Variable | undefined {
  const bare = (text: string): string => text.replace(/^\$/, "");
  return variables.find((variable) => findName(bare(name), [bare(variable.name)]));
}

/** One spelling for a value: 1 and 1.0 are one state, and so are ON and on. */
export function spelling(value: string): string {
  const { number, unit } = splitUnit(value);
  return Number.isNaN(number) ? value.toLowerCase() : `${number}${unit}`;
}

function splitUnit(value: string): { number: number; unit: string } {
  const [, number, unit = ""] =
    /^([+-]?(?:\d+[.,]?\d*|\.\d+)(?:e[+-]?\d+)?) ?([\p{L}°]*)$/iu.exec(plainText(value.slice(0, 100))) ?? [];
  return { number: Number(number?.replace(",", ".")), unit: plainUnit(unit) };
}

/** Whether a variable's value is the wanted one. A unit may be left out, and a port may be given by its number alone. */
export function isWanted({ name, unit }: Pick<Variable, "name" | "unit">, value: string, wanted: string): boolean {
  const [has, wants] = [splitUnit(value), splitUnit(wanted)];
  const own = has.unit || plainUnit(unit);
  // A solver's 0.30000000000000004 is the 0.3 that was typed into it.
  const isSame = Math.abs(has.number - wants.number) <= 1e-9 * Math.abs(wants.number);
  if (isSame && (!own || !wants.unit || own === wants.unit)) return true;
  return value.toLowerCase() === wanted.toLowerCase() || (name === "port" && /\D(\d+)$/.exec(value)?.[1] === wanted);
}

/** A few values or names for a message, each once. */
export function listValues(values: Iterable<string>): string {
  const all = [...new Set(values)];
  return [...all.slice(0, 8).map((value) => excerpt(value)), ...(all.length > 8 ? ["…"] : [])].join(", ");
}

/** Throws for a name in `where` that is none of the file's `names`. */
export function refuseName(file: NamedFile, name: string, names: Iterable<string>): never {
  const known = listValues(names);
  return refuseFile(
    file,
    `${file.key}.where names ${excerpt(name)}, but the file has ${known ? `only ${known}` : "nothing"} to pick by`,
  );
}

/** Throws for a value in `where` that is none of the `values` that the file has. */
export function refuseValue(file: NamedFile, name: string, wanted: string, values: Iterable<string>): never {
  return refuseFile(
    file,
    `${file.key}.where.${excerpt(name)} is ${excerpt(wanted)}, but the file has ${listValues(values)}`,
  );
}
