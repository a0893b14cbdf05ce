import { BORESIGHTS, fromDb, patternGain, toDb, type PatternTable } from "@xlirs/channel";
import { fromSpherical, type Vec3 } from "@xlirs/geometry";
import { dot } from "@xlirs/geometry/vector";
import { warnFile } from "../source.js";
import type { FilePattern, PatternFile } from "./format.js";
import { peakOf } from "./gain.js";

type Axis = (typeof BORESIGHTS)[number];

const FAR_BELOW = fromDb(-6);
const HALF_POWER = fromDb(-3);

// Tilted beams and twin beams lie within 60° of the boresight.
const LEAST_COSINE = 0.499;

function vectorOf(axis: Axis): Vec3 {
  const along = (name: string): number => (axis === name ? 1 : axis === `-${name}` ? -1 : 0);
  return [along("x"), along("y"), along("z")];
}

function bestAxis(score: (axis: Axis) => number): Axis {
  return BORESIGHTS.reduce((best, axis) => (score(axis) > score(best) ? axis : best));
}

/** Warns, once for a file's unturned patterns, of a beam along another axis than the boresight. A stated `x` is trusted. */
export function warnOffBoresight(patterns: readonly FilePattern[], file: PatternFile): void {
  if (file.boresight === "x") return;
  const own = file.boresight ?? "x";
  for (const { table } of patterns) {
    const axis = otherBeamAxis(table, own);
    if (!axis) continue;
    const share = shareAlong(table, own);
    const level = share > 0 ? `is ${(-toDb(share)).toFixed(1)} dB under the peak` : "has no gain";
    const found = `The beam lies toward the pattern's ${axis}, and the boresight, its ${own}, ${level}.`;
    const fix = `Give ${file.key}.boresight: ${axis} to turn it, or x to use it as it is written.`;
    return warnFile(file, "beam-off-boresight", `${found} ${fix}`);
  }
}

function shareAlong(pattern: PatternTable, axis: Axis): number {
  const [x, y, z] = vectorOf(axis);
  return patternGain({ pattern, gain: 1 }, Math.acos(z), Math.atan2(y, x));
}

// The axis that has the main beam on it while the boresight is far below; or else the one nearest to the peak, where
// nothing around the boresight comes close to that.
function otherBeamAxis(table: PatternTable, own: Axis): Axis | undefined {
  const strongest = bestAxis((axis) => shareAlong(table, axis));
  const [most, ahead] = [shareAlong(table, strongest), shareAlong(table, own)];
  if (ahead >= FAR_BELOW) return undefined;
  if (most >= HALF_POWER && ahead < FAR_BELOW * most) return strongest;
  const { zeniths, azimuths, gains } = table;
  const directionOf = (k: number): Vec3 =>
    fromSpherical({
      distance: 1,
      zenith: zeniths[Math.floor(k / azimuths.length)],
      azimuth: azimuths[k % azimuths.length],
    });
  const [peak, front] = [peakOf(gains), vectorOf(own)];
  if (gains.some((gain, k) => gain >= FAR_BELOW * peak && dot(directionOf(k), front) > LEAST_COSINE)) return undefined;
  const beam = directionOf(gains.indexOf(peak));
  return bestAxis((axis) => dot(vectorOf(axis), beam));
}
