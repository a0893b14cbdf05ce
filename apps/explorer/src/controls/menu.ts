import type { Scene } from "@xlirs/channel";
import type { Override } from "@xlirs/scenario";
import { html } from "../dom.js";
import type { Written } from "../lattice.js";
import type { Input } from "./inputs.js";

interface MenuOptions {
  /** Each choice's value, by its label. */
  readonly choices: Readonly<Record<string, string>>;
  /** The current choice's value, or else a label for what the scenario has. */
  readonly read: (scene: Scene) => string;
  /** Every key that a choice sets or displaces. */
  readonly keys: readonly string[];
  /** By default the value goes to the first key, and the others are removed. */
  readonly write?: (value: string, scene: Scene, written: Written) => Override[];
}

/** A menu. Going back to a choice puts back what the text had for it, so one that only the text can give stays on offer. */
export function menu(label: string, { choices, read, keys, write }: MenuOptions): Input {
  const byDefault = (value: string): Override[] => keys.map((key, k) => ({ key, value: k === 0 ? value : "null" }));
  return (submit, { written, leftChoices }) => {
    const other = html("option");
    const options = Object.entries(choices).map(([text, value]) => html("option", { value }, text));
    const element = html("select", { "aria-label": label }, other, ...options);
    const left = (): Map<string, Override[]> => leftChoices(keys[0]);
    let current: Scene | undefined;
    element.addEventListener("change", (event) => {
      if (!current) return;
      const [from, to] = [read(current), element.value];
      left().set(
        from,
        keys.map((key) => ({ key, value: written(key)?.text ?? "null" })),
      );
      if (!submit(left().get(to) ?? (write ?? byDefault)(to, current, written), event)) element.value = from;
    });
    const show = (scene: Scene): void => {
      current = scene;
      const value = read(scene);
      const own = [...left().keys(), value].findLast((each) => !Object.values(choices).includes(each)) ?? "";
      if (other.text !== own) other.value = other.text = own;
      other.toggleAttribute("hidden", !own);
      other.toggleAttribute("disabled", !own);
      if (element.value !== value) element.value = value;
    };
    return { element, show };
  };
}
