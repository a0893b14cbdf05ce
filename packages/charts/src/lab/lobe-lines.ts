import type { Lobes } from "@xlirs/design";
import { formatDb } from "../format.js";

/** A pattern's peak, width and side lobe as sentences, with any doubts about them. */
export function lobeLines({ peak, halfPowerWidthDeg, sideLobe, notes }: Lobes): string[] {
  // To 0.01°, or to a hundredth of a narrower beam.
  const decimals = Math.min(12, Math.max(2, 2 - Math.floor(Math.log10(halfPowerWidthDeg ?? 1))));
  const degrees = (angle: number): string => `${Number(angle.toFixed(decimals))}°`;
  const lines = [`The peak is ${formatDb(peak.levelDb)}, at ${degrees(peak.angleDeg)}.`];
  if (halfPowerWidthDeg !== null) lines.push(`The half-power width is ${degrees(halfPowerWidthDeg)}.`);
  if (sideLobe) {
    lines.push(`The highest side lobe is ${formatDb(-sideLobe.relativeDb)} lower, at ${degrees(sideLobe.angleDeg)}.`);
  }
  return [...lines, ...notes];
}
