import { find, html } from "../dom.js";
import type { Store } from "../store.js";
import { sentence } from "../wording.js";
import type { Problem } from "../work/read.js";

// A gutter for a mistaken file of a million lines would stall the page.
const NUMBERED_LINES = 2000;

/** The scenario's text, with any error beneath it and its line marked. */
export function connectEditor(store: Store): void {
  const [area, gutter, banner] = [find<HTMLTextAreaElement>("#text"), find("#lines"), find("#banner")];
  let problem: Problem | null = null;

  const number = (): void => {
    const lines = area.value.split("\n", NUMBERED_LINES);
    gutter.replaceChildren(
      ...lines.map((_, k) => html("span", k + 1 === problem?.line ? { class: "bad" } : {}, `${k + 1}`)),
    );
    gutter.scrollTop = area.scrollTop;
  };

  area.addEventListener("input", () => store.load({ ...store.draft(), text: area.value }, "text"));
  area.addEventListener("scroll", () => (gutter.scrollTop = area.scrollTop));
  find("#show-problem").addEventListener("click", () => {
    const before = area.value.split("\n", (problem?.line ?? 1) - 1);
    const offset = before.reduce((sum, line) => sum + line.length + 1, (problem?.column ?? 1) - 1);
    area.setSelectionRange(offset, offset);
    area.focus();
    find("#source").scrollIntoView({ block: "center" });
  });

  store.draftChanged.listen(({ name, text, files }) => {
    if (area.value !== text) area.value = text;
    find("#file-name").textContent = [name, ...files.keys()].join(", ");
    number();
  });
  store.problemChanged.listen((next) => {
    if (!next && !problem) return;
    problem = next;
    find("#problem").textContent = problem && sentence(problem.message);
    area.setAttribute("aria-invalid", String(problem !== null));
    banner.hidden = !problem;
    number();
  });
}
