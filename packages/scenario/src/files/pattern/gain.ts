import { toDb, type PatternTable } from "@xlirs/channel";
import { KINDS } from "../../units/units.js";
import { refuseFile, warnFile } from "../source.js";
import type { PatternFile } from "./format.js";

// Of free space, in ohms.
const IMPEDANCE = 376.730313;

/** A gain in dBi, from one in dBi, dB or dBd; undefined for any other unit. */
export function parseGain(value: number, unit: string): number | undefined {
  const scale = KINDS.gain.scales.find(([spellings]) => spellings.split(" ").includes(unit.toLowerCase()))?.[1];
  return scale && value + (scale.offset ?? 0);
}

export function peakOf(gains: Iterable<number>): number {
  let peak = 0;
  for (const gain of gains) if (gain > peak) peak = gain;
  return peak;
}

/** |E|², from the real and imaginary parts of orthogonal components. */
export function squaredField(parts: readonly number[]): number {
  return parts.reduce((sum, part) => sum + part * part, 0);
}

/** G = 4π·|rE|²/(2η·P), for the parts of the peak far field rE in volts, from a power P in watts. */
export function fieldGain(parts: readonly number[], watts: number): number {
  return (2 * Math.PI * squaredField(parts)) / (IMPEDANCE * watts);
}

/** Warns of a doubt about the level of the whole pattern. */
export function warnOfLevel(file: PatternFile, sentence: string): void {
  const key = file.key.replace(/pattern$/, "gain");
  warnFile({ ...file, warn: file.warnLevel }, "table-suspect", `${sentence} Give ${key} to set the peak.`);
}

/**
 * Warns where fields were turned into gains on an assumption that the outcome belies. The mean gain over the sphere is
 * the antenna's efficiency; a coarse grid can miss that by a factor of 2.
 */
export function checkEfficiency({ zeniths, azimuths, gains }: PatternTable, assumed: string, file: PatternFile): void {
  const edge = (i: number): number => Math.cos(((zeniths[i - 1] ?? 0) + (zeniths[i] ?? Math.PI)) / 2);
  const around = (j: number): number =>
    ((azimuths[j + 1] ?? azimuths[0] + 2 * Math.PI) -
      (azimuths[j - 1] ?? azimuths[azimuths.length - 1] - 2 * Math.PI)) /
    2;
  const [heights, widths] = [zeniths.map((_, i) => edge(i) - edge(i + 1)), azimuths.map((_, j) => around(j))];
  const power = gains.reduce(
    (sum, gain, k) => sum + gain * heights[Math.floor(k / widths.length)] * widths[k % widths.length],
    0,
  );
  const efficiency = power / (4 * Math.PI);
  if (efficiency > 0.1 && efficiency < 2) return;
  const found = `The fields are taken to be ${assumed}, but the efficiency would then be ${toDb(efficiency).toFixed(1)} dB`;
  warnOfLevel(file, `${found}, so they may be scaled otherwise.`);
}

/** Refuses a unit key that a format with units of its own would have to ignore. */
export function refuseUnitKeys(file: PatternFile, gainUnits: readonly string[] = []): void {
  const { key, angleUnit, gainUnit } = file;
  if (angleUnit === "rad") refuseFile(file, `${key}.angleUnit is rad, but the format is in deg`);
  if (gainUnit && !gainUnits.includes(gainUnit)) {
    refuseFile(file, `${key}.gainUnit is ${gainUnit}, but the format holds ${gainUnits.join(" or ") || "fields"}`);
  }
}
