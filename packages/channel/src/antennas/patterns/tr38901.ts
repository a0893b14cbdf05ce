import { isNearPole, zenithOf, type PatternLaw } from "../pattern.js";

const HALF_POWER_WIDTH = (65 * Math.PI) / 180;
const FLOOR_DB = 30;

// Where √((θ − 90°)² + φ²) passes this, the pattern is on its floor.
const FLOOR_ANGLE = HALF_POWER_WIDTH * Math.sqrt(FLOOR_DB / 12);

function offBoresight(x: number, y: number, z: number): number {
  return Math.sqrt((zenithOf(x, y, z) - Math.PI / 2) ** 2 + Math.atan2(y, x) ** 2);
}

/** The sector element of 3GPP TR 38.901, Table 7.3-1: 8 dBi less min(12·((θ − 90°)² + φ²)/(65°)², 30) dB. */
export const tr38901: PatternLaw = {
  ownGain: 10 ** 0.8,
  hasBoresight: true,
  shape: () => ({
    amplitude(x, y, z) {
      const lossDb = Math.min(12 * (offBoresight(x, y, z) / HALF_POWER_WIDTH) ** 2, FLOOR_DB);
      return Math.exp((-Math.LN10 / 20) * lossDb);
    },
    beamWidth: HALF_POWER_WIDTH / 2,
    // A turn of the direction moves φ by up to 1/sin θ times as much.
    hasKink: (x, y, z, spread) =>
      isNearPole(x, y, z, spread) ||
      Math.abs(offBoresight(x, y, z) - FLOOR_ANGLE) * Math.sin(zenithOf(x, y, Math.abs(z)) - spread) <= spread,
    lobe: [1, 0, 0],
  }),
};
