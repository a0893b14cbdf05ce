import type { Pose } from "@xlirs/geometry";
import type { Block } from "./blocks.js";
import type { Tile } from "./tiles.js";

// Direction cosines change over about the gap, so samples this share of it apart come near to their peak.
const STEP = 0.35;

/**
 * Along each axis, the most that a direction cosine differs between a block's centre and a corner, from anywhere in a tile.
 * That is the slope of the difference between their paths.
 */
export function slopesOf(
  { centre, half }: Tile,
  { y, z, reachY, reachZ }: Block,
  { right, up }: Pose,
  gap: number,
): number[] {
  const stepsOf = (axis: number): number => (half[axis] === 0 ? 0 : half[axis] > STEP * gap ? 4 : 2);
  const stopAt = (axis: number, step: number, steps: number): number =>
    centre[axis] - y * right[axis] - z * up[axis] + (steps && half[axis] * ((2 * step) / steps - 1));
  let slopeX = 0;
  let slopeY = 0;
  let slopeZ = 0;
  for (let i = 0, xSteps = stepsOf(0); i <= xSteps; i++) {
    const px = stopAt(0, i, xSteps);
    for (let j = 0, ySteps = stepsOf(1); j <= ySteps; j++) {
      const py = stopAt(1, j, ySteps);
      for (let k = 0, zSteps = stepsOf(2); k <= zSteps; k++) {
        const pz = stopAt(2, k, zSteps);
        const inverse = 1 / Math.sqrt(px * px + py * py + pz * pz);
        for (let corner = 0; corner < 4; corner++) {
          const sy = corner & 1 ? reachY : -reachY;
          const sz = corner & 2 ? reachZ : -reachZ;
          const dx = px - sy * right[0] - sz * up[0];
          const dy = py - sy * right[1] - sz * up[1];
          const dz = pz - sy * right[2] - sz * up[2];
          const other = 1 / Math.sqrt(dx * dx + dy * dy + dz * dz);
          slopeX = Math.max(slopeX, Math.abs(dx * other - px * inverse));
          slopeY = Math.max(slopeY, Math.abs(dy * other - py * inverse));
          slopeZ = Math.max(slopeZ, Math.abs(dz * other - pz * inverse));
        }
      }
    }
  }
  return [slopeX, slopeY, slopeZ];
}
