import type { Entry } from "../entries/entry.js";
import { ONE_AND_SEVERAL } from "../overrides/one-or-several.js";
import type { Scenario } from "../scene/scenario.js";
import type { Unit } from "../units/units.js";
import { renderInline } from "./render.js";

/** A value as a scenario writes it. */
export interface WrittenValue {
  /** On one line, as an override takes it. */
  readonly text: string;
  /** Of a single number, less any prefix: `m` for 22 mm, and `λ` for lambda/3. */
  readonly unit?: Unit;
}

/**
 * What a scenario, with its overrides, writes at a key in canonical spelling, with a list's items by number:
 * `surfaces.1.spacing.0`. `user` also stands for the first of `users`. Undefined where nothing is written there.
 */
export function writtenValue({ state: { entries } }: Scenario, key: string): WrittenValue | undefined {
  const [name, ...steps] = key.split(".");
  const several = ONE_AND_SEVERAL.find(({ one }) => one === name)?.several;
  let entry = entries.keys?.[name] ?? (several ? entries.keys?.[several]?.items?.[0] : undefined);
  for (const step of steps) entry = entry?.keys?.[step] ?? entry?.items?.[Number(step)];
  return entry && { text: renderInline(entry), unit: entry.quantity?.unit };
}

/**
 * What the text of `before` gives that `after`, made from it by overrides, no longer has, each as `key: value`: keys
 * that are gone, mappings that took another form, and lengths that went from λ to metres or back. A value that only
 * changed is not among them, and nor is a list's item that was removed whole.
 */
export function displacedValues(before: Scenario, after: Scenario): string[] {
  return displaced(before.state.entries, after.state.entries);
}

function displaced(before: Entry, after: Entry | undefined): string[] {
  if (before === after) return [];
  const { keys, items, quantity } = before;
  if (keys && after?.keys) {
    const isListed = (name: string): boolean =>
      ONE_AND_SEVERAL.some(({ one, several }) => one === name && after.keys?.[several]?.items);
    return Object.keys(keys).flatMap((name) => (isListed(name) ? [] : displaced(keys[name], after.keys?.[name])));
  }
  if (items && after?.items)
    return items.length === after.items.length ? items.flatMap((item, i) => displaced(item, after.items?.[i])) : [];
  const isInWavelengths = (entry: Entry): boolean => entry.quantity?.unit === "λ";
  const isRescaled = quantity && after?.quantity && isInWavelengths(before) !== isInWavelengths(after);
  return (!after || keys || isRescaled) && isFromText(before) ? [`${before.key}: ${renderInline(before)}`] : [];
}

function isFromText({ origin, keys = {}, items = [] }: Entry): boolean {
  return !origin.override || [...Object.values(keys), ...items].some(isFromText);
}
