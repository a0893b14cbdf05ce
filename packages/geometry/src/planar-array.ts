import { fieldError, requireInteger, requirePositive } from "./checks.js";
import type { Pair, Vec3 } from "./vector.js";

/** A uniform lattice in the plane x = 0, centred on the origin. Element index = i_y·M_z + i_z, both ascending. */
export interface PlanarArray {
  /** M_y and M_z, odd or even. */
  readonly counts: Pair;
  /** d_y and d_z, in metres. */
  readonly spacing: Pair;
}

function toPair(name: string, value: number | Pair): Pair {
  if (typeof value === "number") return [value, value];
  if (value?.length !== 2) throw fieldError(name, `must be one number or two, but is ${String(value)}`);
  return [value[0], value[1]];
}

/** A checked array. One number stands for both sides. `names` are what errors call the two arguments. */
export function planarArray(
  counts: number | Pair,
  spacing: number | Pair,
  names: readonly [counts: string, spacing: string] = ["counts", "spacing"],
): PlanarArray {
  const array = { counts: toPair(names[0], counts), spacing: toPair(names[1], spacing) };
  for (const side of [0, 1]) {
    requireInteger(names[0], array.counts[side], 1);
    requirePositive(names[1], array.spacing[side]);
  }
  return array;
}

/** The whole numbers of elements nearest to a size in metres, at least one a side. */
export function countsForSize(size: number | Pair, spacing: number | Pair): Pair {
  const [lengths, pitches] = [toPair("size", size), toPair("spacing", spacing)];
  const count = (side: number): number =>
    Math.max(1, Math.round(requirePositive("size", lengths[side]) / requirePositive("spacing", pitches[side])));
  return [count(0), count(1)];
}

/** M = M_y·M_z. */
export function elementCount({ counts }: PlanarArray): number {
  return counts[0] * counts[1];
}

/** L_y and L_z in metres, with L = M·d. */
export function arraySize({ counts, spacing }: PlanarArray): Pair {
  return [counts[0] * spacing[0], counts[1] * spacing[1]];
}

/** The side that a single row runs along (0 for y, 1 for z), or null for any other shape, one element included. */
export function rowAxis({ counts }: PlanarArray): 0 | 1 | null {
  if (counts[0] === 1) return counts[1] === 1 ? null : 1;
  return counts[1] === 1 ? 0 : null;
}

function offset({ counts, spacing }: PlanarArray, side: 0 | 1, index: number): number {
  return (index - (counts[side] - 1) / 2) * spacing[side];
}

/** The ascending coordinates of the elements along one side (0 for y, 1 for z). */
export function axisOffsets(array: PlanarArray, side: 0 | 1): Float64Array {
  const offsets = new Float64Array(array.counts[requireInteger("side", side, 0, 1)]);
  for (let i = 0; i < offsets.length; i++) offsets[i] = offset(array, side, i);
  return offsets;
}

/** The centre of the element with this index, in the array's own frame. */
export function elementPosition(array: PlanarArray, index: number): Vec3 {
  requireInteger("index", index, 0, elementCount(array) - 1);
  const iz = index % array.counts[1];
  return [0, offset(array, 0, (index - iz) / array.counts[1]), offset(array, 1, iz)];
}
