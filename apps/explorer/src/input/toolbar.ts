import { download, find, html } from "../dom.js";
import type { Notify } from "../notice.js";
import type { Store } from "../store.js";
import { messageOf } from "../wording.js";
import { openFiles } from "./open-files.js";
import { PRESETS } from "./presets.js";

/** Presets, opening and saving. */
export function connectToolbar(store: Store, notify: Notify): void {
  connectPresets(store);
  connectFiles(store, notify);
}

function connectPresets(store: Store): void {
  const select = find<HTMLSelectElement>("#preset");
  const own = html("option", { value: "", hidden: "" });
  const groups = [...new Set(PRESETS.map(({ group }) => group))].map((label) => {
    const members = PRESETS.filter(({ group }) => group === label);
    return html(
      "optgroup",
      { label },
      ...members.map(({ draft, label }) => html("option", { value: draft.name }, label)),
    );
  });
  select.append(own, ...groups);
  select.addEventListener("change", () => {
    const preset = PRESETS.find(({ draft }) => draft.name === select.value);
    if (preset) store.load(preset.draft);
  });
  store.draftChanged.listen(({ name, text }) => {
    const preset = PRESETS.find(({ draft }) => draft.name === name)?.draft;
    own.textContent = preset ? `${name} (edited)` : name;
    select.value = preset?.text === text ? name : "";
  });
}

function connectFiles(store: Store, notify: Notify): void {
  const picker = find<HTMLInputElement>("#picker");
  const open = (files: FileList | null | undefined): void => {
    if (!files?.length) return;
    openFiles(store, [...files]).catch((error) => notify(`Not opened: ${messageOf(error)}.`));
  };
  find("#open").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    open(picker.files);
    picker.value = "";
  });
  for (const type of ["dragover", "drop"] as const) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (type === "drop") open(event.dataTransfer.files);
    });
  }
  find("#save").addEventListener("click", () => {
    const { name, text } = store.draft();
    // A name can come from a stranger's link, so the file is always saved as a scenario.
    download(/\.(ya?ml|json)$/i.test(name) ? name : `${name}.yaml`, "application/yaml", text);
  });
}
