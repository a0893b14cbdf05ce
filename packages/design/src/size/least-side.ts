import { CHANNEL_LIMITS } from "@xlirs/channel";
import type { Pair } from "@xlirs/geometry";
import { countsOfShape } from "./shape.js";

type Test = (n: number) => boolean;

/** The least n in 1…`most` from which on `holds`, or null, by doubling steps from `start` and bisection. */
export function leastWhere(holds: Test, start = 1, most: number = CHANNEL_LIMITS.elementsPerSide): number | null {
  let [low, high] = [start, start];
  if (holds(start)) {
    for (let step = 1; low > 0 && holds(low); step *= 2) [high, low] = [low, Math.max(0, low - step)];
  } else {
    for (let step = 1; !holds(high); step *= 2) {
      if (high === most) return null;
      [low, high] = [high, Math.min(most, high + step)];
    }
  }
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}

// Each count is odd or even, which makes four lattices. A size holds all the elements of a smaller one only on the
// same lattice, so only there must the SNR grow. Next to a terminal, lattices stay apart at every size.
const LATTICES = [0, 1, 2, 3];

/** The greatest size up to `n` on `lattice`, or 0. */
function lastOnLattice(shape: Pair, lattice: number, n: number): number {
  const shorter = (k: number): number => Math.min(...countsOfShape(shape, k));
  const isOn = (k: number): boolean => (k % 2) + 2 * (shorter(k) % 2) === lattice;
  // Sizes with one value of `run` alternate between two lattices, and those of the next value between the other two.
  const run = 2 * Math.min(...shape) <= Math.max(...shape) ? shorter : (k: number): number => k - shorter(k);
  let last = n;
  while (last > 0 && !isOn(last)) {
    const own = run(last);
    last = isOn(last - 1) ? last - 1 : (leastWhere((k) => run(k) >= own, last) ?? last) - 1;
  }
  return last;
}

/** The greatest size up to `n` on each lattice that the shape has. */
export function lastSides(shape: Pair, n: number): number[] {
  return LATTICES.map((lattice) => lastOnLattice(shape, lattice, n)).filter((side) => side > 0);
}

/** The least size of the shape in 1…`most` that `reaches`, or null. Each lattice is searched by itself. */
export function leastSide(
  shape: Pair,
  reaches: Test,
  start = 1,
  most: number = CHANNEL_LIMITS.elementsPerSide,
): number | null {
  let least = leastWhere(reaches, start, most) ?? most + 1;
  for (let before = 0; before !== least;) {
    before = least;
    for (const lattice of LATTICES) {
      const reachesOnLattice = (n: number): boolean => {
        const side = lastOnLattice(shape, lattice, n);
        return side > 0 && reaches(side);
      };
      if (reachesOnLattice(least - 1)) least = leastWhere(reachesOnLattice, least - 1) ?? least;
    }
  }
  return least > most ? null : least;
}
