import type { PatternTable } from "@xlirs/channel";
import { decodeText, FORMAT_LIMITS } from "@xlirs/formats";
import { isMsi, readMsi } from "./pattern/msi.js";
import { readPatternTable, type PatternFileOptions } from "./pattern/pattern-table.js";
import { reading, type Source } from "./source.js";

/** An antenna's gains, as ratios, from a table of zenith, azimuth and gain, or from a vendor's MSI (Planet) file. */
export function readPatternFile(source: Source, options: PatternFileOptions): PatternTable {
  return reading(options.key, () => {
    const text = decodeText(source, { file: options.file, what: "the pattern", limit: FORMAT_LIMITS.tableBytes });
    return isMsi(text) ? readMsi(text, options) : readPatternTable(text, options);
  });
}
