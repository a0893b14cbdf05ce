import { excerpt } from "@xlirs/formats";
import { refuseFile } from "../../source.js";
import { parseHertz } from "../../stated-frequency.js";
import type { PatternFile, PatternFormat } from "../format.js";
import { bandAt } from "../frequency.js";
import { checkEfficiency, refuseUnitKeys, squaredField } from "../gain.js";
import { gridOf } from "../grid.js";
import { firstLines, isRow, linesOf, needNumbers, numbersIn, warnSkipped, type Line } from "../lines.js";
import { Samples } from "../samples.js";

const FIELD = ["Re(F1)", "Im(F1)", "Re(F2)", "Im(F2)"];
const FREQUENCY = /(?<![\d.,])\d+(?:\.\d*)?(?:e[+-]?\d+)? ?[MGT]Hz\b/i;
const WHEN_TWICE = "the file holds several frequencies or beams and does not name them, so export one";

// V_INI, V_INC, V_NUM, C, ICOMP, ICUT and NCOMP.
function isCutHeader(text: string): boolean {
  return isRow(text, 7) && numbersIn(text).every((value, k) => k < 2 || k === 3 || Number.isInteger(value));
}

/** Spherical cuts, each a line of text, a header and rows. GRASP scales a far field so that |E|² is the gain. */
export const GRASP_CUT: PatternFormat = {
  name: "a GRASP cut file (.cut)",
  matches: (start) => {
    const lines = firstLines(start, 6);
    const k = lines.findIndex(isCutHeader);
    return k >= 0 && (isRow(lines[k + 1], 4) || isRow(lines[k + 1], 6));
  },
  read: (text, file) => {
    refuseUnitKeys(file);
    const [sets, lines] = [new Map<number | undefined, Samples>(), linesOf(text)];
    let [titles, hertz]: [Line[], number?] = [[]];
    for (const line of lines) {
      if (isCutHeader(line.text)) {
        const stated = FREQUENCY.exec(titles.at(-1)?.text ?? "")?.[0];
        if (stated) hertz = parseHertz(stated, file, line.line);
        const samples = sets.get(hertz) ?? new Samples(file, sets.size);
        readCut(line, lines, samples, file);
        sets.set(hertz, samples);
        titles = [];
      } else if (isRow(line.text, 4) || titles.push(line) > 9) {
        refuseFile(file, `a cut's header of seven numbers must come before "${excerpt(line.text)}"`, line.line);
      }
    }
    warnSkipped(file, titles, "has no cut under it");
    return [...sets].map(([frequency, samples]) => {
      const table = gridOf(samples, file, { beyond: "unknown", whenTwice: () => WHEN_TWICE });
      checkEfficiency(table, "scaled so that |E|² is the gain", file);
      return { table, band: bandAt(frequency, file) };
    });
  },
};

function readCut(header: Line, lines: Iterator<Line, undefined>, samples: Samples, file: PatternFile): void {
  const [first, step, count, fixed, icomp, icut, ncomp] = numbersIn(header.text);
  const refuse = (problem: string): never => refuseFile(file, problem, header.line);
  if (count < 1) refuse(`V_NUM is ${count}, but a cut must have rows`);
  if (ncomp !== 2) refuse(`NCOMP is ${ncomp}, but a far field has 2 components; export the far field`);
  if (icut !== 1 && icut !== 2) refuse(`ICUT is ${icut}, but must be 1 for a polar cut or 2 for a conical one`);
  // 1 to 4 are pairs of orthogonal components, 5 to 8 their ratios, and 9 has |E| first. A sign tells only their frame.
  const kind = Math.abs(icomp);
  if (![1, 2, 3, 4, 9].includes(kind)) refuse(`ICOMP is ${icomp}, which gives no field; export one of 1 to 4, or 9`);
  for (let k = 0; k < count; k++) {
    const line = lines.next().value ?? refuse(`this cut has ${k} of its ${count} rows`);
    const [angle, gain] = [first + k * step, squaredField(needNumbers(line, FIELD, file).slice(0, kind === 9 ? 2 : 4))];
    if (icut === 1) samples.add(angle, fixed, gain, line.line);
    else samples.add(fixed, angle, gain, line.line);
  }
}
