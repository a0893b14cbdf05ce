import type { Change } from "../change.js";
import { find } from "../dom.js";
import type { Notify } from "../notice.js";
import type { Store } from "../store.js";
import { isRemovable, keyOf, nameOf } from "../things.js";
import { sentence } from "../wording.js";
import type { Actions } from "./gestures.js";

/** Selecting, changing and removing things. A refusal is shown as a notice. */
export function createActions(store: Store, notify: Notify): Actions {
  let latest: Change;
  store.changed.listen((change) => (latest = change));
  const edit: Actions["edit"] = (overrides, { timeStamp }, gesture) => {
    const refusal = store.edit(overrides, { cause: "scene", time: timeStamp, gesture });
    if (refusal) notify(`Not changed: ${refusal}.`);
    return refusal === null;
  };
  const remove: Actions["remove"] = (thing, event) => {
    const { scene, sketch } = latest;
    if (!isRemovable(scene, thing)) return notify(sentence("a scene needs its base station, a surface and a user"));
    store.select(null);
    if (!edit([{ key: keyOf(scene, thing), value: "null" }], event)) return store.select(thing);
    // What had the focus is gone, or now stands for another thing.
    find("#add-user").focus({ preventScroll: true });
    notify(`Removed ${nameOf(sketch, thing)}. Undo puts it back.`);
  };
  return { select: store.select, edit, remove };
}
