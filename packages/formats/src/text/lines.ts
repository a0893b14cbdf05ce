import type { Fail } from "../error.js";

/** A line of text, with its number from 1. */
export interface Line {
  readonly text: string;
  readonly line: number;
}

const MOST_SKIPPED = 1e6;

/**
 * The lines that hold something, under any line ending, less the spaces and separators at their ends. Lines that match
 * `comment` are left out. Splitting a line takes many times its size in memory, so `longest` bounds it.
 */
export function* filledLines(text: string, fail: Fail, comment?: RegExp, longest = 1e6): Generator<Line> {
  const ends = /[\r\n]|$/g;
  for (let start = 0, line = 1, filled = 0; start < text.length; line++) {
    let end = start;
    if (text[start] !== "\n" && text[start] !== "\r") {
      ends.lastIndex = start;
      end = ends.exec(text)?.index ?? text.length;
    }
    if (end - start > longest) fail(`this line is far too long: it has over ${longest} characters`, line);
    if (line > MOST_SKIPPED + 3 * filled) fail(`the file has over ${MOST_SKIPPED} blank lines and comments`, line);
    const next = end + (text[end] === "\r" && text[end + 1] === "\n" ? 2 : 1);
    while (end > start && ",;\t| ".includes(text[end - 1])) end--;
    const typed = text.slice(start, end);
    if (typed && !comment?.test(typed)) {
      filled++;
      yield { text: typed, line };
    }
    start = next;
  }
}

/** The first lines: at most `count`, and little more than 100 kB of them. */
export function firstLines(lines: Iterable<Line>, count: number): Line[] {
  const sample: Line[] = [];
  let length = 0;
  for (const line of lines) {
    sample.push(line);
    length += line.text.length;
    if (sample.length >= count || (length > 100_000 && sample.length > 1)) break;
  }
  return sample;
}
