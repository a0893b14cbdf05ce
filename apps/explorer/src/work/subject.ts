import type { GivenCells, Scene } from "@xlirs/channel";

/** A scene, and the user and the surface that the figures are for, by number. It is also the options that say so. */
export interface Subject {
  readonly scene: Scene;
  readonly given: GivenCells;
  readonly user: number;
  readonly surface: number;
}

/** No more than a worker needs, as all that is sent to one is copied. */
export function whole({ scene, given, user, surface }: Subject): Subject {
  return { scene, given, user, surface };
}

/** The same without the other users. */
export function oneLink({ scene, given, user, surface }: Subject): Subject {
  return { scene: { ...scene, users: [scene.users[user]] }, given, user: 0, surface };
}

/** The same without the given cells too, for work that sets the cells itself. */
export function freeLink(subject: Subject): Subject {
  return { ...oneLink(subject), given: [] };
}
