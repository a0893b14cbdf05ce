import type { Fail } from "../error.js";
import { FORMAT_LIMITS } from "../limits.js";
import { filledLines, type Line } from "../text/lines.js";
import { decimalNumber } from "../text/numbers.js";
import { excerpt, plainText } from "../text/spelling.js";

/** What a Touchstone file's option line says. */
interface OptionLine {
  /** Of ten, for the unit of frequency. */
  exponent: number;
  format: string;
  /** In ohms. NaN for an R with no value, which solvers write when they have not renormalised. */
  resistance: number;
}

/** A Touchstone file's lines, sorted by what they hold. */
export interface TouchstoneText {
  options: OptionLine | undefined;
  /** Version 2's keywords in lower case, each with its argument, which may run over several lines. */
  readonly keywords: Map<string, Line>;
  /** The numbers of the network data, and for each of its lines how many it has. */
  readonly values: number[];
  readonly rows: { readonly line: number; readonly count: number }[];
  /** The comments up to the second line of data that starts a frequency, where solvers describe the ports. */
  readonly comments: string[];
  /** What the specification says to ignore, though it may have been meant to count. */
  readonly ignored: Line[];
}

const EXPONENTS = /* @__PURE__ */ new Map(["HZ", "KHZ", "MHZ", "GHZ", "THZ"].map((unit, k) => [unit, 3 * k]));
const KEYWORD =
  /^(?:version|number of (?:ports|(?:noise )?frequencies)|two-port data order|reference|matrix format|(?:begin|end) information|(?:network|noise) data|end)$/;

/** Sorts the lines of a file of version 1 or 2, as the IBIS Open Forum's Touchstone specification gives them. */
export function sortLines(text: string, fail: Fail): TouchstoneText {
  const file: TouchstoneText = {
    options: undefined,
    keywords: new Map(),
    values: [],
    rows: [],
    comments: [],
    ignored: [],
  };
  let [section, starts] = ["", 0];
  for (const { text: typed, line } of filledLines(text, fail)) {
    const [before] = typed.split("!", 1);
    if (before !== typed && starts < 2) file.comments.push(typed.slice(before.length + 1).trim());
    const content = plainText(before).replace(/\s+/g, " ");
    const [, keyword, argument] = /^\[ ?([^\]]*?) ?\] ?(.*)/.exec(content.toLowerCase()) ?? [];
    if (!content || (section === "begin information" && keyword !== "end information")) continue;
    if (keyword === "mixed-mode order")
      fail("the file holds mixed-mode parameters; save it with single-ended ones", line);
    if (section === "end" || (keyword !== undefined && !KEYWORD.test(keyword)))
      file.ignored.push({ text: content, line });
    else if (keyword !== undefined) file.keywords.set((section = keyword), { text: argument, line });
    else if (content.startsWith("#")) {
      if (!file.options) file.options = readOptionLine(content, line, fail);
      else if (!repeatsOptions(content, file.options)) file.ignored.push({ text: content, line });
    } else if (section === "reference") {
      file.keywords.set(section, { text: `${file.keywords.get(section)?.text} ${content}`.trim(), line });
    } else if (section !== "noise data") {
      if (!file.options) fail("the data must follow an option line, such as # GHz S MA R 50", line);
      starts += addRow(file, content, line, fail) % 2;
    }
  }
  return file;
}

function readOptionLine(content: string, line: number, fail: Fail): OptionLine {
  const options = { exponent: 9, format: "MA", resistance: 50 };
  const words = content.toUpperCase().replace(/\bR(?![A-Z]) ?([\d.][\d.,E+]*)?/, (_, ohms = "") => {
    options.resistance = decimalNumber(String(ohms));
    return "";
  });
  for (const word of words.slice(1).split(" ").filter(Boolean)) {
    const exponent = EXPONENTS.get(word);
    if (exponent !== undefined) options.exponent = exponent;
    else if (["MA", "DB", "RI"].includes(word)) options.format = word;
    else if (/^[YZGH]$/.test(word)) fail(`the file holds ${word}-parameters; save it with S-parameters`, line);
    else if (word !== "S") fail(`the option line has "${excerpt(word)}"; it should be like # GHz S MA R 50`, line);
  }
  return options;
}

function repeatsOptions(content: string, { exponent, format }: OptionLine): boolean {
  const words = content.toUpperCase().split(/[ #]/);
  return words.includes(format) && words.some((word) => EXPONENTS.get(word) === exponent);
}

function addRow({ values, rows }: TouchstoneText, content: string, line: number, fail: Fail): number {
  const cells = content.split(" ");
  cells.forEach((cell, k) => {
    const value = decimalNumber(cell);
    if (Number.isFinite(value)) values.push(value);
    else if (/^-inf(?:inity)?$/i.test(cell)) values.push(-Infinity);
    else fail(`value ${k + 1} must be a finite number, but is "${excerpt(cell)}"`, line, k + 1);
  });
  if (values.length > FORMAT_LIMITS.tableCells) fail(`the file has over ${FORMAT_LIMITS.tableCells} values`, line);
  rows.push({ line, count: cells.length });
  return cells.length;
}
