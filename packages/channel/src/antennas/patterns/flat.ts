import type { PatternLaw } from "../pattern.js";

/** The same gain in every direction. */
export const flat: PatternLaw = {
  ownGain: 1,
  hasBoresight: false,
  shape: () => ({ amplitude: () => 1, beamWidth: Math.PI, hasKink: () => false, uniform: true }),
};
