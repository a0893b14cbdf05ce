import { excerpt } from "@xlirs/formats";
import { childKey, type Entry } from "../entries/entry.js";
import { findKey, formOf, itemKey, type ListShape, type Shape } from "../entries/shape.js";
import { unknownKey } from "../entries/unknown-key.js";
import { refuser, type Origin } from "../error.js";
import { SCENARIO } from "../keys/scenario-keys.js";
import { findName } from "../spelling.js";
import { asList } from "./one-or-several.js";

/** A dotted key, followed through the scenario's shape. */
export interface KeyPath {
  /** The canonical spelling, such as `user.position.x`. */
  readonly key: string;
  /** At each level, the name in a mapping or the index in a list. */
  readonly steps: readonly (string | number)[];
  /** The shape of the value at the end. */
  readonly shape: Shape;
}

// One step of a path, with what the scenario has there.
interface Place {
  readonly key: string;
  readonly shape: Shape;
  readonly current: Entry | undefined;
}

/** Follows a dotted key in any letter case. `position[0]` is `position.0`, and `walls.+` is one past the last wall. */
export function resolveKey(root: Entry, typed: string, origin: Origin): KeyPath {
  let place: Place = { key: "", shape: SCENARIO.shape, current: root };
  const steps: (string | number)[] = [];
  const parts = typed.replace(/\[(\d+)\]/g, ".$1").split(".");
  while (parts.length > 0) {
    const part = parts.splice(0, partsInName(place, parts)).join(".");
    const [step, next] = itemStep(place, part, origin) ?? keyStep(place, part, origin);
    steps.push(step);
    place = next;
  }
  return { key: place.key, steps, shape: place.shape };
}

// An item's name may itself have dots, as "room 2.1" has.
function partsInName({ shape, current }: Place, parts: readonly string[]): number {
  const list = formOf(shape, "list");
  const dotted = list?.named && current ? namesOf(list, current).filter((name) => name.includes(".")) : [];
  const spelt = (name: string): number => {
    const count = name.split(".").length;
    return findName(parts.slice(0, count).join("."), [name]) ? count : 1;
  };
  return Math.max(1, ...dotted.map(spelt));
}

function keyStep({ key, shape, current }: Place, part: string, origin: Origin): [string, Place] {
  const [group, list] = [formOf(shape, "group"), formOf(shape, "list")];
  const found = findKey(group, part, current?.keys);
  // Only a key that starts a mapping, such as `file`, may take the place of a whole list.
  if (list && !list.axes && current?.items && found?.[1].missing === undefined) {
    const names = list.named ? namesOf(list, current).slice(0, 8) : [];
    const choices = [...names, `a number from 0 to ${current.items.length - 1}`].join(", ");
    refuser(key, origin)(`has no item "${excerpt(part)}"; expected ${choices}, or + to add one`);
  }
  if (!found) throw unknownKey(part, key, [...(list?.axes?.flat() ?? []), ...Object.keys(group?.keys ?? {})], origin);
  const [name, inner] = found;
  const child = current && !key ? asList(current, name) : current?.keys?.[name];
  return [name, { key: childKey(key, name), shape: inner.shape, current: child }];
}

function itemStep({ key, shape, current }: Place, part: string, origin: Origin): [number, Place] | undefined {
  const list = formOf(shape, "list");
  if (!list) return undefined;
  const counted = /^\d+$/.test(part) ? Number(part) : undefined;
  const to = (index: number, itsKey: string): [number, Place] => [
    index,
    { key: itsKey, shape: list.item, current: current?.items?.[index] },
  ];
  if (list.axes) {
    const index = counted ?? list.axes.findIndex((axis) => findName(part, axis));
    return index >= 0 && index < list.axes.length ? to(index, itemKey(shape, key, index)) : undefined;
  }
  if (counted !== undefined || part === "+") {
    if (current && !current.items) refuser(key, origin)("is not written as a list here, so it has no items to set");
    const index = counted ?? current?.items?.length ?? 0;
    return to(index, childKey(key, index));
  }
  const names = list.named && current ? namesOf(list, current) : [];
  const name = findName(part, names);
  return name === undefined ? undefined : to(names.indexOf(name), childKey(key, name));
}

function namesOf({ named }: ListShape, { items = [] }: Entry): string[] {
  return items.map(({ keys }, index) => keys?.name?.text ?? `${named}${index}`);
}
