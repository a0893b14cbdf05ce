import type { Column } from "@xlirs/formats";
import { plainUnit } from "../columns.js";

/** What a column of a cell's table holds. */
export type Part = "magnitude" | "phase" | "real" | "imaginary" | "complex";

export const FREQUENCY = /^(?:f|freq\.?|frequency|frequenz)$/i;
export const STATE = /^state(?:[ _]?(?:number|no\.?|id|index|name))?$/i;

// Words between non-letters, so that they match in dB(S11), cang_deg(S11), mag0 and "ON phase" alike.
const word = (words: string): RegExp => new RegExp(`(?<![a-z])(?:${words})(?![a-z])`, "i");

const NAMES: Readonly<Record<Exclude<Part, "complex">, RegExp>> = {
  phase: word("phase|phs|c?ang|arg"),
  magnitude: word("magnitude|mag|amplitude|ampl?|abs|db"),
  real: word("re|real"),
  imaginary: word("im|imag|imaginary"),
};

const UNIT_WORDS = word("db|deg(?:rees?)?|rad(?:ians?)?");
// What solvers write beside a reflection: a transmission, the angle of incidence, and the port's impedance.
const BESIDE = /(?<![a-z])(?:s\(?(?:2,?1|1,?2)(?!\d)|theta|phi|[θφ]|inciden|ref\.? ?imp|impedance)/i;

const words = (name: string): string => name.replace(/([a-z])([A-Z][a-z])/g, "$1 $2");

export function isKnown(name: string): boolean {
  return [FREQUENCY, STATE, ...Object.values(NAMES)].some((names) => names.test(words(name)));
}

// Solvers put the unit inside the name, as in dB(S11) and ang_deg(S11).
function withUnit(column: Column): Column {
  const unit = column.unit || UNIT_WORDS.exec(column.name)?.[0] || "";
  return { ...column, unit: /^(?:magnitude|mag|phase)$/i.test(unit) ? "" : unit };
}

/** A table's columns by what they hold. A name decides, and failing any such name a unit: `S11 (dB)`, `S11 (deg)`. */
export function sortColumns(all: readonly Column[]): Record<Part, Column[]> {
  const columns = all.filter(({ name }) => !FREQUENCY.test(name) && !STATE.test(name));
  const parts = Object.keys(NAMES) as (keyof typeof NAMES)[];
  const partOf = ({ name, heading }: Column): Part | undefined =>
    parts.find((part) => NAMES[part].test(words(name))) ??
    parts.find((part) => NAMES[part].test(heading.replace(UNIT_WORDS, "")));
  const pick = (part: Part, isLike?: (column: Column) => boolean): Column[] => {
    const named = columns.filter((column) => partOf(column) === part);
    const found = named.length > 0 ? named : columns.filter((column) => !partOf(column) && isLike?.(column));
    const reflections = found.filter(({ name }) => !BESIDE.test(name));
    return (reflections.length > 0 ? reflections : found).map(withUnit);
  };
  return {
    magnitude: pick("magnitude", ({ name, unit }) => plainUnit(unit) === "db" || /^\|.*\|/.test(name)),
    phase: pick("phase", ({ name, unit }) => /^angle/i.test(name) || /^(?:deg|rad)$/.test(plainUnit(unit))),
    real: pick("real"),
    imaginary: pick("imaginary"),
    complex: pick("complex", ({ cells }) => cells.some((cell) => /^[\d\s().,e+*-]*\d\*?[ij]\)?$/.test(cell))),
  };
}

/** What is left of a column's name without the words for its quantity and unit: the state that it belongs to. */
export function stateLabel({ name }: Column): string {
  const known = new RegExp([...Object.values(NAMES), UNIT_WORDS].map(({ source }) => source).join("|"), "gi");
  return words(name)
    .replace(known, "")
    .replace(/(?<![\p{L}\d])-(?=\.?\d)/gu, "minus")
    .replace(/[^\p{L}\d.]/gu, "")
    .toLowerCase();
}
