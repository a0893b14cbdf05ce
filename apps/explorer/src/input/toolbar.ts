import { download, find, html } from "../dom.js";
import type { Notify } from "../notice.js";
import { afterPause } from "../signal.js";
import type { Store } from "../store.js";
import { messageOf, sentence } from "../wording.js";
import { baseName, draftFromFragment, draftFromJson, fragmentOf, filesFit, type Draft } from "./draft.js";
import { openFiles } from "./open-files.js";
import { PRESETS } from "./presets.js";

/** Presets, opening, saving and sharing. It loads the first draft: the address's, the page's own, or a preset. */
export function connectToolbar(store: Store, notify: Notify): void {
  connectPresets(store);
  connectFiles(store, notify);
  connectAddress(store, notify);
}

function connectPresets(store: Store): void {
  const select = find<HTMLSelectElement>("#preset");
  const own = html("option", { value: "", hidden: "" });
  const groups = [...new Set(PRESETS.map(({ group }) => group))].map((label) => {
    const members = PRESETS.filter(({ group }) => group === label);
    return html("optgroup", { label }, ...members.map(({ name, label }) => html("option", { value: name }, label)));
  });
  select.append(own, ...groups);
  select.addEventListener("change", () => {
    const preset = PRESETS.find(({ name }) => name === select.value);
    if (preset) store.load({ name: preset.name, text: preset.text, files: preset.files, targetDb: preset.targetDb });
  });
  store.draftChanged.listen(({ name, text }) => {
    const preset = PRESETS.find((candidate) => candidate.name === name);
    own.textContent = preset ? `${name} (edited)` : name;
    select.value = preset?.text === text ? name : "";
  });
}

function connectFiles(store: Store, notify: Notify): void {
  const picker = find<HTMLInputElement>("#picker");
  const open = (files: FileList | null | undefined): void => {
    if (!files?.length) return;
    openFiles(store.draft(), [...files]).then(store.load, (error) => notify(`Not opened: ${messageOf(error)}.`));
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

function connectAddress(store: Store, notify: Notify): void {
  const attempt = (source: string, read: () => Draft | null): Draft | null => {
    try {
      return read();
    } catch {
      notify(sentence(`the scenario in ${source} is damaged or cut short, so it was not loaded`));
      return null;
    }
  };
  const embedded = attempt("this page", () => draftFromJson(find("#scenario").textContent));
  // Files that are too large for the address come from the page.
  const kept = ({ text }: Draft): [string, Blob][] =>
    [...(embedded?.files ?? [])].filter(([path]) => text.includes(baseName(path)));
  const shared = (): Draft | null => {
    const draft = attempt("this address", () => draftFromFragment(location.hash));
    return draft && { ...draft, files: new Map([...kept(draft), ...draft.files]) };
  };
  const record = async (): Promise<void> => history.replaceState(null, "", await fragmentOf(store.draft()));
  const share = async (): Promise<void> => {
    await record();
    const caveat = filesFit(store.draft())
      ? ""
      : " The files that the scenario names are too large for it, so send them too.";
    try {
      await navigator.clipboard.writeText(location.href);
      notify(`Link copied.${caveat}`);
    } catch {
      notify(`Copy the link from the address bar.${caveat}`);
    }
  };

  const { name, text, files, targetDb } = shared() ?? embedded ?? PRESETS[0];
  store.load({ name, text, files, targetDb });
  store.draftChanged.listen(afterPause(300, () => void record()));
  find("#share").addEventListener("click", () => void share());
  addEventListener("hashchange", () => {
    const draft = shared();
    if (draft) store.load(draft);
  });
}
