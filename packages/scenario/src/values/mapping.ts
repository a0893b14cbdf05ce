import { refuseMissing } from "../entries/entry.js";
import type { GroupShape, Key } from "../entries/shape.js";
import type { Meaning, Value } from "./value.js";

/** The keys of one mapping, each declared whole: its shape, its description, and the option that it fills. */
export type Keys = Readonly<Record<string, Key & Value<unknown>>>;

type Field<K extends Keys, N extends keyof K> = K[N] extends { readonly field: infer F extends string } ? F : N;

type Needed = { readonly missing: string };

/** The options that a mapping fills. Those of keys that may be left out are optional. */
export type Options<K extends Keys> = { [N in keyof K as K[N] extends Needed ? Field<K, N> : never]: Meaning<K[N]> } & {
  [N in keyof K as K[N] extends Needed ? never : Field<K, N>]?: Meaning<K[N]>;
};

/** A mapping. The meaning of each key goes to the option of its name, or to its `field`. */
export function mapping<const K extends Keys>(keys: K, implied?: GroupShape["implied"]): Value<Options<K>> {
  const readers = new Map(Object.entries(keys).map(([name, { read, field = name }]) => [name, { read, field }]));
  const needed = Object.entries(keys).filter(([, { missing }]) => missing !== undefined);
  return {
    shape: [{ type: "group", keys, implied }],
    read: (entry, context) => {
      const given = entry.keys ?? {};
      for (const [name, key] of needed) {
        if (!given[name] && !key.excludes?.some((other) => given[other])) refuseMissing(entry, name, key.missing);
      }
      const options: Record<string, unknown> = {};
      for (const name in given) {
        const reader = readers.get(name);
        if (reader) options[reader.field] = reader.read(given[name], context, entry);
      }
      return options as Options<K>;
    },
  };
}

/** A mapping whose names are the user's own, each with its value as it is written. */
export const TEXT_BY_NAME: Value<Readonly<Record<string, string>>> = {
  shape: [{ type: "group", keys: {}, others: { shape: [{ type: "text" }], description: "" } }],
  read: ({ keys = {} }) => Object.fromEntries(Object.entries(keys).map(([name, { text = "" }]) => [name, text])),
};
