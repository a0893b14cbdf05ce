import type { Link } from "@xlirs/channel";
import { applyOverrides, formatScenario, type Override, type Scenario } from "@xlirs/scenario";
import type { Draft } from "./input/draft.js";
import { afterPause, createSignal, type Signal } from "./signal.js";
import { messageOf } from "./wording.js";
import { createLane } from "./work/lane.js";
import type { Problem } from "./work/read.js";

/** A new link, and what brought it about. */
export interface Change {
  readonly link: Link;
  /** `load` is another scenario altogether. */
  readonly cause: "load" | "text" | "control" | "scene";
  /** When the user acted, on the clock of `performance.now()`. */
  readonly time: number;
}

/** The draft and its last good link. Every link is that of the text, so a saved file gives the same numbers. */
export interface Store {
  readonly draft: () => Draft;
  /** Takes another draft. The link follows if it is valid. */
  readonly load: (draft: Draft, cause?: "load" | "text") => void;
  /** Changes the last good scenario, and its text with it. Returns why it cannot, or null. */
  readonly edit: (overrides: readonly Override[], cause: "control" | "scene", time: number) => string | null;
  readonly setTarget: (targetDb: number) => void;
  readonly linkChanged: Signal<Change>;
  readonly draftChanged: Signal<Draft>;
  readonly problemChanged: Signal<Problem | null>;
}

/** `fallback` gives the link while no draft has been valid. */
export function createStore(fallback: Draft): Store {
  const [linkChanged, draftChanged] = [createSignal<Change>(), createSignal<Draft>()];
  const problemChanged = createSignal<Problem | null>();
  const reader = createLane("read");
  let draft = fallback;
  let scenario: Scenario | undefined;
  // The draft that `scenario` was read from.
  let origin = fallback;
  // Writing YAML costs more than evaluating the link, so during a drag the text is written only when it is asked for.
  let unwritten: Scenario | undefined;

  const current = (): Draft => {
    if (unwritten) draft = { ...draft, text: formatScenario(unwritten) };
    unwritten = undefined;
    return draft;
  };
  const announceSoon = afterPause(120, () => draftChanged.emit(current()));

  const read = (source: Draft, cause: Change["cause"]): void => {
    const time = performance.now();
    const refuse = (problem: Problem): void => {
      problemChanged.emit(problem);
      if (!scenario && source !== fallback) read(fallback, "load");
    };
    reader.run(
      { text: source.text, files: source.files },
      (outcome) => {
        if ("message" in outcome) return refuse(outcome);
        [scenario, origin] = [outcome, source];
        if (source.text === draft.text) problemChanged.emit(null);
        linkChanged.emit({ link: scenario.link, cause, time });
      },
      (message) => refuse({ message }),
    );
  };

  return {
    draft: current,
    load(next, cause = "load") {
      [draft, unwritten] = [next, undefined];
      read(draft, cause);
      draftChanged.emit(draft);
    },
    edit(overrides, cause, time) {
      if (!scenario) return "the scenario is still being read";
      try {
        unwritten = scenario = applyOverrides(scenario, overrides);
      } catch (error) {
        return messageOf(error).replace(/^override .*?: /, "");
      }
      reader.drop();
      draft = { ...origin, targetDb: draft.targetDb };
      linkChanged.emit({ link: scenario.link, cause, time });
      problemChanged.emit(null);
      announceSoon();
      return null;
    },
    setTarget(targetDb) {
      draft = { ...current(), targetDb };
      draftChanged.emit(draft);
    },
    linkChanged,
    draftChanged,
    problemChanged,
  };
}
