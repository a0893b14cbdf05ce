import { FORMAT_LIMITS, type StoredArray } from "@xlirs/formats";
import { distanceBetween, type Pair, type PlanarArray, type Vec3 } from "@xlirs/geometry";
import { brief } from "../source.js";

// Positions that were stored in single precision give the pitch to about this.
const PITCH_TOLERANCE = 1e-5;

/**
 * The pitch in metres of each surface of a file that `export` or `optimize` wrote, from its `elements` and `positions`;
 * none where it lacks them, or has more positions than can be read. A side of one cell has the pitch 0.
 */
export function savedPitches(arrays: ReadonlyMap<string, StoredArray>): Pair[] {
  if (3 * (arrays.get("positions")?.shape[0] ?? 0) > FORMAT_LIMITS.arrayEntries) return [];
  const [counts, positions] = ["elements", "positions"].map((name) => arrays.get(name)?.read().re ?? []);
  const point = (cell: number): Vec3 => [positions[3 * cell], positions[3 * cell + 1], positions[3 * cell + 2]];
  const pitches: Pair[] = [];
  let first = 0;
  for (let k = 0; k < counts.length; k += 2) {
    const [across, up] = [counts[k], counts[k + 1]];
    const pitch = (steps: number, stride: number): number =>
      steps > 0 ? distanceBetween(point(first), point(first + steps * stride)) / steps : 0;
    if (!(3 * (first + across * up) <= positions.length)) return [];
    pitches.push([pitch(across - 1, up), pitch(up - 1, 1)]);
    first += across * up;
  }
  return pitches;
}

/** Sentences that say that a setting was saved for another pitch than a surface's; undefined where it was not. */
export function pitchMismatch(saved: Pair | undefined, { spacing }: PlanarArray): string | undefined {
  const side = saved?.findIndex((pitch, k) => pitch > 0 && Math.abs(pitch / spacing[k] - 1) > PITCH_TOLERANCE) ?? -1;
  if (!saved || side < 0) return undefined;
  return (
    `The setting was saved for cells ${brief(saved[side])} m apart, but the scenario has them ${brief(spacing[side])} m ` +
    "apart, so this answer is for another panel. For the saved one, give its elements, and its spacing in metres."
  );
}
