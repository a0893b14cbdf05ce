import type { Scene } from "@xlirs/channel";
import type { Override } from "@xlirs/scenario";
import { html, withAttributes } from "../dom.js";

/** Sends overrides to the scenario, and says whether it took them. */
export type Submit = (overrides: readonly Override[], event: Event) => boolean;

/** One input, which shows a part of the scene and changes it. */
export type Input = (submit: Submit) => { readonly element: HTMLElement; readonly show: (scene: Scene) => void };

/**
 * A box for the value of one key, typed as in a scenario, so it takes any unit. Where `absent` says what it means to have
 * no value, emptying the box removes the key.
 */
export function textBox(label: string, key: string, read: (scene: Scene) => string, absent?: string): Input {
  return (submit) => {
    const element = html("input", {
      type: "text",
      name: key,
      "aria-label": label,
      title: label,
      spellcheck: "false",
      autocapitalize: "off",
      ...(absent && { placeholder: absent }),
    });
    let shown = "";
    element.addEventListener("change", (event) => {
      const isEmpty = element.value.trim() === "";
      const taken = (isEmpty && !absent) || submit([{ key, value: isEmpty ? "null" : element.value }], event);
      if (taken) element.value = shown;
      element.ariaInvalid = String(!taken);
    });
    const show = (scene: Scene): void => {
      shown = read(scene);
      if (element.value !== shown) element.value = shown;
      if (element.ariaInvalid === "true") element.ariaInvalid = "false";
    };
    return { element, show };
  };
}

interface SliderOptions {
  readonly range: readonly [least: number, most: number];
  readonly read: (scene: Scene) => number;
  readonly describe: (scene: Scene) => string;
  /** `start` is the scene as it was before the slider took over. */
  readonly write: (value: number, start: Scene) => Override[];
}

/** A slider with a logarithmic scale. */
export function logSlider(label: string, { range, read, describe, write }: SliderOptions): Input {
  return (submit) => {
    const [min, max] = range.map((end) => Math.round(100 * Math.log10(end)));
    const element = html("input", { type: "range", min, max, "aria-label": label });
    let start: Scene | undefined;
    let sliding = false;
    element.addEventListener("input", (event) => {
      sliding = true;
      if (start) submit(write(10 ** (element.valueAsNumber / 100), start), event);
      sliding = false;
    });
    const show = (scene: Scene): void => {
      withAttributes(element, { "aria-valuetext": describe(scene) });
      // Rounding would pull the thumb back, and a surface shrunk to one element would forget its shape.
      if (sliding) return;
      start = scene;
      const place = Math.round(100 * Math.log10(read(scene)));
      if (element.valueAsNumber !== place) element.valueAsNumber = place;
    };
    return { element, show };
  };
}

/** A menu. Where `read` gives none of the choices' values, that text is shown as the current choice. */
export function menu(
  label: string,
  choices: Readonly<Record<string, string>>,
  read: (scene: Scene) => string,
  write: (value: string, scene: Scene) => Override[],
): Input {
  return (submit) => {
    const other = html("option", { value: "", hidden: "" });
    const options = Object.entries(choices).map(([text, value]) => html("option", { value }, text));
    const element = html("select", { "aria-label": label }, other, ...options);
    let shown = "";
    let current: Scene | undefined;
    element.addEventListener("change", (event) => {
      if (current && !submit(write(element.value, current), event)) element.value = shown;
    });
    const show = (scene: Scene): void => {
      current = scene;
      const value = read(scene);
      shown = Object.values(choices).includes(value) ? value : "";
      if (!shown && other.textContent !== value) other.textContent = value;
      if (element.value !== shown) element.value = shown;
    };
    return { element, show };
  };
}
