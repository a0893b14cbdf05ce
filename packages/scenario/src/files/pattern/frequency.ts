import type { PatternTable } from "@xlirs/channel";
import { brief, refuseFile, warnFile, type NamedFile, type OpenFile } from "../source.js";
import type { Band, FilePattern } from "./format.js";

// An aperture's gain goes as the square of the frequency, so within this ratio it changes by under 1 dB.
const FAR_RATIO = 1.1;

function hertzText(hertz: number): string {
  return hertz < 1e9 ? `${brief(hertz / 1e6)} MHz` : `${brief(hertz / 1e9)} GHz`;
}

/** The band of a pattern for one frequency, in hertz; none for none. */
export function bandAt(hertz: number | undefined, file: NamedFile, line?: number): Band | undefined {
  if (hertz === undefined) return undefined;
  return hertz > 0 ? [hertz, hertz] : refuseFile(file, `the frequency must be above 0, but is ${hertz}`, line);
}

/** The same patterns. Two for one frequency are refused, as the carrier could not choose between them. */
export function distinct(patterns: FilePattern[], file: NamedFile): FilePattern[] {
  const seen = new Set<number | undefined>();
  for (const { band } of patterns) {
    if (band && seen.has(band[0])) refuseFile(file, `there are two patterns for ${hertzText(band[0])}; keep one`);
    if (!band && patterns.length > 1) refuseFile(file, "of several patterns, one has no frequency; keep one");
    seen.add(band?.[0]);
  }
  return patterns;
}

/** The pattern whose frequency is nearest to the carrier, in hertz. */
export function patternAt(patterns: readonly FilePattern[], carrier: number, file: OpenFile): PatternTable {
  const ratio = ({ band }: FilePattern): number => (band ? Math.max(band[0] / carrier, carrier / band[1]) : 1);
  const nearest = patterns.reduce((best, pattern) => (ratio(pattern) < ratio(best) ? pattern : best));
  if (nearest.band && ratio(nearest) > FAR_RATIO) {
    const which = patterns.length > 1 ? `The nearest of its ${patterns.length} patterns` : "The pattern";
    const own = [...new Set(nearest.band)].map(hertzText).join(" to ");
    const found = `${which} is for ${own}, but the carrier is ${hertzText(carrier)}.`;
    warnFile(file, "file-frequency", `${found} It is used unchanged; give a pattern for the carrier if you have one.`);
  }
  return nearest.table;
}
