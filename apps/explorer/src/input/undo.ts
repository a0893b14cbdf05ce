import { find } from "../dom.js";
import type { Notify } from "../notice.js";
import type { Store } from "../store.js";

// Characters of a value that a notice quotes.
const QUOTED = 120;

// The way through the history that a key asks for, if any.
function directionOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): -1 | 1 | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  // A layout without Latin letters has its shortcuts where a US one does.
  const letter = /^[ -~]$/.test(key) ? key.toUpperCase() : code.replace("Key", "");
  if (letter === "Z") return shiftKey ? 1 : -1;
  return letter === "Y" && !shiftKey ? 1 : undefined;
}

/** Undo and Redo: as buttons, as keys, and from the browser's own menu. It also tells what an edit took out of the text. */
export function connectUndo(store: Store, notify: Notify): void {
  const [undo, redo] = [find<HTMLButtonElement>("#undo"), find<HTMLButtonElement>("#redo")];
  const travel = (by: -1 | 1 | undefined, event: Event): void => {
    // What is typed in a control's box is not in the scenario until it is entered, so the box undoes that itself.
    if (!by || (event.target instanceof Element && event.target.matches("[data-typing]"))) return;
    event.preventDefault();
    notify("");
    store.travel(by);
  };
  undo.addEventListener("click", (event) => travel(-1, event));
  redo.addEventListener("click", (event) => travel(1, event));
  addEventListener("keydown", (event) => travel(directionOf(event), event));
  addEventListener("beforeinput", (event) => {
    if (event.inputType.startsWith("history")) travel(event.inputType === "historyUndo" ? -1 : 1, event);
  });
  store.draftChanged.listen(() => {
    const { steps, at } = store.history();
    [undo.disabled, redo.disabled] = [at === 0, at === steps.length - 1];
  });
  store.displaced.listen((values) => {
    const list = values.join("; ");
    notify(
      `That took “${list.length > QUOTED ? `${list.slice(0, QUOTED)}…` : list}” out of the text. Undo puts it back.`,
    );
  });
}
