import { find } from "../dom.js";
import type { Notify } from "../notice.js";
import type { Store } from "../store.js";
import { sentence } from "../wording.js";
import { baseName, draftFromJson, isSameDraft, type Draft } from "./draft.js";

/** The scenario that came inside the page, if any. */
export interface Embedded {
  readonly draft: Draft | null;
  /** Why the served file cannot be read now. `draft` is then that file as it last could be. */
  readonly problem?: string;
}

export function readEmbedded(notify: Notify): Embedded {
  const json = find("#scenario").textContent;
  try {
    const { problem } = (JSON.parse(json) ?? {}) as { problem?: string };
    return { draft: draftFromJson(json), problem };
  } catch {
    notify(sentence("the scenario in this page is damaged or cut short, so it was not loaded"));
    return { draft: null };
  }
}

/** The draft with the page's files that it names but lacks, as they were too large for the address. */
export function withFilesOf(embedded: Embedded, draft: Draft): Draft {
  const named = [...(embedded.draft?.files ?? [])].filter(([path]) => draft.text.includes(baseName(path)));
  return { ...draft, files: new Map([...named, ...draft.files]) };
}

/** Says so if the page starts with anything but its own scenario as that now is, and offers it. */
export function offerEmbedded(store: Store, { draft, problem }: Embedded): void {
  if (!draft) return;
  const [offer, button] = [find("#offer"), find("#take-offer")];
  const offered = (): Draft => ({ ...draft, targetDb: store.draft().targetDb });
  const isShown = (): boolean => isSameDraft(store.draft(), offered());
  const source = location.protocol === "file:" ? `the ${draft.name} in this page` : `${draft.name} on disk`;
  find("span", offer).textContent = problem
    ? `This is not ${source}, which now has an error: ${problem}`
    : `This scenario comes from the address, and differs from ${source}.`;
  button.textContent = `Open ${draft.name}`;
  button.hidden = !!problem;
  offer.hidden = !problem && isShown();
  button.addEventListener("click", () => store.load(offered()));
  find("#dismiss-offer").addEventListener("click", () => (offer.hidden = true));
  store.draftChanged.listen(() => (offer.hidden ||= !problem && isShown()));
}
