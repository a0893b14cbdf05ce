import { refuser, type Origin } from "../error.js";
import type { Quantity } from "../units/units.js";

/** Where a value stands in a scenario's text, as offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** The start and end of its key, where it has one. */
  readonly key?: readonly [number, number];
  /** Laid out by indentation, not in brackets. */
  readonly block?: boolean;
}

/** A checked value with its place: a single value (`text`), a list (`items`) or a mapping (`keys`). Plain data. */
export interface Entry {
  /** The canonical dotted key; "" for the whole scenario. */
  readonly key: string;
  readonly origin: Origin;
  readonly span?: Span;
  /** Its place in a list of the scenario's text, so that an edit can tell which items came and went. */
  readonly slot?: number;
  readonly text?: string;
  /** The text names a file. */
  readonly path?: boolean;
  readonly quantity?: Quantity;
  readonly items?: readonly Entry[];
  readonly keys?: Readonly<Record<string, Entry>>;
}

/** The dotted key of a child. */
export function childKey(parent: string, name: string | number): string {
  return parent ? `${parent}.${name}` : String(name);
}

/** Throws a `ScenarioError` about an entry. `problem` follows its key. */
export function refuseEntry({ key, origin }: Pick<Entry, "key" | "origin">, problem: string): never {
  return refuser(key, origin)(problem);
}

/** Throws for a key that a mapping lacks. `advice` words what would do. */
export function refuseMissing({ key, origin }: Entry, name: string, advice = ""): never {
  return refuser(childKey(key, name), origin)(advice ? `is missing; ${advice}` : "is missing");
}

/** The child of a mapping that has to be there. */
export function need(parent: Entry, name: string, advice = ""): Entry {
  return parent.keys?.[name] ?? refuseMissing(parent, name, advice);
}
