import { find, html } from "./dom.js";
import { afterPause } from "./signal.js";

/** Shows a passing message, with a button where what it tells of can be undone. */
export type Notify = (message: string, undo?: () => void) => void;

export function createNotice(): Notify {
  const notice = find("#notice");
  const clear = (): void => notice.replaceChildren();
  const clearSoon = afterPause(8000, clear);
  return (message, undo) => {
    notice.textContent = message;
    clearSoon();
    if (!undo) return;
    const button = html("button", {}, "Undo");
    for (const action of [clear, undo]) button.addEventListener("click", action);
    notice.append(" ", button);
  };
}
