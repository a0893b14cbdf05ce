import { ArgumentError } from "@xlirs/geometry/checks";
import { ScenarioError } from "../error.js";
import { childKey, type Entry } from "./entry.js";
import { formOf, type Shape } from "./shape.js";

/**
 * Runs `work`, and turns a complaint about one of the options that `entry` filled into one about the scenario's own
 * key and line.
 */
export function blaming<T>(entry: Entry, shape: Shape, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ArgumentError) || error instanceof ScenarioError) throw error;
    if (!error.key) throw new ScenarioError(error.message, entry.origin, entry.key);
    const { key, origin } = culprit(entry, shape, error.key.split(/[.[\]]+/).filter(Boolean));
    throw new ScenarioError(`${key} ${error.problem}`, origin, key);
  }
}

// Follows the fields as far as the scenario spells them out. What is left is a default, or comes from a file or a grid.
function culprit(entry: Entry, shape: Shape, fields: readonly string[]): Pick<Entry, "key" | "origin"> {
  if (fields.length === 0) return entry;
  const [field, ...rest] = fields;
  const [item, list] = [entry.items?.[Number(field)], formOf(shape, "list")];
  if (item && list) return culprit(item, list.item, rest);
  for (const [name, key] of Object.entries(formOf(shape, "group")?.keys ?? {})) {
    const child = entry.keys?.[name];
    if (child && field === key.itemOf) return culprit(child, key.shape, rest.slice(1));
    if (child && (field === name || field === key.field)) return culprit(child, key.shape, rest);
    // A scene with one user calls it `user`, even where the scenario has a list.
    const several = field === name && key.itemOf && entry.keys?.[key.itemOf];
    if (several) return culprit(entry, shape, [key.itemOf, ...(several.items ? ["0"] : []), ...rest]);
  }
  // The keys beside a file or a grid stand for those of each item.
  if (entry.keys?.[rest[0]] && /^\d+$/.test(field)) return culprit(entry, shape, rest);
  return { key: childKey(entry.key, fields.join(".")), origin: entry.origin };
}
