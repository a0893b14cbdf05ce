import { blaming } from "./blame.js";
import { decodeSource } from "./decode.js";
import { excerpt, ScenarioError, type Origin, type Override } from "./error.js";
import { impliedItems, impliedKeys, type Whole } from "./implied.js";
import { resolveKey, type KeyPath } from "./key-path.js";
import { SCENARIO_SHAPE } from "./keys.js";
import { SCENARIO_LIMITS } from "./limits.js";
import { isNull, readSettings } from "./read-settings.js";
import { childKey, refuseSetting, singleSetting, type Setting } from "./setting.js";
import { formOf } from "./shape.js";
import { unquote } from "./spelling.js";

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
export function overrideValue({ key, shape }: KeyPath, value: string | number, origin: Origin): Setting | undefined {
  if (typeof value === "number") return singleSetting(shape, value, key, origin);
  const typed = decodeSource(String(value), `the value of ${key}`, SCENARIO_LIMITS.scenarioBytes).trim();
  if (isNull(typed)) return undefined;
  const text = unquote(typed);
  if (/^[[{]/.test(text)) return readSettings(text, shape, key, origin);
  // A shell may have taken the brackets from a point.
  if (formOf(shape, "list")?.axes?.length === 3 && text.includes(","))
    return readSettings(`[${text}]`, shape, key, origin);
  return singleSetting(shape, text, key, origin);
}

/** The settings with each override applied in turn. What does not change is shared with `root`. */
export function overrideSettings(root: Setting, overrides: readonly Override[]): Setting {
  let result = root;
  for (const { key, value } of overrides) {
    const origin = { override: { key, value } };
    const path = resolveKey(String(key), origin);
    const setting = overrideValue(path, value, origin);
    const whole = { root: result, current: result, key: "", shape: SCENARIO_SHAPE, origin };
    result = blaming(result, () => replace(whole, path.steps, setting)) ?? { key: "", origin, keys: {} };
  }
  return result;
}

function replace(whole: Whole, steps: KeyPath["steps"], value: Setting | undefined): Setting | undefined {
  if (steps.length === 0) return value;
  const { root, current, key, shape, origin } = whole;
  const [step, rest] = [steps[0], steps.slice(1)];
  const [group, list] = [formOf(shape, "group"), formOf(shape, "list")];
  if (!value && !current) return undefined;
  const below = { root, key: childKey(key, step), origin };
  if (typeof step === "string" && group) {
    const keys = impliedKeys(whole, group);
    const { shape: inner, excludes = [] } = group.keys[step];
    const child = replace({ ...below, current: keys[step], shape: inner }, rest, value);
    if (child) keys[step] = child;
    for (const name of child ? excludes : [step]) Reflect.deleteProperty(keys, name);
    // A complaint about the mapping as a whole is now the override's doing.
    return Object.keys(keys).length > 0 ? { key, origin: key ? origin : root.origin, keys } : undefined;
  }
  const [items, index] = [[...impliedItems(whole)], Number(step)];
  if (index >= items.length) refuseSetting(below, `does not exist: ${key} has ${items.length} items, counted from 0`);
  const child = replace({ ...below, current: items[index], shape: list?.item ?? [] }, rest, value);
  if (!child && list?.axes) refuseSetting(below, `cannot be removed alone; remove ${key}`);
  items.splice(index, 1, ...(child ? [child] : []));
  return items.length > 0 ? { key, origin, items } : undefined;
}
