import { childKey, refuseEntry, type Entry } from "../entries/entry.js";
import { singleEntry } from "../entries/single-entry.js";
import { formOf, itemKey, type GroupShape, type Shape } from "../entries/shape.js";
import type { Origin } from "../error.js";

/** A value of which an override sets one part. */
export interface Whole {
  readonly root: Entry;
  /** The mapping or list that holds it. */
  readonly owner: Entry;
  /** What the scenario has at `key`, if anything. */
  readonly current: Entry | undefined;
  readonly key: string;
  readonly shape: Shape;
  readonly origin: Origin;
}

/** The value as a full list: as it is written, or else as the rest of the scenario implies it. */
export function impliedItems(whole: Whole): readonly Entry[] {
  const { root, owner, current, key, shape, origin } = whole;
  const list = formOf(shape, "list");
  if (!list?.axes) return current?.items ?? [];
  if (current?.items?.length === list.axes.length) return current.items;
  const single = current?.items?.[0] ?? current;
  if (single?.quantity) return [single, single];
  const values = list.implied?.(root, owner) ?? refuseEntry(whole, "is missing, so set the whole of it");
  return values.map((value, i) => singleEntry(list.item, value, itemKey(shape, key, i), origin));
}

/** The value as a mapping. A position in coordinates, for one, becomes its distance and angles. */
export function impliedKeys({ root, current, key, origin }: Whole, group: GroupShape): Record<string, Entry> {
  if (!current || current.keys || !group.implied) return { ...current?.keys };
  const parts = Object.entries(group.implied(root, current));
  return Object.fromEntries(
    parts.map(([name, value]) => [name, singleEntry(group.keys[name].shape, value, childKey(key, name), origin)]),
  );
}
