import { decodeText, FORMAT_LIMITS } from "@xlirs/formats";
import { ScenarioError } from "../error.js";
import { warnOffBoresight } from "./pattern/beam.js";
import type { FilePattern, PatternFile, PatternFormat } from "./pattern/format.js";
import { CST_FFS } from "./pattern/formats/cst-ffs.js";
import { GRASP_CUT } from "./pattern/formats/grasp-cut.js";
import { HFSS_FFD } from "./pattern/formats/hfss-ffd.js";
import { MATRIX } from "./pattern/formats/matrix.js";
import { MSI } from "./pattern/formats/msi.js";
import { NEC_OUTPUT } from "./pattern/formats/nec.js";
import { HFSS_TABLE, readRowTable } from "./pattern/formats/table.js";
import { UNREAD_FORMATS } from "./pattern/formats/unread.js";
import { distinct } from "./pattern/frequency.js";
import { reading, type Source } from "./source.js";
import type { FileWarning, Warn } from "./warning.js";

/** What a pattern file holds. */
export interface PatternFileContents {
  readonly patterns: readonly FilePattern[];
  /** Doubts about their level, which do not count where the scenario gives the peak gain. */
  readonly levelWarnings: readonly FileWarning[];
}

// NEC's output repeats its user's comments, which can look like anything, so it is tried first.
const OWN_FORMATS = [NEC_OUTPUT, CST_FFS, HFSS_FFD, GRASP_CUT, MSI, ...UNREAD_FORMATS];
const TABLE_FORMATS = [HFSS_TABLE, MATRIX];

function formatAmong(formats: readonly PatternFormat[], text: string): PatternFormat | undefined {
  const start = text.slice(0, 100_000);
  return formats.find(({ matches }) => matches(start));
}

/** What to call the text's format, if it is one for antenna patterns and no table. It looks at the start alone. */
export function patternFormatOf(text: string): string | undefined {
  return formatAmong(OWN_FORMATS, text)?.name;
}

/** An antenna's gains, as ratios, at each frequency of a file in any of the formats. */
export function readPatternFile(source: Source, options: Omit<PatternFile, "warnLevel">): PatternFileContents {
  const levelWarnings: FileWarning[] = [];
  const file = { ...options, warn: once(options.warn), warnLevel: once((warning) => levelWarnings.push(warning)) };
  const { key, boresight } = file;
  const written = reading(key, () => {
    const text = decodeText(source, { file: file.file, what: "the pattern", limit: FORMAT_LIMITS.tableBytes });
    const format = formatAmong([...OWN_FORMATS, ...TABLE_FORMATS], text);
    return format ? readAs(format, text, file) : distinct(readRowTable(text, file), file);
  });
  warnOffBoresight(written, file);
  const patterns = boresight ? written.map(({ table, band }) => ({ band, table: { ...table, boresight } })) : written;
  return { patterns, levelWarnings };
}

function readAs({ name, read }: PatternFormat, text: string, file: PatternFile): FilePattern[] {
  try {
    return reading(file.key, () => distinct(read(text, file), file));
  } catch (error) {
    if (!(error instanceof ScenarioError) || error.problem.includes(name)) throw error;
    throw new ScenarioError(`${error.problem}. The file was read as ${name}`, error, file.key);
  }
}

// A doubt comes again, with other numbers, for each frequency or column of a file. The first stands for them all.
function once(warn: Warn): Warn {
  const seen = new Set<string>();
  return (warning) => {
    const words = warning.message.replace(/-?\d[\d.]*/g, "");
    if (!seen.has(words)) warn(warning);
    seen.add(words);
  };
}
