import type { Override } from "@xlirs/scenario";
import type { Change } from "../change.js";
import { fill, find, html, setText, svg } from "../dom.js";
import type { Actions } from "../scene/gestures.js";
import { shapeOf } from "../scene/shapes.js";
import type { Store } from "../store.js";
import { countOf, idOf, isRemovable, isSite, nameOf, type Thing } from "../things.js";
import { CARRIER_ROWS } from "./carrier.js";
import type { TextContext } from "./inputs.js";
import { createRow, type Row, type RowView } from "./row.js";
import { rowsOf } from "./rows-of.js";

const KINDS = ["surface", "bs", "user", "wall"] as const;

// The menu lists no more of one kind. The others are selected in the plan.
const MOST_LISTED = 100;

function listed({ scene, selected }: Change): Thing[] {
  return KINDS.flatMap((kind) => {
    const things = Array.from({ length: Math.min(countOf(scene, kind), MOST_LISTED) }, (_, index) => ({ kind, index }));
    return selected?.kind === kind && selected.index >= MOST_LISTED ? [...things, selected] : things;
  });
}

// The choices that the menus left are forgotten with their scenario, and when things are numbered anew.
function textContextOf(store: Store): TextContext {
  const left = new Map<string, Map<string, Override[]>>();
  let counts = "";
  store.changed.listen(({ scene, cause }) => {
    const before = counts;
    counts = String(KINDS.map((kind) => countOf(scene, kind)));
    if (cause === "load" || counts !== before) left.clear();
  });
  const leftChoices: TextContext["leftChoices"] = (key) => {
    const choices = left.get(key) ?? new Map<string, Override[]>();
    left.set(key, choices);
    return choices;
  };
  return { written: store.written, leftChoices };
}

function createGroup(change: Change, thing: Thing, viewOf: (row: Row) => RowView, remove: Actions["remove"]): RowView {
  const { scene, selected } = change;
  const rows = rowsOf(scene, thing, idOf(thing) === idOf(selected)).map(viewOf);
  const icon = svg("svg", { class: thing.kind, viewBox: "-10 -10 20 20", "aria-hidden": "true" }, shapeOf(thing.kind));
  const element = html(
    "fieldset",
    { "data-thing": idOf(thing) },
    html("legend", {}, icon, html("span")),
    ...rows.map((row) => row.element),
  );
  if (isRemovable(scene, thing)) {
    const button = html("button", { type: "button", id: "remove" }, `Remove this ${thing.kind}`);
    button.addEventListener("click", (event) => remove(thing, event));
    element.append(button);
  }
  return { element, show: (next) => rows.forEach((row) => row.show(next)) };
}

/**
 * Fills the form of controls. Each one edits the scenario, and shows what the scenario holds. A single link has its three
 * things there always; a site has only the one that is selected.
 */
export function connectControls(store: Store, remove: Actions["remove"]): void {
  const [holder, menu] = [find("#groups"), find<HTMLSelectElement>("#selection")];
  const context = textContextOf(store);
  const viewOf = (row: Row): RowView => createRow(row, store, context);
  const carrier = CARRIER_ROWS.map(viewOf);
  let groups: RowView[] = [];
  let choices: Thing[] = [];
  find("#carrier").append(...carrier.map(({ element }) => element));
  find("#controls").addEventListener("submit", (event) => event.preventDefault());
  menu.addEventListener("change", () => store.select(choices.find((thing) => idOf(thing) === menu.value) ?? null));
  store.problemChanged.listen((problem) => {
    for (const group of [find("#carrier"), holder]) group.toggleAttribute("disabled", problem !== null);
  });

  store.changed.listen((change) => {
    const { scene, sketch, selected } = change;
    choices = listed(change);
    const options = [["", "Nothing"], ...choices.map((thing) => [idOf(thing), nameOf(sketch, thing)])];
    fill(menu, options, () => options.map(([value, name]) => html("option", { value }, name)));
    if (menu.value !== idOf(selected)) menu.value = idOf(selected);

    const things = isSite(scene) ? (selected ? [selected] : []) : choices;
    fill(holder, [things, selected, KINDS.map((kind) => countOf(scene, kind))], () => {
      groups = things.map((thing) => createGroup(change, thing, viewOf, remove));
      return groups.map(({ element }) => element);
    });
    things.forEach((thing, k) => setText(find("legend span", groups[k].element), nameOf(sketch, thing)));
    for (const { show } of [...carrier, ...groups]) show(scene);
  });
}
