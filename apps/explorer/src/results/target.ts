import { formatCounts, formatDb, formatSize } from "@xlirs/charts";
import type { Sizing } from "@xlirs/design";
import { find, html } from "../dom.js";
import { afterPause } from "../signal.js";
import type { Store } from "../store.js";
import { sentence } from "../wording.js";
import { createLane } from "../work/lane.js";
import { oneLink, type Subject } from "../work/subject.js";

function answer({ reachable, reason, elements, size, limitDb, farFieldElements }: Sizing): (Node | string)[] {
  const promise = farFieldElements ? ` The far-field law says ${formatCounts(farFieldElements)}.` : "";
  if (elements && size)
    return ["needs ", html("strong", {}, formatSize(size)), `, or ${formatCounts(elements)} elements.${promise}`];
  if (reachable === null) return [`is past a limit: ${reason}.`];
  const cause = limitDb === -Infinity ? "there is no signal" : `the SNR levels off at ${formatDb(limitDb)}`;
  return ["is ", html("strong", {}, "out of reach"), ` at any size: ${cause}.${promise}`];
}

/** The target's box, and the size that reaches it. */
export function connectTarget(store: Store): void {
  const [box, output, lane] = [find<HTMLInputElement>("#target"), find("#sizing"), createLane("sizing")];
  let subject: Subject | undefined;
  let targetDb = NaN;
  const show = (...parts: (Node | string)[]): void => {
    output.replaceChildren(...parts);
    output.ariaBusy = "false";
  };
  const computeSoon = afterPause(250, () => {
    if (subject)
      lane.run(
        { subject, targetDb },
        (sizing) => show(...answer(sizing)),
        (message) => show(sentence(message)),
      );
  });
  const restart = (): void => {
    lane.drop();
    output.ariaBusy = "true";
    computeSoon();
  };
  box.addEventListener("input", () => {
    if (box.validity.valid) return store.setTarget(box.valueAsNumber);
    lane.drop();
    targetDb = NaN;
    show(`Give a number from ${box.min} to ${box.max}.`);
  });
  store.draftChanged.listen((draft) => {
    if (draft.targetDb === targetDb) return;
    targetDb = draft.targetDb;
    if (box.valueAsNumber !== targetDb) box.value = String(targetDb);
    restart();
  });
  store.subjectChanged.listen((change) => {
    subject = oneLink(change);
    if (change.cause === "load") output.textContent = "…";
    if (!Number.isNaN(targetDb)) restart();
  });
}
