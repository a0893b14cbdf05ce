import type { GivenCells, Scene } from "@xlirs/channel";
import type { Evaluation } from "@xlirs/design";

/** The one link of a scenario that most of a report is about. */
export interface Focus {
  /** With every user. */
  readonly whole: Scene;
  /** With the one user. */
  readonly scene: Scene;
  readonly given: GivenCells;
  /** The surface that the budget starts from, and whose size and cells are shown. */
  readonly surface: number;
  readonly evaluation: Evaluation;
}

/** What a sentence calls the focus's surface. */
export function surfaceName({ scene, surface }: Focus): string {
  return scene.surfaces.length > 1 ? `the surface “${scene.surfaces[surface].name}”` : "the surface";
}

/** Whether any signal goes by the surfaces, as far as is known. */
export function reflects({ evaluation: { snrDb, budget } }: Focus): boolean {
  return snrDb.exact !== -Infinity && (snrDb.exact !== undefined || budget.length > 0);
}
