import { refuseFile } from "../../source.js";
import { parseHertz } from "../../stated-frequency.js";
import type { FilePattern, PatternFile, PatternFormat } from "../format.js";
import { bandAt } from "../frequency.js";
import { checkEfficiency, fieldGain, refuseUnitKeys } from "../gain.js";
import { gridOf } from "../grid.js";
import { COMMENT, firstLines, isRow, linesOf, needNumbers, numbersIn, type Line } from "../lines.js";
import { Samples } from "../samples.js";

/** Evenly spaced angles in degrees. */
interface Sweep {
  readonly count: number;
  readonly at: (index: number) => number;
}

/** The rows for one frequency, in hertz. */
interface Block {
  readonly hertz?: number;
  readonly line: number;
  readonly samples: Samples;
}

const FIELD = ["Re(rEθ)", "Im(rEθ)", "Re(rEφ)", "Im(rEφ)"];

/** The sweeps of θ and φ, then rE in volts with φ fastest. It states no power; HFSS drives a port with 1 W by default. */
export const HFSS_FFD: PatternFormat = {
  name: "an HFSS far-field file (.ffd)",
  matches: (start) => {
    const [thetas, phis, next = ""] = firstLines(start, 3);
    return isRow(thetas, 3) && isRow(phis, 3) && (/^frequenc(?:y|ies)\b/i.test(next) || isRow(next, 4));
  },
  read: (text, file) => {
    refuseUnitKeys(file);
    const [sweeps, blocks]: [Sweep[], Block[]] = [[], []];
    let promised: number | undefined;
    for (const { text: typed, line } of linesOf(text)) {
      const [, keyword = "", value] = /^(frequency|frequencies)[ ,:=]*(.*)/i.exec(typed) ?? [];
      if (COMMENT.test(typed)) continue;
      if (sweeps.length < 2) sweeps.push(readSweep({ text: typed, line }, file));
      else if (/s$/i.test(keyword))
        [promised] = needNumbers({ text: value, line }, ["the number of frequencies"], file);
      else if (keyword) {
        const hertz = isRow(value, 1) ? numbersIn(value)[0] : parseHertz(value, file, line);
        blocks.push({ hertz, line, samples: new Samples(file, blocks.length) });
      } else {
        if (blocks.length === 0) blocks.push({ line, samples: new Samples(file) });
        const [{ samples }, [thetas, phis]] = [blocks[blocks.length - 1], sweeps];
        const [i, j] = [Math.floor(samples.count / phis.count), samples.count % phis.count];
        samples.add(thetas.at(i), phis.at(j), fieldGain(needNumbers({ text: typed, line }, FIELD, file), 1), line);
      }
    }
    if (blocks.length === 0 || blocks.length !== (promised ?? blocks.length)) {
      refuseFile(file, `it has fields for ${blocks.length} frequencies, but promises ${promised}`);
    }
    return blocks.map((block) => patternOf(block, sweeps, file));
  },
};

function readSweep(line: Line, file: PatternFile): Sweep {
  const [start, stop, count] = needNumbers(line, ["the first angle", "the last", "their number"], file);
  if (!Number.isInteger(count) || count < 1) refuseFile(file, `${count} is no number of angles`, line.line);
  return { count, at: (index) => start + ((stop - start) * index) / Math.max(1, count - 1) };
}

function patternOf({ hertz, line, samples }: Block, [thetas, phis]: Sweep[], file: PatternFile): FilePattern {
  if (samples.count !== thetas.count * phis.count) {
    refuseFile(file, `there are ${samples.count} rows from here, for ${thetas.count} × ${phis.count} directions`, line);
  }
  const table = gridOf(samples, file, { beyond: "unknown" });
  checkEfficiency(table, "for 1 W", file);
  return { table, band: bandAt(hertz, file, line) };
}
