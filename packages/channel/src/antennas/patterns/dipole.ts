import { isNearPole, type PatternLaw } from "../pattern.js";

/** A short dipole along z: 1.5·sin²θ. */
export const dipole: PatternLaw = {
  ownGain: 1.5,
  hasBoresight: false,
  shape: () => ({
    amplitude: (x, y, z) => Math.sqrt((x * x + y * y) / (x * x + y * y + z * z)),
    beamWidth: 1,
    hasKink: isNearPole,
  }),
};
