import type { Entry } from "../entries/entry.js";
import { formOf, type Form, type GroupShape, type Key, type Shape } from "../entries/shape.js";
import type { NamedFiles } from "./named-files.js";

/** What a value may depend on beside its own text. */
export interface Context {
  readonly root: Entry;
  /** In metres, for lengths in λ. */
  readonly wavelength: number;
  readonly files: NamedFiles;
}

/** A kind of value: how it may be written, and what it then means in SI units and linear ratios. */
export interface Value<T> {
  readonly shape: Shape;
  /** `entry` has been checked against `shape`. `owner` is the mapping or list that holds it. */
  readonly read: (entry: Entry, context: Context, owner: Entry) => T;
}

/** What a {@link Value} reads as. */
export type Meaning<V> = V extends Value<infer T> ? T : never;

/** The same value, with its meaning taken one step further. */
export function converted<A, B>(
  { shape, read }: Value<A>,
  convert: (meaning: A, entry: Entry, context: Context, owner: Entry) => B,
): Value<B> {
  return { shape, read: (entry, context, owner) => convert(read(entry, context, owner), entry, context, owner) };
}

/** A value that may be written in any of these ways. Mappings among them are told apart by their keys. */
export function either<const V extends readonly Value<unknown>[]>(...ways: V): Value<Meaning<V[number]>> {
  const forms = ways.flatMap(({ shape }) => shape);
  const groups = forms.filter((form) => form.type === "group");
  return {
    shape: groups.length > 1 ? [...forms.filter((form) => form.type !== "group"), merged(groups)] : forms,
    read: (entry, context, owner) => {
      const way = ways.find(({ shape }) => fits(shape, entry)) ?? ways[0];
      return way.read(entry, context, owner) as Meaning<V[number]>;
    },
  };
}

function fits(shape: Shape, { quantity, items, keys }: Entry): boolean {
  if (!keys) {
    const type: Form["type"] = quantity ? "number" : items ? "list" : "text";
    return formOf(shape, type) !== undefined;
  }
  const group = formOf(shape, "group");
  return group !== undefined && Object.keys(keys).every((name) => name in group.keys);
}

// Two keys exclude each other where no one mapping has both.
function merged(groups: readonly GroupShape[]): GroupShape {
  const all = Object.fromEntries(groups.flatMap(({ keys }) => Object.entries(keys)));
  const keys = Object.entries(all).map(([name, key]): [string, Key] => {
    const rivals = Object.keys(all).filter((other) => !groups.some(({ keys }) => name in keys && other in keys));
    return [name, { ...key, excludes: [...(key.excludes ?? []), ...rivals] }];
  });
  return { type: "group", keys: Object.fromEntries(keys), implied: groups.find(({ implied }) => implied)?.implied };
}
