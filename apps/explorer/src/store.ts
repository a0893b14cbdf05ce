import { formatScenario, type Override, type ParsedScenario } from "@xlirs/scenario";
import { changeTo, withSelected, type Change } from "./change.js";
import { edited } from "./edit.js";
import { unusedFiles, type Draft } from "./input/draft.js";
import { afterPause, createSignal, type Signal } from "./signal.js";
import { idOf, type Thing } from "./things.js";
import { messageOf } from "./wording.js";
import { createLane } from "./work/lane.js";
import type { Problem } from "./work/read.js";

/** The draft and its last good scene. Every scene is that of the text, so a saved file gives the same numbers. */
export interface Store {
  readonly draft: () => Draft;
  /** Takes another draft. The scene follows if it is valid. */
  readonly load: (draft: Draft, cause?: "load" | "text") => void;
  /** Changes the last good scenario, and its text with it. Returns why it cannot, or null. */
  readonly edit: (overrides: readonly Override[], cause: "control" | "scene", time: number) => string | null;
  readonly setTarget: (targetDb: number) => void;
  readonly select: (thing: Thing | null) => void;
  /** For what computes: the scene, or the user or surface that the figures are for, is another. */
  readonly subjectChanged: Signal<Change>;
  /** For what draws: after each of those, and after any change of selection. */
  readonly changed: Signal<Change>;
  readonly draftChanged: Signal<Draft>;
  readonly problemChanged: Signal<Problem | null>;
}

/** `fallback` gives the scene while no draft has been valid. */
export function createStore(fallback: Draft): Store {
  const [subjectChanged, changed] = [createSignal<Change>(), createSignal<Change>()];
  const [draftChanged, problemChanged] = [createSignal<Draft>(), createSignal<Problem | null>()];
  const reader = createLane("read");
  let draft = fallback;
  let scenario: ParsedScenario | undefined;
  let shown: Change | undefined;
  // The draft that `scenario` was read from.
  let origin = fallback;
  // Writing YAML costs more than evaluating the scene, so during a drag the text is written only when it is asked for.
  let unwritten: ParsedScenario | undefined;

  const current = (): Draft => {
    if (unwritten) draft = { ...draft, text: formatScenario(unwritten) };
    unwritten = undefined;
    return draft;
  };
  const announceSoon = afterPause(120, () => draftChanged.emit(current()));
  const show = (change: Change): void => {
    const isSame = shown?.scene === change.scene && shown.user === change.user && shown.surface === change.surface;
    shown = change;
    if (!isSame) subjectChanged.emit(change);
    changed.emit(change);
  };
  const publish = (next: ParsedScenario, cause: Change["cause"], time: number): void =>
    show(changeTo(next, unusedFiles(origin, [...next.files.keys()]), { cause, time }, shown));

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
        publish(scenario, cause, time);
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
        unwritten = scenario = edited(scenario, overrides);
      } catch (error) {
        return messageOf(error).replace(/^override .*?: /, "");
      }
      reader.drop();
      draft = { ...origin, targetDb: draft.targetDb };
      publish(scenario, cause, time);
      problemChanged.emit(null);
      announceSoon();
      return null;
    },
    setTarget(targetDb) {
      draft = { ...current(), targetDb };
      draftChanged.emit(draft);
    },
    select(thing) {
      if (shown && idOf(thing) !== idOf(shown.selected)) show(withSelected(shown, thing));
    },
    subjectChanged,
    changed,
    draftChanged,
    problemChanged,
  };
}
