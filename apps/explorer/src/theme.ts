import { find } from "./dom.js";
import { createSignal, type Signal } from "./signal.js";

/** The page's colours. */
export interface Theme {
  readonly name: () => "light" | "dark";
  readonly changed: Signal<void>;
}

const KEY = "xlirs-theme";

// A cookie holds across the ports that `xlirs explore` picks, but a page from disk has only localStorage.
const isServed = location.protocol !== "file:";

// Either throws where the browser blocks storage; a choice then lasts as long as the page.
function recall(): string | null | undefined {
  try {
    return isServed ? new RegExp(`${KEY}=(\\w*)`).exec(document.cookie)?.[1] : localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

function remember(choice: string): void {
  try {
    if (isServed) document.cookie = `${KEY}=${choice}; max-age=${365 * 86_400}; samesite=strict`;
    else localStorage.setItem(KEY, choice);
  } catch {
    return;
  }
}

/** Follows the system's theme unless the button has chosen the other, which is remembered. */
export function createTheme(): Theme {
  const [button, system, changed] = [find("#theme"), matchMedia("(prefers-color-scheme: dark)"), createSignal()];
  let choice = recall();
  const isDark = (): boolean => (choice ? choice === "dark" : system.matches);
  const name = (): "light" | "dark" => (isDark() ? "dark" : "light");
  const show = (): void => {
    document.documentElement.dataset.theme = name();
    button.textContent = isDark() ? "Light" : "Dark";
    button.title = `Switch to the ${isDark() ? "light" : "dark"} theme`;
    changed.emit();
  };
  button.addEventListener("click", () => {
    choice = isDark() !== system.matches ? "" : isDark() ? "light" : "dark";
    remember(choice);
    show();
  });
  system.addEventListener("change", show);
  show();
  return { name, changed };
}
