import { ArgumentError } from "@xlirs/geometry/checks";
import type { Scene } from "./scene.js";

const NAMES_SHOWN = 8;

/**
 * The index of the user or surface with this name, or this number from 0. Without `wanted` there must be only one.
 * Otherwise it throws an `ArgumentError` that lists the names.
 */
export function itemIndex(
  items: readonly { readonly name: string }[],
  wanted: string | number | undefined,
  what: "user" | "surface",
): number {
  if (wanted === undefined && items.length === 1) return 0;
  const named = items.findIndex(({ name }) => name === wanted);
  if (named >= 0) return named;
  if (/^\d+$/.test(String(wanted)) && Number(wanted) < items.length) return Number(wanted);
  const names = items.slice(0, NAMES_SHOWN).map(({ name }) => name);
  const choices = `${names.join(", ")}${items.length > NAMES_SHOWN ? ", …" : ""}`;
  const problem = wanted === undefined ? `the scene has ${items.length} ${what}s` : `there is no ${what} ${wanted}`;
  throw new ArgumentError(`${problem}; choose one with --${what}, by name (${choices}) or by number from 0`);
}

/** The scene with one of its users alone, chosen as by {@link itemIndex}. */
export function forUser(scene: Scene, wanted?: string | number): Scene {
  const user = scene.users[itemIndex(scene.users, wanted, "user")];
  return scene.users.length === 1 ? scene : { ...scene, users: [user] };
}
