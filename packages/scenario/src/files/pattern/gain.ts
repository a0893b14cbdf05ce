import { KINDS } from "../../units/units.js";

/** A gain in dBi, from one in dBi, dB or dBd; undefined for any other unit. */
export function parseGain(value: number, unit: string): number | undefined {
  const scale = KINDS.gain.scales.find(([spellings]) => spellings.split(" ").includes(unit.toLowerCase()))?.[1];
  return scale && value + (scale.offset ?? 0);
}
