import { fromDb } from "@xlirs/channel";
import { excerpt } from "@xlirs/formats";
import { refuseFile, warnFile } from "../../source.js";
import type { PatternFile, PatternFormat } from "../format.js";
import { bandAt } from "../frequency.js";
import { refuseUnitKeys, warnOfLevel } from "../gain.js";
import { gridOf } from "../grid.js";
import { linesOf, numbersIn, type Line } from "../lines.js";
import { Samples } from "../samples.js";

/** What NEC has printed of the run that a table belongs to. */
interface Run {
  hertz?: number;
  /** The radiated share of the input power. */
  efficiency?: number;
  hasGround?: boolean;
}

/** The table of one RP card at one frequency. */
interface Block extends Readonly<Run> {
  readonly line: number;
  readonly samples: Samples;
  /** What makes its gains power gains. */
  factor: number;
}

const BANNER = /^[ \t|*]{0,99}NUMERICAL ELECTROMAGNETICS CODE/m;
const TITLE = /^[ \t]{0,99}[- ]{3,40}RADIATION PATTERNS[- ]{3}/im;

/** What NEC-2, NEC-4, nec2c and 4nec2 print: for each RP card and frequency, θ, φ, two partial gains and the total. */
export const NEC_OUTPUT: PatternFormat = {
  name: "NEC's output",
  matches: (start) => BANNER.test(start) || (TITLE.test(start) && /- ANGLES -/.test(start)),
  read: (text, file) => {
    refuseUnitKeys(file, ["dBi"]);
    const largest = new Map<number | undefined, Block>();
    const blocks = readBlocks(text, file).filter(({ samples }) => samples.count > 0);
    for (const block of blocks) {
      if (block.samples.count > (largest.get(block.hertz)?.samples.count ?? 0)) largest.set(block.hertz, block);
    }
    if (largest.size === 0)
      refuseFile(file, "there is no radiation pattern; add a card such as RP 0 37 72 1000 0 0 5 5");
    const unused = blocks.find((block) => largest.get(block.hertz) !== block);
    if (unused) {
      const found = `This pattern is not used, but the one on line ${largest.get(unused.hertz)?.line}`;
      warnFile(file, "data-unused", `${found}, the largest at its frequency. Keep one RP card.`, unused.line);
    }
    return [...largest.values()].map(({ samples, hasGround, hertz, line }) => ({
      table: gridOf(samples, file, { beyond: hasGround ? "ground" : "unknown" }),
      band: bandAt(hertz, file, line),
    }));
  },
};

function readBlocks(text: string, file: PatternFile): Block[] {
  const [run, blocks]: [Run, Block[]] = [{}, []];
  let [block, previous]: [Block?, string?] = [];
  for (const line of linesOf(text)) {
    const isText = /^[-* ]*(?!nan|inf)[a-z]{3}/i.test(line.text);
    if (TITLE.test(line.text))
      blocks.push((block = { ...run, line: line.line, samples: new Samples(file, blocks.length), factor: 1 }));
    else if (block && !isText) addRow(block, line, file);
    else if (block?.samples.count === 0 && !/CARD|INPUT LINE|AVERAGE|FREQUENCY/i.test(line.text)) {
      if (/DIRECTIVE GAINS/i.test(line.text)) block.factor = run.efficiency ?? withoutLosses(file);
    } else {
      block = undefined;
      if (/ANTENNA ENVIRONMENT/i.test(previous ?? "")) run.hasGround = !/FREE SPACE/i.test(line.text);
      readRun(run, line, file);
    }
    previous = line.text;
  }
  return blocks;
}

function readRun(run: Run, { text, line }: Line, file: PatternFile): void {
  const [, megahertz] = /^FREQUENCY ?[=:] ?(\S+) MHZ$/i.exec(text) ?? [];
  const [, percent] = /^EFFICIENCY ?[=:] ?([\d.]+) PERCENT$/i.exec(text) ?? [];
  if (megahertz) run.hertz = numbersIn(megahertz)[0] * 1e6;
  if (percent) run.efficiency = numbersIn(percent)[0] / 100;
  if (/^PLANE WAVE\b.*THETA/i.test(text)) {
    refuseFile(
      file,
      "a plane wave excites the structure, so its patterns are cross sections; feed it with a source",
      line,
    );
  }
}

function withoutLosses(file: PatternFile): number {
  warnOfLevel(file, "The gains are directive, and the file states no efficiency, so they leave out the losses.");
  return 1;
}

function addRow({ samples, factor }: Block, { text, line }: Line, file: PatternFile): void {
  if (!/[^-* ]/.test(text)) return;
  // The columns after the total show that it has not been cut short.
  const [theta, phi, first, second, total, next] = numbersIn(text);
  if (!Number.isFinite(theta + phi + first + second + total) || next === undefined) {
    refuseFile(file, `a row must give θ, φ, three gains and the polarisation, but this is "${excerpt(text)}"`, line);
  }
  samples.add(theta, phi, factor * fromDb(total), line);
}
