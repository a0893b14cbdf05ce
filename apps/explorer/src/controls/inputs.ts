import type { Scene } from "@xlirs/channel";
import type { Override } from "@xlirs/scenario";
import { html, withAttributes } from "../dom.js";
import type { Written } from "../lattice.js";

/** Sends overrides to the scenario, and says whether it took them. Those with the same `gesture` are undone together. */
export type Submit = (overrides: readonly Override[], event: Event, gesture?: object) => boolean;

/** What the inputs know of the scenario's text. */
export interface TextContext {
  readonly written: Written;
  /** For the menu that sets this key: by each choice that was left, the overrides that put its text back. */
  readonly leftChoices: (key: string) => Map<string, Override[]>;
}

/** One input, which shows a part of the scene and changes it. */
export type Input = (
  submit: Submit,
  context: TextContext,
) => { readonly element: HTMLElement; readonly show: (scene: Scene) => void };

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
    const markTyping = (): boolean => element.toggleAttribute("data-typing", element.value !== shown);
    element.addEventListener("input", markTyping);
    element.addEventListener("change", (event) => {
      const isEmpty = element.value.trim() === "";
      const taken = (isEmpty && !absent) || submit([{ key, value: isEmpty ? "null" : element.value }], event);
      if (taken) element.value = shown;
      element.ariaInvalid = String(!taken);
      markTyping();
    });
    const show = (scene: Scene): void => {
      shown = read(scene);
      if (element.value !== shown) element.value = shown;
      if (element.ariaInvalid === "true") element.ariaInvalid = "false";
      markTyping();
    };
    return { element, show };
  };
}

interface SliderOptions {
  readonly range: readonly [least: number, most: number];
  readonly read: (scene: Scene) => number;
  readonly describe: (scene: Scene) => string;
  /** `start` is the scene as it was before the slider took over. */
  readonly write: (value: number, start: Scene, written: Written) => Override[];
}

/** A slider with a logarithmic scale. */
export function logSlider(label: string, { range, read, describe, write }: SliderOptions): Input {
  return (submit, { written }) => {
    const [min, max] = range.map((end) => Math.round(100 * Math.log10(end)));
    const element = html("input", { type: "range", min, max, "aria-label": label });
    let start: Scene | undefined;
    let sliding = false;
    // The slider's value for the scene, and the press of the pointer or of a key that is moving it.
    let [place, press] = [0, {}];
    element.addEventListener("pointerdown", () => (press = {}));
    element.addEventListener("keydown", ({ repeat }) => (press = repeat ? press : {}));
    element.addEventListener("input", (event) => {
      sliding = true;
      if (start && !submit(write(10 ** (element.valueAsNumber / 100), start, written), event, press))
        element.valueAsNumber = place;
      sliding = false;
    });
    const show = (scene: Scene): void => {
      withAttributes(element, { "aria-valuetext": describe(scene) });
      place = Math.round(100 * Math.log10(read(scene)));
      // Rounding would pull the thumb back, and a surface shrunk to one element would forget its shape.
      if (sliding) return;
      start = scene;
      if (element.valueAsNumber !== place) element.valueAsNumber = place;
    };
    return { element, show };
  };
}
