import { readTrace, type Column, type Trace } from "@xlirs/formats";
import { listHeadings, plainUnit, refuseHeader, type NamedTable } from "../columns.js";
import type { OpenFile } from "../source.js";
import { FREQUENCY } from "../stated-frequency.js";

/** What a column of a cell's table holds. */
export type Part = NonNullable<Trace["part"]> | "complex";

export type TraceColumn = Column & Trace;

/** A cell table's columns by their role. */
export interface StateColumns {
  readonly frequency?: TraceColumn;
  /** The parts of the reflection. */
  readonly values: readonly (readonly [Part, TraceColumn])[];
  /** Transmissions and conversions between modes. */
  readonly transmissions: readonly TraceColumn[];
  /** The real part of the port's reference impedance, which CST writes beside a reflection. */
  readonly impedance?: TraceColumn;
  /** Such as the state, a bias, the angle of incidence or a further result. */
  readonly others: readonly TraceColumn[];
}

export const STATE = /^state(?:[ _]?(?:number|no\.?|id|index|name))?$/i;
/** The names of the incident wave's angles. */
export const INCIDENCE = /(?<![a-z])(?:theta|phi|[θφ]|aoi|inc|inciden[a-z]*|scan|elevation|azimuth)(?![a-z])/i;

const REFERENCE = /ref\.? ?imp|^zref/i;
// HFSS's Z(1,1), Zo(Port1:1) and Gamma(Port1:1) are an impedance and a propagation constant. |S11|² is a power.
const NO_REFLECTION = /impedance|(?<![a-z])(?:[YZ](?:o|t|in)?|Gamma)\(\w+[,:]|(?<![a-z])[YZ][1-9],?[1-9]|vswr|\^ ?2|²/i;

/** Whether a name tells a cell table's header from a title. */
export function isKnown(name: string): boolean {
  const { part, parameter } = readTrace({ heading: name, name, unit: "" });
  return FREQUENCY.test(name) || STATE.test(name) || part !== undefined || parameter !== undefined;
}

function isTransmission({ parameter }: Trace): boolean {
  const [to, from] = [parameter?.to, parameter?.from].map((side) => `${side?.port}:${side?.mode}`.toLowerCase());
  return to !== from;
}

/** Sorts a table's columns. With `needsPhase`, a column named like an angle of incidence is the phase if no other is. */
export function sortColumns(from: NamedTable & OpenFile, needsPhase: boolean): StateColumns {
  const all = from.table.columns.map(readTrace);
  const frequency = frequencyColumn(from, all);
  const references = all.filter(({ name }) => REFERENCE.test(name));
  const rest = all.filter((column) => column !== frequency && !references.includes(column));
  const candidates = rest.filter(({ name }) => !STATE.test(name) && !NO_REFLECTION.test(name));
  const transmissions = candidates.filter(isTransmission);
  const angles = candidates.filter(
    (column) => !column.parameter && INCIDENCE.test(column.name) && !/phase/i.test(column.name),
  );
  const values = partsOf(candidates.filter((column) => !transmissions.includes(column) && !angles.includes(column)));
  if (needsPhase && values.length > 0 && values.every(([part]) => part === "magnitude")) {
    values.push(...partsOf(angles.filter(({ name }) => /^(?:theta|phi|[θφ])/i.test(name) && !/inc|scan/i.test(name))));
  }
  const others = rest.filter((column) => !transmissions.includes(column) && !values.some(([, one]) => one === column));
  return { frequency, values, transmissions, impedance: references.find(({ part }) => part !== "imaginary"), others };
}

// A table with no frequency gives states at the carrier, so a frequency under another name must not pass for a size.
function frequencyColumn(from: NamedTable, all: readonly TraceColumn[]): TraceColumn | undefined {
  const named = all.filter(({ name }) => FREQUENCY.test(name));
  const found =
    named.length > 0 ? named : all.filter(({ name, unit }) => /hz$/i.test(unit) || /fr[eé]q|hz\b/i.test(name));
  if (found.length > 1) refuseHeader(from, `the table has several columns for frequency: ${listHeadings(found)}`);
  return found[0];
}

/** The part that each column holds. A name decides, and failing any such name a unit: `S11 (dB)`, `S11 (deg)`. */
export function partsOf(columns: readonly TraceColumn[]): [Part, TraceColumn][] {
  const pick = (part: Part, isLike?: (column: Column) => boolean): [Part, TraceColumn][] => {
    const named = columns.filter((column) => column.part === part);
    const found = named.length > 0 ? named : columns.filter((column) => !column.part && isLike?.(column));
    return found.map((column) => [part, column]);
  };
  return [
    ...pick("magnitude", ({ name, unit }) => plainUnit(unit) === "db" || /^\|.*\|/.test(name)),
    ...pick("phase", ({ name, unit }) => /^angle/i.test(name) || /^(?:deg|rad)$/.test(plainUnit(unit))),
    ...pick("real"),
    ...pick("imaginary"),
    ...pick("complex", ({ cells }) => cells.some((cell) => /^[\d\s().,e+*-]*\d\*?[ij]\)?$/.test(cell))),
  ];
}
