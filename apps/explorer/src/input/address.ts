import { find } from "../dom.js";
import { withStep, type History } from "../history.js";
import type { Notify } from "../notice.js";
import { afterPause } from "../signal.js";
import type { Store } from "../store.js";
import { sentence } from "../wording.js";
import { draftFromFragment, filesFit, fragmentOf, type Draft } from "./draft.js";
import { withFilesOf, type Embedded } from "./embedded.js";
import { PRESETS } from "./presets.js";
import { saveSession, takeSession } from "./session.js";

function draftInAddress(embedded: Embedded, notify: Notify): Draft | null {
  try {
    const draft = draftFromFragment(location.hash);
    return draft && withFilesOf(embedded, draft);
  } catch {
    notify(sentence("the scenario in this address is damaged or cut short, so it was not loaded"));
    return null;
  }
}

/** What the page starts from: the address's scenario, its own or a preset, after the steps that this tab took before. */
export function firstHistory(embedded: Embedded, notify: Notify): History {
  const step = {
    draft: draftInAddress(embedded, notify) ?? embedded.draft ?? PRESETS[0].draft,
    cause: "load",
  } as const;
  const session = takeSession();
  if (!session) return { steps: [step], at: 0 };
  const steps = session.steps.map(({ draft, cause }) => ({ draft: withFilesOf(embedded, draft), cause }));
  const before = { steps, at: session.at };
  return session.fragment === location.hash ? before : withStep(before, step);
}

function caveats(draft: Draft): string {
  const isLocal = location.protocol === "file:" || /^(127\.[\d.]+|localhost|\[::1\])$/.test(location.hostname);
  const local =
    " It opens only on this computer. For others, send what Save gives, or the page from xlirs explore --out.";
  const large = " The files that the scenario names are too large for the link, so keep them with it.";
  return (isLocal ? local : "") + (filesFit(draft) ? "" : large);
}

/** Keeps the scenario in the address and its history in the tab, follows another address, and copies this one. */
export function connectAddress(store: Store, embedded: Embedded, notify: Notify): void {
  const record = (): void => history.replaceState(null, "", fragmentOf(store.draft()));
  const share = async (): Promise<void> => {
    record();
    try {
      await navigator.clipboard.writeText(location.href);
      notify(`Link copied.${caveats(store.draft())}`);
    } catch {
      notify(`Copy the link from the address bar.${caveats(store.draft())}`);
    }
  };

  // Until the first change the address stays bare, so that a reload shows the page's own scenario as it then is.
  store.draftChanged.listen(afterPause(300, () => store.history().steps.length > 1 && record()));
  find("#share").addEventListener("click", () => void share());
  addEventListener("pagehide", () => saveSession({ ...store.history(), fragment: location.hash }));
  addEventListener("hashchange", () => {
    const draft = draftInAddress(embedded, notify);
    if (draft) store.load(draft);
  });
}
