import { ScenarioError } from "./error.js";
import { isCounting, readRow, type Row } from "./table-row.js";

interface Line {
  readonly text: string;
  readonly line: number;
}

// The separator is judged from the first lines, as many as fit in both of these.
const SAMPLE_LINES = 64;
const SAMPLE_LENGTH = 100_000;

/** The rows of a table that is meant to have `columns` columns, without blank lines and comments. */
export function* tableRows(text: string, columns: number, file: string | undefined): Generator<Row> {
  const declared = /^\s{0,9}"?sep=(.)/i.exec(text)?.[1];
  const separator = declared ?? findSeparator(sampleLines(text, columns, file), columns, file);
  for (const { text: typed, line } of tableLines(text, columns, file)) {
    const row = readRow(typed, line, separator, columns);
    if (row.values.length > 0) yield row;
  }
}

function* tableLines(text: string, columns: number, file: string | undefined): Generator<Line> {
  const ends = /[\r\n]|$/g;
  for (let start = 0, line = 1; start < text.length; line++) {
    let end = start;
    if (text[start] !== "\n" && text[start] !== "\r") {
      ends.lastIndex = start;
      end = ends.exec(text)?.index ?? text.length;
    }
    // Splitting a line takes many times its size in memory.
    if (end - start > 1e6 + 40 * columns) {
      throw new ScenarioError(`this line of the phase table is far too long for ${columns} columns`, { file, line });
    }
    const next = end + (text[end] === "\r" && text[end + 1] === "\n" ? 2 : 1);
    while (end > start && ",;\t| ".includes(text[end - 1])) end--;
    if (end > start) {
      const typed = text.slice(start, end);
      if (!/^\s*(?:#(?![A-Z/]+[!?0]|N\/A|[,;\t])|%|\/\/|"?sep(?:=|$))/.test(typed)) yield { text: typed, line };
    }
    start = next;
  }
}

function sampleLines(text: string, columns: number, file: string | undefined): Line[] {
  const sample: Line[] = [];
  let length = 0;
  for (const line of tableLines(text, columns, file)) {
    sample.push(line);
    length += line.text.length;
    if (sample.length >= SAMPLE_LINES || (length > SAMPLE_LENGTH && sample.length > 1)) break;
  }
  return sample;
}

// The separator that makes the most lines into numbers, and failing that the most cells.
function findSeparator(sample: readonly Line[], columns: number, file: string | undefined): string {
  let [best, most] = ["", 0];
  for (const separator of [";", "\t", "|", ",", " "]) {
    let score = 0;
    for (const { text, line } of sample) {
      if (!text.includes(separator)) continue;
      const { cells, values, numbers } = readRow(text, line, separator);
      if (cells.filter(Boolean).length < 2) continue;
      score += (numbers === values.length && (numbers > 1 || columns === 1) ? 1e7 : 0) + numbers;
    }
    if (score > most) [best, most] = [separator, score];
  }
  if (columns > 1) return best || ",";
  const single = sample.filter(({ text, line }) => readRow(text, line, "").numbers === 1);
  const split = sample.filter(({ text, line }) => readRow(text, line, best || ",").numbers > 0);
  // pandas starts the header of an indexed column with a comma.
  if (single.length === 0 || single.length * 2 <= split.length || sample.some(({ text }) => /^(?:"")?,/.test(text))) {
    return best || ",";
  }
  const indexed = single.every(({ text }) => text.includes(",") && !text.includes('"'));
  if (indexed && single.length > 1 && isCounting(single.length, (i) => parseInt(single[i].text))) {
    throw new ScenarioError(
      `"${single[0].text.trim()}" could be a row number and a phase, or one phase with a decimal comma; ` +
        `make the first line sep=, for the former or sep=; for the latter`,
      { file, line: single[0].line },
    );
  }
  return "";
}
