import { sketchScene, type Sketch } from "@xlirs/charts";
import type { ParsedScenario } from "@xlirs/scenario";
import { countOf, type Thing } from "./things.js";
import type { Subject } from "./work/subject.js";

/** What the page shows, and what brought that about. */
export interface Change extends Subject {
  readonly sketch: Sketch;
  readonly selected: Thing | null;
  /** What looked doubtful in the scenario's files, and any file that it does not use. */
  readonly warnings: readonly string[];
  /** `load` is another scenario altogether. */
  readonly cause: "load" | "text" | "control" | "scene" | "selection";
  /** When the user acted, on the clock of `performance.now()`. */
  readonly time: number;
}

/** The change to a new scenario. It keeps what was selected `before`, as far as that is still there. */
export function changeTo(
  { scene, given, warnings }: ParsedScenario,
  unusedFiles: readonly string[],
  { cause, time }: Pick<Change, "cause" | "time">,
  before?: Change,
): Change {
  const { user = 0, surface = 0, selected = null } = (cause !== "load" && before) || {};
  return {
    scene,
    given,
    sketch: sketchScene(scene),
    user: Math.min(user, scene.users.length - 1),
    surface: Math.min(surface, scene.surfaces.length - 1),
    selected: selected && selected.index < countOf(scene, selected.kind) ? selected : null,
    warnings: [
      ...warnings.map(({ message }) => message),
      ...unusedFiles.map((name) => `${name} is open, but the scenario does not name it, so it is not used.`),
    ],
    cause,
    time,
  };
}

/** The change to another selection. The figures are for the user and the surface that were selected last. */
export function withSelected(change: Change, selected: Thing | null): Change {
  const indexOf = (kind: "user" | "surface"): number => (selected?.kind === kind ? selected.index : change[kind]);
  const [user, surface] = [indexOf("user"), indexOf("surface")];
  return { ...change, selected, user, surface, cause: "selection", time: performance.now() };
}
