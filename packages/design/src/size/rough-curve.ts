import { CHANNEL_LIMITS, type Scene } from "@xlirs/channel";
import { latticesDiffer } from "./limit.js";
import { remembered } from "./shape.js";

// Sizes up to this are quick to sum among any walls. Past it, this many sizes of each octave are summed.
const [SUMMED_SIDES, PER_OCTAVE] = [512, 4];

/**
 * A rough `snr` against the size of a surface, for a search to ask often. Among walls a large sum is slow, so there the
 * curve is interpolated between a few sizes, as decibels against log n. That is good to about 0.05 dB.
 */
export function roughCurve(scene: Scene, surface: number, snr: (n: number) => number): (n: number) => number {
  const summed = remembered(snr);
  if (scene.walls.length === 0 || latticesDiffer(scene, surface)) return summed;
  const node = (k: number): number => Math.min(CHANNEL_LIMITS.elementsPerSide, Math.round(2 ** (k / PER_OCTAVE)));
  return (n) => {
    const k = Math.floor(PER_OCTAVE * Math.log2(n));
    const [low, high] = [node(k), node(k + 1)];
    if (n <= SUMMED_SIDES || n === low || n === high) return summed(n);
    // Where the surface grows out of a full shadow, there are no decibels to interpolate.
    if (summed(low) === 0) return summed(high) && summed(n);
    return summed(low) * (summed(high) / summed(low)) ** (Math.log(n / low) / Math.log(high / low));
  };
}
