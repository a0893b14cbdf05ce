import { CHANNEL_LIMITS, type Link } from "@xlirs/channel";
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

/**
 * The least n in 1…`most` that `reaches`, or null where `most` does not, by doubling steps from `start` and bisection.
 * Odd and even lattices interleave, so growth need not be strict: the two sizes below the answer are checked too.
 */
export function leastSide(
  reaches: (n: number) => boolean,
  start = 1,
  most: number = CHANNEL_LIMITS.elementsPerSide,
): number | null {
  let [low, high] = [start, start];
  if (reaches(start)) {
    for (let step = 1; low > 0 && reaches(low); step *= 2) [high, low] = [low, Math.max(0, low - step)];
  } else {
    for (let step = 1; !reaches(high); step *= 2) {
      if (high === most) return null;
      [low, high] = [high, Math.min(most, high + step)];
    }
  }
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (reaches(middle)) high = middle;
    else low = middle;
  }
  while (high > 2 && reaches(high - 2)) high -= high > 3 && reaches(high - 3) ? 3 : 2;
  return high === 2 && reaches(1) ? 1 : high;
}

/** `compute`, called once for each n. */
export function remembered<T>(compute: (n: number) => T): (n: number) => T {
  const known = new Map<number, T>();
  return (n) => {
    if (!known.has(n)) known.set(n, compute(n));
    return known.get(n) as T;
  };
}
