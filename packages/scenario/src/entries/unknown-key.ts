import { excerpt } from "@xlirs/formats";
import { ScenarioError, type Origin } from "../error.js";
import { SCENARIO } from "../keys/scenario-keys.js";
import { findName, nearestName } from "../spelling.js";
import { childKey } from "./entry.js";
import { formOf, type Shape } from "./shape.js";

/** The error for a name that is none of the `names` under `parent`, with the likeliest fix. */
export function unknownKey(typed: string, parent: string, names: readonly string[], origin: Origin): ScenarioError {
  const key = childKey(parent, excerpt(typed));
  return new ScenarioError(`${key || '""'} is not a known key${advice(typed, parent, names, origin)}`, origin, key);
}

function advice(typed: string, parent: string, names: readonly string[], origin: Origin): string {
  if (/^\w+:\S/.test(typed)) return "; put a space after the colon";
  if (/^[a-z]+\.[a-z]/i.test(typed)) return "; in a file, write each part of a dotted key on its own, indented line";
  const elsewhere = homes(typed, SCENARIO.shape, "");
  const nearest = nearestName(typed, names);
  const guesses = nearest ? [nearest, ...elsewhere] : elsewhere;
  const indented = elsewhere.length > 0 && origin.line && !origin.override;
  if (guesses.length > 0) return `; did you mean ${guesses.join(" or ")}?${indented ? " Check the indentation" : ""}`;
  return names.length > 0 ? `; expected one of ${names.join(", ")}` : `; ${parent} has no part of that name`;
}

// The places where a key of this name belongs.
function homes(typed: string, shape: Shape, parent: string): string[] {
  const list = formOf(shape, "list");
  // Lists of users and surfaces would only repeat the keys of a lone one.
  if (list?.named) return [];
  if (list && shape.length === 1) return homes(typed, list.item, childKey(parent, 0));
  return Object.entries(formOf(shape, "group")?.keys ?? {}).flatMap(([name, key]) =>
    findName(typed, [name]) ? [childKey(parent, name)] : homes(typed, key.shape, childKey(parent, name)),
  );
}
