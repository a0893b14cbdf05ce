import { excerpt, ScenarioError, type Origin } from "./error.js";
import { SCENARIO_SHAPE } from "./keys.js";
import { childKey } from "./setting.js";
import { formOf, type Shape } from "./shape.js";
import { findName, nearestName } from "./spelling.js";

/** A dotted key, followed through the scenario's shape. */
export interface KeyPath {
  /** The canonical spelling, such as `user.position.x`. */
  readonly key: string;
  /** At each level, the name in a mapping or the index in a list. */
  readonly steps: readonly (string | number)[];
  /** The shape of the value at the end. */
  readonly shape: Shape;
}

/** The canonical key of a list's item: by its axis where it has one. */
export function itemKey(shape: Shape, parent: string, index: number): string {
  return childKey(parent, formOf(shape, "list")?.axes?.[index][0] ?? index);
}

/** Follows a dotted key in any letter case. `position[0]` is `position.0`. */
export function resolveKey(typed: string, origin: Origin): KeyPath {
  let [key, shape]: [string, Shape] = ["", SCENARIO_SHAPE];
  const steps: (string | number)[] = [];
  for (const part of typed.replace(/\[(\d+)\]/g, ".$1").split(".")) {
    const [group, list] = [formOf(shape, "group"), formOf(shape, "list")];
    const name = group && findName(part, Object.keys(group.keys));
    const index = /^\d+$/.test(part) ? Number(part) : (list?.axes?.findIndex((axis) => findName(part, axis)) ?? -1);
    if (group && name) {
      [key, shape] = [childKey(key, name), group.keys[name].shape];
      steps.push(name);
    } else if (list && index >= 0 && index < (list.axes?.length ?? list.maxLength ?? 0)) {
      [key, shape] = [itemKey(shape, key, index), list.item];
      steps.push(index);
    } else {
      throw unknownKey(part, key, [...(list?.axes?.flat() ?? []), ...Object.keys(group?.keys ?? {})], origin);
    }
  }
  return { key, steps, shape };
}

/** The error for a name that is none of the `names` under `parent`, with the likeliest fix. */
export function unknownKey(typed: string, parent: string, names: readonly string[], origin: Origin): ScenarioError {
  const key = childKey(parent, excerpt(typed));
  return new ScenarioError(`${key || '""'} is not a known key${advice(typed, parent, names, origin)}`, origin, key);
}

function advice(typed: string, parent: string, names: readonly string[], origin: Origin): string {
  if (/^\w+:\S/.test(typed)) return "; put a space after the colon";
  if (/^[a-z]+\.[a-z]/i.test(typed)) return "; in a file, write each part of a dotted key on its own, indented line";
  const elsewhere = homes(typed, SCENARIO_SHAPE, "");
  const nearest = nearestName(typed, names);
  if (nearest && (elsewhere.length === 0 || nearest.length === typed.length)) return `; did you mean ${nearest}?`;
  if (elsewhere.length > 0) {
    return `; did you mean ${elsewhere.join(" or ")}?${origin.override || !origin.line ? "" : " Check the indentation"}`;
  }
  return names.length > 0 ? `; expected one of ${names.join(", ")}` : `; ${parent} has no part of that name`;
}

// The places where a key of this name belongs.
function homes(typed: string, shape: Shape, parent: string): string[] {
  return Object.entries(formOf(shape, "group")?.keys ?? {}).flatMap(([name, key]) =>
    findName(typed, [name]) ? [childKey(parent, name)] : homes(typed, key.shape, childKey(parent, name)),
  );
}
