import { find, html } from "../dom.js";
import type { Store } from "../store.js";
import { sentence } from "../wording.js";
import type { Problem } from "../work/read.js";

// A gutter for a mistaken file of a million lines would stall the page.
const NUMBERED_LINES = 2000;

// Leaves the caret after the stretch of text that changed, where an undo is expected to leave it.
function showText(area: HTMLTextAreaElement, given: string): void {
  const [old, text] = [area.value, given.replace(/\r\n?/g, "\n")];
  if (old === text) return;
  const shorter = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === text[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  area.value = text;
  if (document.activeElement === area) area.setSelectionRange(text.length - tail, text.length - tail);
}

// One step is a run of typing or of deleting at one place, within a line. So no step both makes text and destroys it.
function connectTyping(area: HTMLTextAreaElement, store: Store): void {
  let run = { kind: "", caret: -1 };
  area.addEventListener("beforeinput", ({ inputType }) => {
    const goesOn = inputType === run.kind && area.selectionStart === run.caret && area.selectionEnd === run.caret;
    if (!goesOn) run = { kind: inputType === "insertLineBreak" ? "insertText" : inputType, caret: -1 };
  });
  area.addEventListener("input", () => {
    run.caret = area.selectionEnd;
    store.load({ ...store.draft(), text: area.value }, "text", run);
  });
  // The text follows a control only after a pause, and must not be typed on before it has.
  area.addEventListener("focus", () => showText(area, store.draft().text));
}

// The cards above the editor grow and shrink with their results, which would push the line being typed out of sight.
function holdStill(area: HTMLTextAreaElement): void {
  let top = 0;
  const measure = (): void => void (top = area.getBoundingClientRect().top);
  const observer = new ResizeObserver(() => {
    if (document.activeElement === area) scrollBy(0, area.getBoundingClientRect().top - top);
    measure();
  });
  for (const card of document.querySelectorAll(".card")) observer.observe(card);
  addEventListener("scroll", measure);
}

/** The scenario's text, with any error beneath it and its line marked. It stands alone while it has given no scene. */
export function connectEditor(store: Store): void {
  const [area, gutter] = [find<HTMLTextAreaElement>("#text"), find("#lines")];
  let problem: Problem | null = null;

  const number = (): void => {
    const lines = area.value.split("\n", NUMBERED_LINES);
    gutter.replaceChildren(
      ...lines.map((_, k) => html("span", k + 1 === problem?.line ? { class: "bad" } : {}, `${k + 1}`)),
    );
    gutter.scrollTop = area.scrollTop;
  };

  connectTyping(area, store);
  holdStill(area);
  area.addEventListener("scroll", () => (gutter.scrollTop = area.scrollTop));
  find("#show-problem").addEventListener("click", () => {
    const before = area.value.split("\n", (problem?.line ?? 1) - 1);
    const offset = before.reduce((sum, line) => sum + line.length + 1, (problem?.column ?? 1) - 1);
    area.setSelectionRange(offset, offset);
    area.focus();
    find("#source").scrollIntoView({ block: "center" });
  });

  store.draftChanged.listen(({ name, text, files }) => {
    showText(area, text);
    find("#file-name").textContent = [name, ...files.keys()].join(", ");
    number();
  });
  store.problemChanged.listen((next) => {
    if (!next && !problem) return;
    problem = next;
    find("#problem").textContent = problem && sentence(problem.message);
    area.setAttribute("aria-invalid", String(problem !== null));
    find("#banner").hidden = !next?.hasScene;
    document.body.classList.toggle("no-scene", next?.hasScene === false);
    number();
  });
}
