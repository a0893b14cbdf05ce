import { find } from "./dom.js";
import { createSignal, type Signal } from "./signal.js";

/** The page's colours. */
export interface Theme {
  readonly name: () => "light" | "dark";
  readonly changed: Signal<void>;
}

/** Follows the system's theme until the button is pressed. */
export function createTheme(): Theme {
  const [button, system, changed] = [find("#theme"), matchMedia("(prefers-color-scheme: dark)"), createSignal()];
  let dark = system.matches;
  const name = (): "light" | "dark" => (dark ? "dark" : "light");
  const choose = (choice: boolean): void => {
    dark = choice;
    document.documentElement.dataset.theme = name();
    button.textContent = dark ? "Light" : "Dark";
    button.title = `Switch to the ${dark ? "light" : "dark"} theme`;
    changed.emit();
  };
  button.addEventListener("click", () => choose(!dark));
  system.addEventListener("change", () => choose(system.matches));
  choose(dark);
  return { name, changed };
}
