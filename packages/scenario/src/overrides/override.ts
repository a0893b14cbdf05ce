import { excerpt, unquote } from "@xlirs/formats";
import { blaming } from "../entries/blame.js";
import { childKey, refuseEntry, type Entry } from "../entries/entry.js";
import { isNull, readEntries } from "../entries/read-entries.js";
import { formOf, type GroupShape, type ListShape } from "../entries/shape.js";
import { singleEntry } from "../entries/single-entry.js";
import { ScenarioError, type Origin, type Override } from "../error.js";
import { decodeSource } from "../files/decode.js";
import { SCENARIO } from "../keys/scenario-keys.js";
import { SCENARIO_LIMITS } from "../limits.js";
import { impliedItems, impliedKeys, type Whole } from "./implied.js";
import { resolveKey, type KeyPath } from "./key-path.js";
import { reconciled } from "./one-or-several.js";

type Steps = KeyPath["steps"];

/** Splits `key=value` at its first `=`. The key and the value are checked when the override is applied. */
export function parseOverride(text: string): Override {
  // The Windows command prompt passes single quotes on.
  const [, key, value] = /^([^=]*)=(.*)$/s.exec(unquote(String(text).trim())) ?? [];
  if (!key?.trim()) {
    throw new ScenarioError(`expected KEY=VALUE, such as frequency=28GHz, but found "${excerpt(String(text))}"`);
  }
  return { key: key.trim(), value: value.trim() };
}

/** The checked value that an override gives its key, or undefined where it removes the key. */
export function overrideValue({ key, shape }: KeyPath, value: string | number, origin: Origin): Entry | undefined {
  if (typeof value === "number") return singleEntry(shape, value, key, origin);
  const typed = decodeSource(String(value), `the value of ${key}`, SCENARIO_LIMITS.scenarioBytes).trim();
  if (isNull(typed)) return undefined;
  const text = unquote(typed);
  if (/^[[{]/.test(text)) return readEntries(text, shape, key, origin);
  // A shell may have taken the brackets from a point.
  if (formOf(shape, "list")?.axes && !formOf(shape, "number") && text.includes(","))
    return readEntries(`[${text}]`, shape, key, origin);
  return singleEntry(shape, text, key, origin);
}

/** The entries with each override applied in turn. What does not change is shared with `root`. */
export function overrideEntries(root: Entry, overrides: readonly Override[]): Entry {
  let result = root;
  for (const { key, value } of overrides) {
    const origin = { override: { key, value } };
    const path = resolveKey(result, String(key), origin);
    const entry = overrideValue(path, value, origin);
    const [current, steps] = reconciled(result, path.steps, origin);
    const whole = { root: current, owner: current, current, key: "", shape: SCENARIO.shape, origin };
    result = blaming(current, SCENARIO.shape, () => replace(whole, steps, entry)) ?? { key: "", origin, keys: {} };
  }
  return result;
}

function replace(whole: Whole, steps: Steps, value: Entry | undefined): Entry | undefined {
  if (steps.length === 0) return value;
  if (!value && !whole.current) return undefined;
  const [group, list] = [formOf(whole.shape, "group"), formOf(whole.shape, "list")];
  if (typeof steps[0] === "string") return group && replaceKey(whole, group, steps, value);
  return list && replaceItem(whole, list, steps, value);
}

function replaceKey(whole: Whole, group: GroupShape, steps: Steps, value: Entry | undefined): Entry | undefined {
  const { root, key, origin } = whole;
  const [name, keys] = [String(steps[0]), impliedKeys(whole, group)];
  const { shape, excludes = [] } = group.others ?? group.keys[name];
  // A complaint about the mapping as a whole is now the override's doing.
  const owner = { key, origin: key ? origin : root.origin, keys };
  const child = replace(
    { root, owner, current: keys[name], key: childKey(key, name), shape, origin },
    steps.slice(1),
    value,
  );
  if (child) keys[name] = child;
  for (const gone of child ? excludes : [name]) if (gone in keys) Reflect.deleteProperty(keys, gone);
  return Object.keys(keys).length > 0 ? owner : undefined;
}

function replaceItem(whole: Whole, list: ListShape, steps: Steps, value: Entry | undefined): Entry | undefined {
  const { root, key, origin } = whole;
  const [index, rest, items] = [Number(steps[0]), steps.slice(1), [...impliedItems(whole)]];
  const owner = { key, origin, items };
  const below = { root, owner, current: items.at(index), key: childKey(key, index), shape: list.item, origin };
  if (index >= items.length) {
    const adds = index === items.length && value && rest.length === 0;
    const count = `${items.length} ${items.length === 1 ? "item" : "items"}`;
    if (!adds)
      refuseEntry(
        below,
        `does not exist: ${key} has ${count}, counted from 0; to add one, give ${key}.+ a whole value`,
      );
    if (index === list.maxLength) refuseEntry(whole, `takes at most ${list.maxLength} items`);
  }
  // An item that loses its last key stays, to be refused for what it lacks.
  const child = replace(below, rest, value) ?? (rest.length > 0 ? { key: below.key, origin, keys: {} } : undefined);
  if (!child && list.axes) refuseEntry(below, `cannot be removed alone; remove ${key}`);
  items.splice(index, 1, ...(child ? [{ ...child, slot: below.current?.slot }] : []));
  return items.length > 0 ? owner : undefined;
}
