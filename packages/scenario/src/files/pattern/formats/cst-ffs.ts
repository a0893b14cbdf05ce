import { excerpt } from "@xlirs/formats";
import { refuseFile, warnFile } from "../../source.js";
import type { FilePattern, PatternFile, PatternFormat } from "../format.js";
import { bandAt } from "../frequency.js";
import { fieldGain, refuseUnitKeys, warnOfLevel } from "../gain.js";
import { gridOf } from "../grid.js";
import { linesOf, needNumbers, numbersIn, type Line } from "../lines.js";
import { MOST_PATTERNS, Samples } from "../samples.js";

// A comment says what the lines under it hold.
const LABELS = {
  ignored: /^(?:version|position)\b/i,
  type: /^data type/i,
  count: /^#frequencies/i,
  zAxis: /^zaxis/i,
  xAxis: /^xaxis/i,
  powers: /^(?:radiated|accepted|stimulated|frequency\b)/i,
  sizes: /^total #phi/i,
  fields: /^phi ?, ?theta/i,
} as const;

type Label = keyof typeof LABELS;

/** The rows for one frequency, under the line that counts them. */
interface Block {
  readonly sizes: Line;
  readonly watts: number;
  readonly samples: Samples;
}

const ROW = ["φ", "θ", "Re(Eθ)", "Im(Eθ)", "Re(Eφ)", "Im(Eφ)"];

/** The radiated, accepted and stimulated power at each frequency, then rE in volts. The last makes a realised gain. */
export const CST_FFS: PatternFormat = {
  name: "a CST far-field source (.ffs)",
  matches: (start) => /\/\/[ >]{0,9}(?:CST Farfield Source File|Total #phi samples)/i.test(start),
  read: (text, file) => {
    refuseUnitKeys(file);
    const [powers, blocks]: [number[], Block[]] = [[], []];
    let promised: number | undefined;
    for (const [label, line] of labelledLines(text, file)) {
      if (label === "count") [promised] = needNumbers(line, ["the number of frequencies"], file);
      else if (label === "powers") {
        powers.push(...numbersIn(line.text));
        if (powers.length > 4 * MOST_PATTERNS)
          refuseFile(file, `it has powers for over ${MOST_PATTERNS} frequencies`, line.line);
      } else if (label === "sizes") {
        const watts = inputPower(powers.slice(4 * blocks.length, 4 * blocks.length + 4), line, file);
        blocks.push({ sizes: line, watts, samples: new Samples(file, blocks.length) });
      } else if (label === "fields") {
        const { samples, watts } = blocks.at(-1) ?? refuseFile(file, "no line counts these rows", line.line);
        const [phi, theta, ...field] = needNumbers(line, ROW, file);
        samples.add(theta, phi, fieldGain(field, watts), line.line);
      } else checkSetting(label, line, file);
    }
    if (blocks.length === 0 || powers.length !== 4 * blocks.length || blocks.length !== (promised ?? blocks.length)) {
      const found = `it has fields for ${blocks.length} frequencies and powers for ${powers.length / 4}`;
      refuseFile(file, promised === undefined ? found : `${found}, but promises ${promised}`);
    }
    return blocks.map((block, k) => patternOf(block, powers[4 * k + 3], file));
  },
};

function* labelledLines(text: string, file: PatternFile): Generator<[Label, Line]> {
  let label: Label | undefined;
  for (const line of linesOf(text)) {
    const comment = /^\/\/[ >]*(.*)/.exec(line.text)?.[1];
    if (comment !== undefined)
      label = (Object.keys(LABELS) as Label[]).find((key) => LABELS[key].test(comment)) ?? label;
    else yield [label ?? refuseFile(file, `no known comment says what "${excerpt(line.text)}" is`, line.line), line];
  }
}

function checkSetting(label: Label, { text, line }: Line, file: PatternFile): void {
  if (label === "type" && !/^farfield$/i.test(text)) {
    refuseFile(file, `the data type must be Farfield, but is "${excerpt(text)}"`, line);
  }
  if (label !== "xAxis" && label !== "zAxis") return;
  const axis = needNumbers({ text, line }, ["x", "y", "z"], file);
  if (axis[label === "xAxis" ? 0 : 2] > 0.9999 * Math.hypot(...axis)) return;
  const found = `The ${label} turns the source within CST's model, and is not applied: the angles are taken as written.`;
  warnFile(file, "data-unused", `${found} Aim the antenna with normal or facing, and up.`, line);
}

// CST writes −1 for a power that it does not know.
function inputPower(numbers: readonly number[], { line }: Line, file: PatternFile): number {
  if (numbers.length < 4 || !numbers.every(Number.isFinite)) {
    refuseFile(file, "the header must give three powers and a frequency for these rows", line);
  }
  const [radiated, accepted, stimulated] = numbers;
  if (stimulated > 0) return stimulated;
  const [name, watts] =
    accepted > 0 ? ["the accepted power", accepted] : radiated > 0 ? ["the radiated power", radiated] : ["1 W", 1];
  warnOfLevel(file, `The file gives no stimulated power, so the gain is for ${name}.`);
  return watts;
}

function patternOf({ sizes, samples }: Block, hertz: number, file: PatternFile): FilePattern {
  const [phis, thetas] = needNumbers(sizes, ["the number of φ", "that of θ"], file);
  if (samples.count !== phis * thetas || samples.count === 0) {
    refuseFile(file, `there are ${samples.count} rows from here, for ${phis} × ${thetas} directions`, sizes.line);
  }
  const table = gridOf(samples, file, { beyond: "unknown" });
  return { table, band: bandAt(hertz, file) };
}
