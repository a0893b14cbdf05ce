import {
  checkGiven,
  checkLink,
  checkScene,
  forUser,
  givenOfLink,
  itemIndex,
  litSurfaces,
  sceneOfLink,
  type GivenCells,
  type Link,
  type Scene,
} from "@xlirs/channel";
import { ArgumentError } from "@xlirs/geometry/checks";

/** Which part of a scene a question is about. */
export interface SubjectOptions {
  /** By surface, the cells that are set already. A `Link` brings its own. */
  readonly given?: GivenCells;
  /** By name, or by number from 0. A question about one user needs it where there are several. */
  readonly user?: string | number;
  /** The same, for surfaces. */
  readonly surface?: string | number;
}

/** A checked scene with the cells that are given. */
export interface Subject {
  readonly scene: Scene;
  readonly given: GivenCells;
}

/** What a public function was given, as a scene with all its users. This is the only place where a `Link` becomes one. */
export function subjectOf(input: Link | Scene, { given }: SubjectOptions = {}): Subject {
  const isScene = typeof input === "object" && input !== null && "surfaces" in input;
  const scene = isScene ? checkScene(input) : sceneOfLink(checkLink(input));
  return { scene, given: checkGiven(scene, given ?? (isScene ? [] : givenOfLink(input))) };
}

/** {@link subjectOf}, with the chosen user alone. */
export function oneUser(input: Link | Scene, options: SubjectOptions = {}): Subject {
  const { scene, given } = subjectOf(input, options);
  return { scene: forUser(scene, options.user), given };
}

/** The surface that was chosen, or else the first that can reflect. */
export function leadingSurface(scene: Scene, { surface }: SubjectOptions): number {
  if (surface !== undefined) return itemIndex(scene.surfaces, surface, "surface");
  return litSurfaces(scene)[0] ?? 0;
}

/** How a scenario spells a key of one surface, such as `surface.phases` or `surfaces.hall.phases`. */
export function surfaceKey({ surfaces }: Scene, surface: number, key: string): string {
  return surfaces.length === 1 ? `surface.${key}` : `surfaces.${surfaces[surface].name}.${key}`;
}

/** Throws where a question sets the cells itself but the scenario gives them. */
export function requireFreeCells({ scene, given }: Subject, question: string): void {
  const fixed = given.findIndex(Boolean);
  if (fixed < 0) return;
  const key = surfaceKey(scene, fixed, "phases");
  throw new ArgumentError(`${question}, but ${key} fixes one setting; remove it (--set ${key}=null)`);
}
