import { failIn, type Fail, type ReadOptions } from "./error.js";
import { FORMAT_LIMITS } from "./limits.js";
import { decodeText } from "./text/decode.js";
import { filledLines } from "./text/lines.js";
import { decimalNumber } from "./text/numbers.js";
import { excerpt, plainText } from "./text/spelling.js";

/** The reflection S11 of a one-port, over frequency. */
export interface OnePort {
  /** Ascending, in hertz. */
  readonly frequencies: readonly number[];
  /** Ratios of fields. */
  readonly magnitudes: readonly number[];
  /** In radians. */
  readonly phases: readonly number[];
}

interface OptionLine {
  exponent: number;
  format: string;
}

const EXPONENTS = /* @__PURE__ */ new Map(["HZ", "KHZ", "MHZ", "GHZ", "THZ"].map((unit, k) => [unit, 3 * k]));
const OPTION_LINE = /^[^\S\r\n]*#(?:[^\S\r\n]*(?:[kmgt]?hz|[syzgh]|db|ma|ri|r\s*[\d.,e+]+)\b)+[^\S\r\n]*(?:!|$)/im;

/** Whether text has the option line of a Touchstone file, such as `# GHz S MA R 50`. */
export function isTouchstone(text: string): boolean {
  return OPTION_LINE.test(text.slice(0, 100_000).replace(/[^\S\r\n]+/g, " "));
}

/** Reads a Touchstone file of version 1 or 2 with the S-parameters of one port, in any unit and as MA, DB or RI. */
export function readTouchstone(source: string | Uint8Array, { file }: ReadOptions = {}): OnePort {
  const fail: Fail = failIn(file);
  const text = decodeText(source, { file, what: "the Touchstone file", limit: FORMAT_LIMITS.tableBytes });
  const [frequencies, magnitudes, phases]: number[][] = [[], [], []];
  let options: OptionLine | undefined;
  let [section, promised] = ["network data", NaN];
  for (const { text: typed, line } of filledLines(text, fail, /^\s*!/)) {
    const content = plainText(typed.split("!", 1)[0]);
    const [, keyword, argument] = /^\[([^\]]*)\](.*)/.exec(content.toLowerCase()) ?? [];
    if (keyword === "end") break;
    if (keyword === "number of ports" && Number(argument) !== 1) fail(`the file has several ports${ONE_PORT}`, line);
    if (keyword === "number of frequencies") promised = Number(argument);
    if (keyword !== undefined) section = keyword;
    // The specification has later option lines ignored.
    else if (content.startsWith("#")) options ??= readOptionLine(content, line, fail);
    else if (content && !["reference", "begin information"].includes(section)) {
      if (!options) fail("the data must follow an option line, such as # GHz S MA R 50", line);
      const [frequency, magnitude, phase] = readSample(content, options, line, fail);
      if (frequency <= (frequencies.at(-1) ?? -Infinity)) fail("the frequencies must rise from line to line", line);
      if (3 * frequencies.push(frequency) > FORMAT_LIMITS.tableCells) fail("the file has too many frequencies", line);
      magnitudes.push(magnitude);
      phases.push(phase);
    }
  }
  if (frequencies.length === 0) fail("the Touchstone file has no lines of data");
  if (promised >= 0 && promised !== frequencies.length) {
    fail(`the file promises ${promised} frequencies, but has ${frequencies.length}`);
  }
  return { frequencies, magnitudes, phases };
}

const ONE_PORT = "; save the one reflection that is wanted as an .s1p file";

function readOptionLine(content: string, line: number, fail: Fail): OptionLine {
  const options = { exponent: 9, format: "MA" };
  const words = content.toUpperCase().replace(/\bR ?[\d.,E+]+/, "");
  for (const word of words.slice(1).split(" ").filter(Boolean)) {
    const exponent = EXPONENTS.get(word);
    if (exponent !== undefined) options.exponent = exponent;
    else if (["MA", "DB", "RI"].includes(word)) options.format = word;
    else if (/^[YZGH]$/.test(word)) fail(`the file holds ${word}-parameters; save it with S-parameters`, line);
    else if (word !== "S") fail(`the option line has "${excerpt(word)}"; it should be like # GHz S MA R 50`, line);
  }
  return options;
}

function readSample(content: string, { exponent, format }: OptionLine, line: number, fail: Fail): number[] {
  const cells = content.split(" ");
  const values = cells.map((cell, k) => {
    const value = decimalNumber(cell);
    if (Number.isFinite(value)) return value;
    if (k === 1 && format === "DB" && /^-inf(?:inity)?$/i.test(cell)) return -Infinity;
    return fail(`value ${k + 1} must be a finite number, but is "${excerpt(cell)}"`, line, k + 1);
  });
  if (values.length !== 3) {
    fail(`this line has ${values.length} values, but one port has 3${values.length > 3 ? ONE_PORT : ""}`, line);
  }
  const [frequency, a, b] = values;
  const magnitude = format === "RI" ? Math.hypot(a, b) : format === "DB" ? 10 ** (a / 20) : a;
  const sample = [frequency * 10 ** exponent, magnitude, format === "RI" ? Math.atan2(b, a) : (b / 180) * Math.PI];
  if (sample[0] < 0 || magnitude < 0) fail("a frequency or a magnitude cannot be negative", line);
  return sample.every(Number.isFinite) ? sample : fail("this line has a value that is too large", line);
}
