import type { Link } from "@xlirs/channel";
import type { Override } from "@xlirs/scenario";
import { html, withAttributes } from "../dom.js";

/** Sends overrides to the scenario, and says whether it took them. */
export type Submit = (overrides: readonly Override[], event: Event) => boolean;

/** One input, which shows a part of the link and changes it. */
export type Input = (submit: Submit) => { readonly element: HTMLElement; readonly show: (link: Link) => void };

/** A box for the value of one key, typed as in a scenario, so it takes any unit. */
export function textBox(label: string, key: string, read: (link: Link) => string): Input {
  return (submit) => {
    const element = html("input", {
      type: "text",
      name: key,
      "aria-label": label,
      title: label,
      spellcheck: "false",
      autocapitalize: "off",
    });
    let shown = "";
    element.addEventListener("change", (event) => {
      const taken = element.value.trim() === "" || submit([{ key, value: element.value }], event);
      if (taken) element.value = shown;
      element.ariaInvalid = String(!taken);
    });
    const show = (link: Link): void => {
      shown = read(link);
      if (element.value !== shown) element.value = shown;
      if (element.ariaInvalid === "true") element.ariaInvalid = "false";
    };
    return { element, show };
  };
}

interface SliderOptions {
  readonly range: readonly [least: number, most: number];
  readonly read: (link: Link) => number;
  readonly describe: (link: Link) => string;
  /** `start` is the link as it was before the slider took over. */
  readonly write: (value: number, start: Link) => Override[];
}

/** A slider with a logarithmic scale. */
export function logSlider(label: string, { range, read, describe, write }: SliderOptions): Input {
  return (submit) => {
    const [min, max] = range.map((end) => Math.round(100 * Math.log10(end)));
    const element = html("input", { type: "range", min, max, "aria-label": label });
    let start: Link | undefined;
    let sliding = false;
    element.addEventListener("input", (event) => {
      sliding = true;
      if (start) submit(write(10 ** (element.valueAsNumber / 100), start), event);
      sliding = false;
    });
    const show = (link: Link): void => {
      withAttributes(element, { "aria-valuetext": describe(link) });
      // Rounding would pull the thumb back, and a surface shrunk to one element would forget its shape.
      if (sliding) return;
      start = link;
      const place = Math.round(100 * Math.log10(read(link)));
      if (element.valueAsNumber !== place) element.valueAsNumber = place;
    };
    return { element, show };
  };
}

/** A menu. Where `read` gives none of the choices' values, that text is shown as the current choice. */
export function menu(
  label: string,
  choices: Readonly<Record<string, string>>,
  read: (link: Link) => string,
  write: (value: string) => Override[],
): Input {
  return (submit) => {
    const other = html("option", { value: "", hidden: "" });
    const options = Object.entries(choices).map(([text, value]) => html("option", { value }, text));
    const element = html("select", { "aria-label": label }, other, ...options);
    let shown = "";
    element.addEventListener("change", (event) => {
      if (!submit(write(element.value), event)) element.value = shown;
    });
    const show = (link: Link): void => {
      const value = read(link);
      shown = Object.values(choices).includes(value) ? value : "";
      if (!shown && other.textContent !== value) other.textContent = value;
      if (element.value !== shown) element.value = shown;
    };
    return { element, show };
  };
}
