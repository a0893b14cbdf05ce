import type { Entry } from "../entries/entry.js";
import { formOf } from "../entries/shape.js";
import { refuser, type Origin } from "../error.js";
import { SCENARIO } from "../keys/scenario-keys.js";
import type { KeyPath } from "./key-path.js";

/** Each key that stands for a list of one, with that list's key: `user` and `users`, for one. */
export const ONE_AND_SEVERAL = Object.entries(formOf(SCENARIO.shape, "group")?.keys ?? {}).flatMap(
  ([one, { itemOf: several }]) => (several ? [{ one, several }] : []),
);

/** What a key of the scenario holds, with a lone `user` seen as the list `users`. */
export function asList(root: Entry, name: string): Entry | undefined {
  const pair = ONE_AND_SEVERAL.find(({ several }) => several === name);
  const lone = pair && root.keys?.[pair.one];
  return lone ? { key: name, origin: lone.origin, items: [{ ...lone, slot: 0 }] } : root.keys?.[name];
}

/**
 * The scenario and the steps with which an override reaches its item however it is written: `users.0` is a lone
 * `user`, `user` is the only item of `users`, and a second user turns `user` into a list.
 */
export function reconciled(root: Entry, steps: KeyPath["steps"], origin: Origin): [Entry, KeyPath["steps"]] {
  const [name, next] = steps;
  for (const { one, several } of steps.length > 1 ? ONE_AND_SEVERAL : []) {
    const [lone, list] = [root.keys?.[one], root.keys?.[several]];
    if (name === one && list) {
      if (list.items?.length === 1) return [root, [several, 0, ...steps.slice(1)]];
      const advice = list.items
        ? `name one, as in ${[several, 0, ...steps.slice(1)].join(".")}`
        : `set ${several}.KEY for all`;
      refuser(one, origin)(`is not in this scenario, which has ${several}; ${advice}`);
    }
    if (name === several && lone && typeof next === "number") {
      if (next === 0) return [root, [one, ...steps.slice(2)]];
      const keys = Object.entries(root.keys ?? {}).map(([key, entry]): [string, Entry] =>
        key === one ? [several, asList(root, several) ?? entry] : [key, entry],
      );
      return [{ ...root, keys: Object.fromEntries(keys) }, steps];
    }
  }
  return [root, steps];
}
