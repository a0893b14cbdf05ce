import { find, html, svg } from "../dom.js";
import { terminalShape } from "../scene/terminal.js";
import type { Store } from "../store.js";
import { GROUPS, type Row } from "./groups.js";
import type { Submit } from "./inputs.js";

function createRow({ label, inputs, slider }: Row, store: Store): HTMLElement {
  const problem = html("p", { class: "problem", role: "alert" });
  const submit: Submit = (overrides, event) => {
    const refusal = store.edit(overrides, "control", event.timeStamp);
    problem.textContent = refusal;
    return refusal === null;
  };
  const [boxes, track] = [inputs.map((input) => input(submit)), slider ? [slider(submit)] : []];
  store.linkChanged.listen(({ link }) => {
    if (problem.textContent) problem.textContent = "";
    for (const { show } of [...boxes, ...track]) show(link);
  });
  const line = boxes.flatMap(({ element }, k) => (boxes.length === 2 && k === 1 ? ["×", element] : [element]));
  const caption = html("span", { class: "label" }, label);
  caption.addEventListener("click", () => boxes[0].element.focus());
  const style = boxes.length === 3 ? "row wide" : "row";
  return html(
    "div",
    { class: style },
    caption,
    html("div", { class: "inputs" }, ...line),
    ...track.map(({ element }) => element),
    problem,
  );
}

/** Fills the form of controls. Each one edits the scenario, and shows what the scenario holds. */
export function connectControls(store: Store): void {
  const form = find("#controls");
  form.addEventListener("submit", (event) => event.preventDefault());
  for (const { title, end, rows } of GROUPS) {
    const icon = end
      ? [svg("svg", { class: end, viewBox: "-10 -10 20 20", "aria-hidden": "true" }, terminalShape(end))]
      : [];
    form.append(html("fieldset", {}, html("legend", {}, ...icon, title), ...rows.map((row) => createRow(row, store))));
  }
}
