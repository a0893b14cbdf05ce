import { withSelected, type Change } from "./change.js";
import { createSignal, type Signal } from "./signal.js";
import { idOf, type Thing } from "./things.js";

/** The scene and the selection that the page shows, for its parts to follow. */
export interface Display {
  readonly select: (thing: Thing | null) => void;
  /** For what computes: the scene, or the user or surface that the figures are for, is another. */
  readonly subjectChanged: Signal<Change>;
  /** For what draws: after each of those, and after any change of selection. */
  readonly changed: Signal<Change>;
}

/** A display, and the function that shows on it a change made from the one before. */
export function createDisplay(): [Display, show: (changeFrom: (before?: Change) => Change) => void] {
  const [subjectChanged, changed] = [createSignal<Change>(), createSignal<Change>()];
  let shown: Change | undefined;
  const show = (change: Change): void => {
    const isSame = shown?.scene === change.scene && shown.user === change.user && shown.surface === change.surface;
    shown = change;
    if (!isSame) subjectChanged.emit(change);
    changed.emit(change);
  };
  const select = (thing: Thing | null): void => {
    if (shown && idOf(thing) !== idOf(shown.selected)) show(withSelected(shown, thing));
  };
  return [{ select, subjectChanged, changed }, (changeFrom) => show(changeFrom(shown))];
}
