import { excerpt, plainText } from "@xlirs/formats";
import { refuseFile, warnFile, type NamedFile, type OpenFile } from "../source.js";

/** A line that holds something, with its number from 1. */
export interface Line {
  readonly text: string;
  readonly line: number;
}

// No format has rows nearly so long, so the rest of a longer line is dropped, and a mark spoils it as a row.
const LONGEST = 500;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** A line that is a comment in a format that has none of its own. */
export const COMMENT = /^(?:[#%!;]|\/\/)/;

/** The lines of a text that are not blank, trimmed, and with one space for each run of spaces and semicolons. */
export function* linesOf(text: string): Generator<Line, undefined> {
  const filled = /[^\s,][^\r\n]*/g;
  for (let [line, at] = [1, 0], match; (match = filled.exec(text)); at = filled.lastIndex) {
    for (; at < match.index; at++) if (text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n")) line++;
    const plain = plainText(match[0].slice(0, LONGEST).replace(/(?!^)[\s;]+/g, " ")).replace(/[ ,]+$/, "");
    yield { text: match[0].trimEnd().length > LONGEST ? `${plain} …` : plain, line };
  }
}

/** The texts of the first lines that are neither blank nor comments. */
export function firstLines(text: string, count: number): string[] {
  const found: string[] = [];
  for (const line of linesOf(text)) if (!COMMENT.test(line.text) && found.push(line.text) === count) break;
  return found;
}

/** A line's cells as numbers, with NaN for any that is none. Between spaces, a comma is a decimal mark. */
export function numbersIn(text: string): number[] {
  const cells = text.includes(" ") && !/, | ,/.test(text) ? text.split(" ") : text.split(/ ?, ?| /);
  return cells.map((cell) => {
    // Fortran writes D for E, and leaves the letter out before an exponent of three digits.
    const plain = NUMBER.test(cell) ? cell : cell.replace(",", ".").replace(/(?<=\d)(?:d|(?=[+-]\d{3}$))/i, "e");
    return NUMBER.test(plain) && Math.abs(Number(plain)) < 1e100 ? Number(plain) : NaN;
  });
}

/** Whether a line is `count` numbers and nothing else. */
export function isRow(text: string | undefined, count: number): boolean {
  const numbers = numbersIn(text ?? "");
  return numbers.length === count && numbers.every(Number.isFinite);
}

/** The numbers of a line that must have one for each of `names`. */
export function needNumbers({ text, line }: Line, names: readonly string[], file: NamedFile): number[] {
  const numbers = numbersIn(text);
  if (numbers.length === names.length && numbers.every(Number.isFinite)) return numbers;
  return refuseFile(file, `this line must give ${names.join(", ")}, but is "${excerpt(text)}"`, line);
}

/** Warns of lines that were passed over, by the first of them. `why` follows "as it". */
export function warnSkipped(file: OpenFile, lines: readonly Line[], why: string): void {
  if (lines.length === 0) return;
  const more = lines.length > 1 ? `, and so were ${lines.length - 1} more` : "";
  const found = `The line "${excerpt(lines[0].text)}" was passed over, as it ${why}${more}.`;
  warnFile(file, "row-skipped", `${found} Mend or delete it.`, lines[0].line);
}
