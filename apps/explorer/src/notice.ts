import { find } from "./dom.js";
import { afterPause } from "./signal.js";

/** Shows a passing message. */
export type Notify = (message: string) => void;

export function createNotice(): Notify {
  const notice = find("#notice");
  const clearSoon = afterPause(10_000, () => notice.replaceChildren());
  return (message) => {
    if (notice.textContent !== message) notice.textContent = message;
    clearSoon();
  };
}
