import { COMMENT, declaredSeparator, SEPARATORS } from "../tables/cells.js";
import { filledLines, firstLines, type Line } from "../text/lines.js";
import { excerpt } from "../text/spelling.js";
import type { Reading } from "./reading.js";
import { isCounting, isData, readRow, type Row } from "./row.js";

const SAMPLE_LINES = 64;
const SAMPLE_LENGTH = 1e6;

/** The rows of a matrix, without blank lines and comments. */
export function* matrixRows(text: string, reading: Reading): Generator<Row> {
  const lines = (): Iterable<Line> => filledLines(text, reading.fail, COMMENT, reading.longestLine);
  const separator = declaredSeparator(text) ?? findSeparator(firstLines(lines(), SAMPLE_LINES), reading);
  const { notation, columns, what, fail } = reading;
  let blankLength = 0;
  for (const { text: typed, line } of lines()) {
    const isLong = typed.length > SAMPLE_LENGTH;
    if (isLong && !isData(readRow(typed.slice(0, 1e4), line, separator, notation))) {
      fail("this line is far too long to be anything but numbers", line);
    }
    const row = readRow(typed, line, separator, notation, columns ?? Infinity);
    if (row.values.length > 0) yield row;
    else if ((blankLength += typed.length) > SAMPLE_LENGTH) fail(`${what} has too many rows of empty cells`, line);
  }
}

// The separator that makes the most lines into numbers, and failing that the most cells.
function findSeparator(sample: readonly Line[], { columns, notation, fail }: Reading): string {
  const read = ({ text, line }: Line, separator: string): Row =>
    readRow(text.slice(0, SAMPLE_LENGTH), line, separator, notation);
  let [best, most] = [",", 0];
  for (const separator of SEPARATORS) {
    let score = 0;
    for (const line of sample) {
      if (!line.text.includes(separator)) continue;
      const { cells, values, numbers } = read(line, separator);
      if (cells.filter(Boolean).length < 2) continue;
      score += (numbers === values.length && (numbers > 1 || columns === 1) ? 1e7 : 0) + numbers;
    }
    if (score > most) [best, most] = [separator, score];
  }
  if (columns !== 1) return best;
  const single = sample.filter((line) => read(line, "").numbers === 1);
  const split = sample.filter((line) => read(line, best).numbers > 0);
  // pandas starts the header of an indexed column with a comma.
  if (single.length === 0 || single.length * 2 <= split.length || sample.some(({ text }) => /^(?:"")?,/.test(text))) {
    return best;
  }
  const indexed = single.every(({ text }) => text.includes(",") && !text.includes('"'));
  if (indexed && single.length > 1 && isCounting(single.length, (i) => parseInt(single[i].text))) {
    fail(
      `"${excerpt(single[0].text.trim())}" could be a row number and a value, or one value with a decimal comma; ` +
        `make the first line sep=, for the former or sep=; for the latter`,
      single[0].line,
    );
  }
  return "";
}
