import { excerpt } from "@xlirs/formats";
import { refuseFile } from "../../source.js";
import { ascending, findHole, wrapped } from "../angles.js";
import type { PatternFile, PatternFormat } from "../format.js";
import { refuseUnitKeys } from "../gain.js";
import { COMMENT, linesOf, numbersIn, warnSkipped, type Line } from "../lines.js";
import { joinCuts, type Cut } from "../msi-cuts.js";
import { checkTilt, readBand, readPeak } from "../msi-header.js";

/** A cut as it is written: the line of its title, the count of rows that this gives, and the rows. */
interface Section {
  readonly line: number;
  readonly promised: number;
  readonly rows: Line[];
}

// Two cuts in steps of 0.1° take a tenth of this.
const MOST_BYTES = 1e6;
const MOST_ROWS = 3601;
// In decibels. Any greater loss is a marker for a null too.
const MOST_LOSS = 1000;
const TITLE = /^[ \t]{0,40}(?:horizontal|vertical)(?:[ \t;,]{1,40}\d+)?[ \t;,]{0,40}$/gim;
const KEYWORD = /^(?:name|make|comments?|freq|gain|polari[sz]ation|(?:[a-z]+[_ ])?tilt|[hv]_width|front_to_back|end$)/i;

/** The format of Planet, in which vendors give a peak gain and two cuts. */
export const MSI: PatternFormat = {
  name: "an MSI (Planet) file",
  matches: (start) => {
    const titles = start.match(TITLE)?.length ?? 0;
    return titles > 1 || (titles > 0 && /^[ \t]{0,40}gain\b/im.test(start));
  },
  read: (text, file) => {
    refuseUnitKeys(file, ["dBi", "dBd"]);
    if (text.length > MOST_BYTES) refuseFile(file, `it can have at most ${MOST_BYTES} bytes`);
    const { keywords, sections } = readSections(text, file);
    const peakDb = readPeak(keywords, file);
    const [horizontal, vertical] = ["horizontal", "vertical"].map((name) => readCut(sections.get(name), name, file));
    checkTilt(keywords, vertical, file);
    return [{ table: joinCuts(horizontal, vertical, peakDb, file), band: readBand(keywords, file) }];
  },
};

function readSections(text: string, file: PatternFile): { keywords: Line[]; sections: Map<string, Section> } {
  const [keywords, skipped]: Line[][] = [[], []];
  const sections = new Map<string, Section>();
  let section: Section | undefined;
  for (const line of linesOf(text)) {
    const [, name, count] = /^(horizontal|vertical)(?:[ ,]+(\d+))?$/.exec(line.text.toLowerCase()) ?? [];
    if (name && sections.has(name)) refuseFile(file, `there is a second ${name} cut; keep one pattern`, line.line);
    if (name) sections.set(name, (section = { line: line.line, promised: Number(count), rows: [] }));
    else if (KEYWORD.test(line.text)) keywords.push(line);
    else if (section && /^[\d.+-]/.test(line.text)) section.rows.push(line);
    // Above the cuts, vendors put keywords of their own, and a name with none.
    else if (section ? !COMMENT.test(line.text) : /^[\d.,+-]+ [\d.,+-]+$/.test(line.text)) skipped.push(line);
  }
  warnSkipped(file, skipped, "is neither a row of a cut nor a known keyword");
  return { keywords, sections };
}

function readCut(section: Section | undefined, name: string, file: PatternFile): Cut {
  if (!section?.rows.length) return refuseFile(file, `there is no ${name} cut (${name.toUpperCase()} and its rows)`);
  const { line, promised, rows } = section;
  if (rows.length > MOST_ROWS) refuseFile(file, `a cut can have at most ${MOST_ROWS} rows`, line);
  const byAngle = readRows(rows, file);
  const angles = ascending(byAngle.keys());
  const hole = (promised > rows.length && `${rows.length} of its ${promised} rows`) || findHole(angles, true);
  if (hole) refuseFile(file, `the pattern has a hole: the ${name} cut has ${hole}`, line);
  const written = angles.map((angle) => byAngle.get(angle) ?? 0);
  // Some vendors write the levels below the peak, which are the losses with a minus sign.
  const losses = written.every((loss) => loss <= 0) ? written.map((level) => -level) : written;
  if (losses.some((loss) => loss < -1)) {
    refuseFile(file, `the ${name} cut has values of both signs, but must hold losses below the peak`, line);
  }
  return { angles, losses: losses.map((loss) => Math.min(Math.max(0, loss), MOST_LOSS)) };
}

function readRows(rows: readonly Line[], file: PatternFile): Map<number, number> {
  const byAngle = new Map<number, number>();
  const skipped: Line[] = [];
  for (const { text, line } of rows) {
    const [angle, loss, ...more] = numbersIn(text);
    if (!Number.isFinite(angle + loss) || more.length > 0) {
      refuseFile(file, `a row must be an angle and a loss in dB, but this is "${excerpt(text)}"`, line);
    }
    const earlier = byAngle.get(wrapped(angle));
    // A cut may end where it began, and a measurement may then differ a little.
    if (earlier === undefined) byAngle.set(wrapped(angle), loss);
    else if (angle % 180 !== 0) refuseFile(file, `the cut has the angle ${angle}° twice`, line);
    else if (Math.abs(loss - earlier) > 1) skipped.push({ text, line });
  }
  warnSkipped(file, skipped, "gives another loss for an angle that the cut has already");
  return byAngle;
}
