import { WALL_MATERIALS, wallTransmission } from "../../propagation/walls.js";
import type { Wall } from "../../scene/scene.js";

/**
 * Tells paths apart by how many walls of each material they cross, since what those take varies with frequency. The
 * counts are the digits of one number, so a path's code is the sum of its walls' codes.
 */
export interface Crossings {
  /** 0 for a wall whose loss is fixed. */
  readonly codeOf: (wall: Wall) => number;
  /** The factor on the amplitude of a path with this code. */
  readonly amplitude: (code: number, wavelength: number) => number;
}

export function createCrossings(walls: readonly Wall[]): Crossings {
  // Each of a path's two hops can cross every wall.
  const base = 2 * walls.length + 1;
  const samples = WALL_MATERIALS.flatMap((name) => walls.find(({ transmission }) => transmission === name) ?? []);
  const codes = new Map(samples.map(({ transmission }, digit) => [transmission, Math.round(base ** digit)]));
  const codeOf = ({ transmission }: Wall): number => codes.get(transmission) ?? 0;
  return {
    codeOf,
    amplitude: (code, wavelength) =>
      samples.reduce((amplitude, wall) => {
        const count = Math.floor(code / codeOf(wall)) % base;
        return amplitude * wallTransmission(wall, wavelength) ** (count / 2);
      }, 1),
  };
}
