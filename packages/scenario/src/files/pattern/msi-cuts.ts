import { fromDb, type PatternTable } from "@xlirs/channel";
import { ascending, toRadians, wrapped } from "./angles.js";
import type { PatternFile } from "./format.js";
import { peakOf, warnOfLevel } from "./gain.js";
import { tableOf } from "./grid.js";

/** A whole circle of losses, in decibels under the peak, by ascending angles in degrees. */
export interface Cut {
  readonly angles: readonly number[];
  readonly losses: readonly number[];
}

// In decibels. Files have one or two decimals.
const AGREEMENT = 0.11;

/** The loss at any angle: linear between those of the cut. */
export function lossAt({ angles, losses }: Cut, angle: number): number {
  const wanted = wrapped(angle);
  const next = Math.max(
    0,
    angles.findIndex((known) => known > wanted),
  );
  const before = (next || angles.length) - 1;
  const share = wrapped(angle - angles[before]) / wrapped(angles[next] - angles[before]);
  return losses[before] + share * (losses[next] - losses[before]);
}

/**
 * A pattern from a horizontal cut H, clockwise from above, and a vertical cut V, downward from the horizon. The loss is
 * V(θ, φ) + k(θ)·(H(φ) − V(90°, φ)). V goes from its front half to its rear half as −cos φ, behind the antenna. k is 1 up
 * to 45° from the horizon, where the losses thus add, and falls to 0 at the poles, which V alone gives.
 */
export function joinCuts(horizontal: Cut, vertical: Cut, peakDb: number, file: PatternFile): PatternTable {
  const azimuths = ascending([0, 180, ...horizontal.angles.map((angle) => wrapped(-angle))]);
  const zeniths = ascending([
    0,
    90,
    180,
    ...vertical.angles.map((angle) => wrapped(180 - Math.abs(wrapped(angle + 90) - 180))),
  ]);
  const [leastH, leastV] = [horizontal, vertical].map(({ losses }) => Math.min(...losses));
  const [[frontH, rearH], [frontV, rearV]] = [horizontal, vertical].map((cut) => [lossAt(cut, 0), lossAt(cut, 180)]);
  // Cuts that disagree at the boresight each pass through the beam, as with a tilt or twin beams. Behind, the lower holds.
  const ahead = Math.abs(frontH - frontV) < AGREEMENT ? frontV : frontH - leastH + frontV - leastV;
  const [frontShift, rearShift] = [ahead - frontH - frontV, Math.max(rearH, rearV) - rearH - rearV];
  const columns = azimuths.map((azimuth) => {
    const [loss, behind] = [lossAt(horizontal, -azimuth), Math.max(0, -Math.cos(toRadians(azimuth)))];
    return { loss, behind, added: loss + frontShift + behind * (rearShift - frontShift) };
  });
  const gains = new Float64Array(zeniths.length * azimuths.length);
  zeniths.forEach((zenith, i) => {
    const [front, rear] = [lossAt(vertical, zenith - 90), lossAt(vertical, 270 - zenith)];
    const k = Math.abs(zenith - 90) <= 45 ? 1 : Math.abs(Math.sin(toRadians(2 * zenith)));
    columns.forEach(({ loss, behind, added }, j) => {
      // Around a deep null where the cuts cross, the sum would rise above both of them.
      const least = Math.min(loss, behind > 1e-9 ? rear : front) - Math.min(leastH, leastV);
      gains[i * azimuths.length + j] = fromDb(peakDb - Math.max(least, front + behind * (rear - front) + k * added));
    });
  });
  if (peakOf(gains) < fromDb(peakDb - 0.5))
    warnOfLevel(file, "The cuts stay over 0.5 dB under GAIN, and so does the pattern.");
  return tableOf(zeniths, azimuths, gains, file);
}
