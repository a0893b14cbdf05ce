import type { Change } from "../change.js";
import { find } from "../dom.js";
import type { Notify } from "../notice.js";
import type { Store } from "../store.js";
import { isRemovable, keyOf, nameOf } from "../things.js";
import { sentence } from "../wording.js";
import type { Actions } from "./gestures.js";

/** Selecting, changing and removing things. A refusal is shown as a notice, and a removal can be undone from one. */
export function createActions(store: Store, notify: Notify): Actions {
  let latest: Change;
  // The scene that the last removal left. Undoing that once it has changed again would lose the later change.
  let left: Change["scene"] | undefined;
  store.changed.listen((change) => {
    latest = change;
    if (!left || change.scene === left) return;
    left = undefined;
    notify("");
  });
  const edit: Actions["edit"] = (overrides, { timeStamp }) => {
    const refusal = store.edit(overrides, "scene", timeStamp);
    if (refusal) notify(`Not changed: ${refusal}.`);
    return refusal === null;
  };
  const remove: Actions["remove"] = (thing, event) => {
    const [{ scene, sketch }, before] = [latest, store.draft()];
    if (!isRemovable(scene, thing)) return notify(sentence("a scene needs its base station, a surface and a user"));
    store.select(null);
    if (!edit([{ key: keyOf(scene, thing), value: "null" }], event)) return store.select(thing);
    // What had the focus is gone, or now stands for another thing.
    find("#add-user").focus({ preventScroll: true });
    left = latest.scene;
    notify(`Removed ${nameOf(sketch, thing)}.`, () => store.load(before, "text"));
  };
  return { select: store.select, edit, remove };
}
