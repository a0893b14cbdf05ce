import type { PatternLaw } from "../pattern.js";

/** n in a horn's amplitude cosⁿ ψ. */
export function hornExponent(gain: number): number {
  return (gain / 2 - 1) / 2;
}

/** G·cos^(G/2−1) ψ at the angle ψ from the boresight, and 0 from 90° on. It integrates to 4π. */
export const horn: PatternLaw = {
  ownGain: 1,
  leastGain: 2,
  hasBoresight: true,
  shape(gain) {
    const exponent = hornExponent(gain);
    return {
      // cos ψ rounds to 1 inside a narrow beam, so the power is taken of 1 + tan²ψ.
      amplitude: (x, y, z) => (x > 0 ? Math.exp(-0.5 * exponent * Math.log1p((y * y + z * z) / (x * x))) : 0),
      beamWidth: 1 / Math.sqrt(exponent + 1),
      hasKink: (x, y, z, spread) => Math.atan2(Math.abs(x), Math.sqrt(y * y + z * z)) <= spread,
      lobe: [1, 0, 0],
      endsAt90: true,
    };
  },
};
