import type { Scene } from "@xlirs/channel";
import type { Pair } from "@xlirs/geometry";
import { withPanel } from "../variants.js";

/** The counts of a `shape` with `n` elements along the side that has more. A row stays a row. */
export function countsOfShape(shape: Pair, n: number): Pair {
  const longer = Math.max(...shape);
  const side = (count: number): number =>
    count === 1 && longer > 1 ? 1 : Math.max(1, Math.round((n * count) / longer));
  return [side(shape[0]), side(shape[1])];
}

/** The scene with one surface scaled to {@link countsOfShape}. */
export function resized(scene: Scene, surface: number, n: number): Scene {
  const { array } = scene.surfaces[surface];
  return withPanel(scene, surface, { array: { ...array, counts: countsOfShape(array.counts, n) } });
}

/** `compute`, called once for each n. */
export function remembered<T>(compute: (n: number) => T): (n: number) => T {
  const known = new Map<number, T>();
  return (n) => {
    if (!known.has(n)) known.set(n, compute(n));
    return known.get(n) as T;
  };
}
