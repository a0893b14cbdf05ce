import type { Scene } from "@xlirs/channel";
import type { Landmark, Sketch } from "@xlirs/charts";

/** A part of the scene that can be selected. */
export interface Thing {
  readonly kind: Landmark["kind"] | "wall";
  /** Among those of its kind. */
  readonly index: number;
}

/** Whether a scene is more than one link, and so gets a large plan and controls for one thing at a time. */
export function isSite({ walls, users, surfaces }: Scene): boolean {
  return walls.length > 0 || users.length > 1 || surfaces.length > 1;
}

export function countOf({ surfaces, users, walls }: Scene, kind: Thing["kind"]): number {
  return { surface: surfaces.length, bs: 1, user: users.length, wall: walls.length }[kind];
}

/** A text that two things share only if they are the same. */
export function idOf(thing: Thing | null): string {
  return thing ? `${thing.kind}-${thing.index}` : "";
}

/** The key under which the scenario holds it, such as `user` or `users.2`. */
export function keyOf(scene: Scene, { kind, index }: Thing): string {
  return kind !== "wall" && countOf(scene, kind) === 1 ? kind : `${kind}s.${index}`;
}

/** A scene needs its base station, a surface and a user. */
export function isRemovable(scene: Scene, { kind }: Thing): boolean {
  return kind === "wall" || countOf(scene, kind) > 1;
}

/** Whether it has moved or turned. Distances and angles refer to it. */
export function hasFirstSurfaceMoved(before: Scene, after: Scene): boolean {
  return JSON.stringify(before.surfaces[0].pose) !== JSON.stringify(after.surfaces[0].pose);
}

/** How a thing other than a wall is drawn. */
export function landmarkOf({ landmarks }: Sketch, { kind, index }: Thing): Landmark {
  return landmarks[landmarks.findIndex((landmark) => landmark.kind === kind) + index];
}

export function nameOf(sketch: Sketch, thing: Thing): string {
  const { kind, index } = thing;
  return kind === "wall" ? `Wall ${index}, ${sketch.walls[index].name}` : landmarkOf(sketch, thing).name;
}
