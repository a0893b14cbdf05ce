import type { Scene } from "@xlirs/channel";
import { formatQuantity } from "@xlirs/charts";
import { html } from "../dom.js";
import type { Store } from "../store.js";
import { AXES, rounded } from "../wording.js";
import { textBox, type Input, type Submit, type TextContext } from "./inputs.js";

/** A labelled line of inputs, with perhaps a slider beneath. */
export interface Row {
  readonly label: string;
  readonly inputs: readonly Input[];
  /** Between two inputs. */
  readonly joint?: string;
  readonly slider?: Input;
  /** Whether it applies to a scene. By default it always does. */
  readonly when?: (scene: Scene) => boolean;
}

/** The rows of one thing. A single link shows the `usual` ones always, and the others once the thing is selected. */
export interface Rows {
  readonly usual: readonly Row[];
  readonly more: readonly Row[];
}

/** A row in the page. */
export interface RowView {
  readonly element: HTMLElement;
  readonly show: (scene: Scene) => void;
}

export function coordinateText(metres: number): string {
  return Math.abs(metres) < 1e4 ? `${rounded(metres, 4)} m` : formatQuantity(metres, "m", 5);
}

/** A box for the width, and one for the height. */
export function sidesRow(label: string, key: string, read: (scene: Scene, side: number) => string): Row {
  const inputs = ["width", "height"].map((name, side) =>
    textBox(`${label}, ${name}`, `${key}.${name}`, (scene) => read(scene, side)),
  );
  return { label, inputs, joint: "×" };
}

/** A box for each of the first `count` axes of the world. `owner` is for a screen reader. */
export function axesRow(
  label: string,
  owner: string,
  key: string,
  read: (scene: Scene, axis: number) => string,
  count = 3,
): Row {
  const axes = AXES.slice(0, count);
  const inputs = axes.map((name, axis) => textBox(`${owner}, ${name}`, `${key}.${name}`, (scene) => read(scene, axis)));
  return { label: `${label} ${axes.join(", ")}`, inputs };
}

/** One component of a unit vector. */
export function componentText(value: number): string {
  return String(Number(value.toFixed(3)));
}

export function createRow({ label, inputs, joint, slider, when }: Row, store: Store, context: TextContext): RowView {
  const problem = html("p", { class: "problem", role: "alert" });
  const submit: Submit = (overrides, { timeStamp }, gesture) => {
    const refusal = store.edit(overrides, { cause: "control", time: timeStamp, gesture });
    problem.textContent = refusal;
    return refusal === null;
  };
  const [boxes, track] = [inputs.map((input) => input(submit, context)), slider ? [slider(submit, context)] : []];
  const line = boxes.flatMap(({ element }, k) => (joint && k === 1 ? [joint, element] : [element]));
  const caption = html("span", { class: "label" }, label);
  caption.addEventListener("click", () => boxes[0].element.focus());
  const element = html(
    "div",
    { class: boxes.length === 3 ? "row wide" : "row" },
    caption,
    html("div", { class: "inputs" }, ...line),
    ...track.map((each) => each.element),
    problem,
  );
  const show = (scene: Scene): void => {
    if (problem.textContent) problem.textContent = "";
    element.toggleAttribute("hidden", when?.(scene) === false);
    for (const input of [...boxes, ...track]) input.show(scene);
  };
  return { element, show };
}
