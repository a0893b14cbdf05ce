import { displacedValues, formatScenario, ScenarioError, writtenValue } from "@xlirs/scenario";
import type { Override, ParsedScenario, WrittenValue } from "@xlirs/scenario";
import { changeTo } from "./change.js";
import { createDisplay, type Display } from "./display.js";
import { edited } from "./edit.js";
import { withStep, type History, type Step } from "./history.js";
import { unusedFiles, type Draft } from "./input/draft.js";
import { afterPause, createSignal, type Signal } from "./signal.js";
import { messageOf } from "./wording.js";
import { createLane } from "./work/lane.js";
import type { Problem } from "./work/read.js";

/** What a control or a handle did. Its `time` is on the clock of `performance.now()`. */
type Act = Pick<Step, "gesture"> & { readonly cause: "control" | "scene"; readonly time: number };

/** The scenario's history, and its last good scene. Every scene is that of the text, so a saved file gives the same numbers. */
export interface Store extends Display {
  readonly draft: () => Draft;
  readonly history: () => History;
  /** Reads the first draft, once everything listens. */
  readonly start: () => void;
  /** Takes another draft, as a step. The scene follows if it is valid. */
  readonly load: (draft: Draft, cause?: "load" | "text", gesture?: object) => void;
  /** Changes the scenario, and its text with it, as a step. Returns why it cannot, or null. */
  readonly edit: (overrides: readonly Override[], act: Act) => string | null;
  /** Undoes a step, or with 1 redoes one, if there is one. */
  readonly travel: (by: -1 | 1) => void;
  /** What the last good scenario writes at a key. */
  readonly written: (key: string) => WrittenValue | undefined;
  readonly setTarget: (targetDb: number) => void;
  readonly draftChanged: Signal<Draft>;
  /** Without `hasScene`, the scenario has not been valid since it was loaded, so no result is its own. */
  readonly problemChanged: Signal<(Problem & { readonly hasScene: boolean }) | null>;
  /** The typed values that an edit took out of the text, each as `key: value`. */
  readonly displaced: Signal<readonly string[]>;
}

// Each changes more of the page than those before it.
const CAUSES = ["scene", "control", "text", "load"] as const;

export function createStore(first: History): Store {
  const [display, show] = createDisplay();
  const [draftChanged, displaced] = [createSignal<Draft>(), createSignal<readonly string[]>()];
  const problemChanged: Store["problemChanged"] = createSignal();
  const reader = createLane("read");
  let history = first;
  let scenario: ParsedScenario | undefined;
  // Set while `scenario` is not that of the text, which an edit would then overwrite.
  let unread: { readonly cause: Step["cause"]; readonly refusal: string } | undefined;
  // Writing YAML costs more than evaluating the scene, so during a drag the text is written only when it is asked for.
  let unwritten: Act | undefined;

  const present = (): Draft => history.steps[history.at].draft;
  const settled = (): History => {
    if (unwritten && scenario)
      history = withStep(history, { ...unwritten, draft: { ...present(), text: formatScenario(scenario) } });
    unwritten = undefined;
    return history;
  };
  const draft = (): Draft => settled().steps[history.at].draft;
  const announceSoon = afterPause(120, () => draftChanged.emit(draft()));
  const publish = (next: ParsedScenario, cause: Step["cause"], time: number): void => {
    scenario = next;
    show((before) => changeTo(next, unusedFiles(present(), [...next.files.keys()]), { cause, time }, before));
  };

  const read = (latest: Step["cause"]): void => {
    const cause = CAUSES.findLast((each) => each === latest || each === unread?.cause) ?? latest;
    const [{ text, files }, time] = [present(), performance.now()];
    const refuse = (problem: Problem): void => {
      unread = { cause, refusal: "the scenario has an error; mend it or undo it first" };
      problemChanged.emit({ ...problem, hasScene: cause !== "load" });
    };
    const take = (outcome: ParsedScenario | Problem): void => {
      if ("message" in outcome) return refuse(outcome);
      unread = undefined;
      problemChanged.emit(null);
      publish(outcome, cause, time);
    };
    unread = { cause, refusal: "the scenario is still being read" };
    reader.run({ text, files }, take, (message) => refuse({ message }));
    draftChanged.emit(present());
  };

  const targetGesture = {};
  return {
    ...display,
    draft,
    history: settled,
    start: () => read("load"),
    load(next, cause = "load", gesture) {
      history = withStep(settled(), { draft: next, cause, gesture });
      read(cause);
    },
    edit(overrides, act) {
      if (unread || !scenario) return unread?.refusal ?? "there is no scenario yet";
      let next: ParsedScenario;
      try {
        next = edited(scenario, overrides, present());
      } catch (error) {
        return error instanceof ScenarioError && !error.file ? error.problem : messageOf(error);
      }
      if (!act.gesture || act.gesture !== unwritten?.gesture) settled();
      const lost = displacedValues(scenario, next);
      unwritten = act;
      publish(next, act.cause, act.time);
      if (lost.length > 0) displaced.emit(lost);
      announceSoon();
      return null;
    },
    travel(by) {
      const { steps, at } = settled();
      if (!steps[at + by]) return;
      history = { steps, at: at + by };
      read(steps[Math.max(at, at + by)].cause);
    },
    written: (key) => scenario && writtenValue(scenario, key),
    setTarget(targetDb) {
      history = withStep(settled(), { draft: { ...draft(), targetDb }, cause: "control", gesture: targetGesture });
      draftChanged.emit(present());
    },
    draftChanged,
    problemChanged,
    displaced,
  };
}
