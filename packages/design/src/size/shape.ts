import type { Link } from "@xlirs/channel";
import type { Pair } from "@xlirs/geometry";

/** The counts of the surface's shape with `n` elements along the side that has more. A row stays a row. */
export function countsOfShape({ surface }: Link, n: number): Pair {
  const { counts } = surface.array;
  const longer = Math.max(...counts);
  const side = (count: number): number =>
    count === 1 && longer > 1 ? 1 : Math.max(1, Math.round((n * count) / longer));
  return [side(counts[0]), side(counts[1])];
}

/** The link with its surface scaled to {@link countsOfShape}. */
export function resized(link: Link, n: number): Link {
  return { ...link, surface: { ...link.surface, array: { ...link.surface.array, counts: countsOfShape(link, n) } } };
}

/** `compute`, called once for each n. */
export function remembered<T>(compute: (n: number) => T): (n: number) => T {
  const known = new Map<number, T>();
  return (n) => {
    if (!known.has(n)) known.set(n, compute(n));
    return known.get(n) as T;
  };
}
