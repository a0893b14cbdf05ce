import type { Scene } from "@xlirs/channel";
import { gridCount, suggestAxes, type Axes } from "@xlirs/design";
import { ArgumentError } from "@xlirs/geometry/checks";
import { parseRange, parseVariation, rangeCount, type Scenario, type Variation } from "@xlirs/scenario";
import type { GridFlags } from "../cli/grid-commands.js";

// Points along a side of a map, where the user gives none.
const MAP_POINTS = 101;

const AXES = ["x", "y", "z"] as const;

/** The axes that the flags give, or else a plane through `user`. A map for no one user shows the whole scene. */
export function axesOf(scene: Scene, flags: GridFlags, user: number | undefined): Axes {
  const { kind = "beam", surface } = flags;
  if ((flags.x ?? flags.y ?? flags.z) === undefined) {
    const view = user === undefined && scene.users.length > 1 ? "coverage" : kind;
    return suggestAxes(scene, view, MAP_POINTS, { user: user ?? 0, surface });
  }
  if (surface !== undefined)
    throw new ArgumentError(
      "--surface only chooses the plane of a map that has no --x, --y or --z; every surface counts",
    );
  const read = (axis: "x" | "y" | "z", k: number): number[] => {
    const text = flags[axis];
    return text === undefined
      ? [scene.users[user ?? 0].position[k]]
      : parseRange("length", text, { name: `--${axis}`, wavelength: scene.wavelength });
  };
  gridCount(AXES.map((axis, k) => rangeCount(flags[axis] ?? "") ?? read(axis, k).length));
  const [x, y, z] = AXES.map(read);
  return { x, y, z };
}

export function variationsOf(scenario: Scenario, texts: readonly string[]): Variation[] {
  const read = (text: string): Variation => parseVariation(scenario, text);
  // The grid is counted first, as each range of one that is too large could take 80 MB.
  gridCount(texts.map((text) => rangeCount(text.slice(text.indexOf("=") + 1)) ?? read(text).values.length));
  return texts.map(read);
}
