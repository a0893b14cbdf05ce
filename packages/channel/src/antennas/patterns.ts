import { fromSpherical } from "@xlirs/geometry";
import { requireOneOf, requirePositive } from "@xlirs/geometry/checks";
import type { Station } from "../scene/scene.js";
import * as LAWS from "./named-patterns.js";
import type { Pattern, PatternLaw } from "./pattern.js";
import { tableLaw } from "./patterns/table.js";

/** The name of a pattern that needs no file. */
export type PatternName = keyof typeof LAWS;

/** Every {@link PatternName}. */
export const PATTERN_NAMES = Object.keys(LAWS).sort() as readonly PatternName[];

/** The law of a pattern. An error calls it `key`. */
export function patternLaw(pattern: Station["pattern"], key = "pattern"): PatternLaw {
  return pattern && typeof pattern === "object"
    ? tableLaw(pattern, key)
    : LAWS[requireOneOf(key, pattern, PATTERN_NAMES)];
}

export function patternOf({ pattern, gain }: Pick<Station, "pattern" | "gain">): Pattern {
  const { amplitude, beamWidth, hasKink, lobe, uniform = false, endsAt90 } = patternLaw(pattern).shape(gain);
  const name = typeof pattern === "string" ? pattern : "table";
  return { name, gain, amplitude, beamWidth, hasKink, lobe, uniform, endsAt90 };
}

/** An antenna's gain as a ratio, at a zenith from its own z and an azimuth from its boresight, in radians. */
export function patternGain(station: Pick<Station, "pattern" | "gain">, zenith: number, azimuth: number): number {
  return (
    requirePositive("gain", station.gain) *
    patternOf(station).amplitude(...fromSpherical({ distance: 1, zenith, azimuth })) ** 2
  );
}
