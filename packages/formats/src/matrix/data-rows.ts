import type { Fail } from "../error.js";
import { FORMAT_LIMITS } from "../limits.js";
import { LONGEST_NUMBER } from "../text/numbers.js";
import { excerpt } from "../text/spelling.js";
import { isEntry } from "./notation.js";
import type { Reading } from "./reading.js";
import { isCounting, isData, type Row } from "./row.js";

/** What stands above the rows of numbers. */
export interface Preamble {
  /** A header of numbers with a corner cell, which shows that the first column is an index. */
  header?: Row;
  /** The last line of text above it. */
  title?: Row;
  /** The first line of text. */
  first?: Row;
  /** The first line that was passed over, but looks like a row with bad cells. Any later failure is laid to it. */
  spoilt?: Row;
}

/** The rows between the titles and the notes. It fills in `preamble` as it goes. */
export function* dataRows(rows: Iterable<Row>, preamble: Preamble, reading: Reading): Generator<Row> {
  const { what, fail } = reading;
  const { noteLines, noteLength } = FORMAT_LIMITS;
  const entitle = (row: Row): void => {
    [preamble.header, preamble.title] = [undefined, row];
    preamble.first ??= row;
    if (!preamble.spoilt && isSpoilt(row, reading.columns ?? 2)) preamble.spoilt = row;
  };
  // A row is held back until the next shows whether it is a title or a header.
  let held: Row | undefined;
  let note: Row | undefined;
  let [started, textLines, textLength] = [false, 0, 0];
  for (const row of rows) {
    textLength += isData(row) ? Math.max(0, row.length - LONGEST_NUMBER * (row.numbers + 2)) : row.length;
    if (textLength > noteLength) fail(`${what} has over ${noteLength} characters that are not numbers`, row.line);
    if (!isData(row)) {
      if (++textLines > noteLines) fail(`${what} has over ${noteLines} lines that are not numbers`, row.line);
      if (started || (held && isPlain(held))) note ??= row;
      else {
        if (held) entitle(held);
        held = undefined;
        entitle(row);
      }
      continue;
    }
    if (note) refuseCell(note, note.cells.findIndex(Boolean), fail);
    if (held && isHeader(held, row)) preamble.header = held;
    else if (held && isTitle(held, row)) {
      if (++textLines > noteLines) fail(`${what} has over ${noteLines} lines that are not numbers`, row.line);
      entitle(held);
    } else if (held) {
      started = true;
      yield held;
    }
    held = started ? undefined : row;
    if (started) yield row;
  }
  if (held) yield held;
}

function isPlain({ cells, lead, values, numbers }: Row): boolean {
  return numbers === values.length && !cells[lead - 1];
}

// Numbers over every column but the first, which is then an index: pandas leaves the corner empty, and R leaves it out.
function isHeader({ cells, lead, values }: Row, next: Row): boolean {
  if (values.length !== next.values.length - 1) return false;
  return lead > next.lead
    ? cells.length === next.cells.length
    : isCounting(values.length, (i) => values[i]) && [0, 1].includes(next.values[0]);
}

// A line such as "Frequency,28" or "2024,panel A".
function isTitle(row: Row, next: Row): boolean {
  return !isPlain(row) && (row.cells.length !== next.cells.length || row.numbers * 2 <= row.cells.length - next.lead);
}

function isSpoilt({ cells, values, numbers }: Row, columns: number): boolean {
  const sample = cells.slice(0, 100);
  const entries = sample.filter(isEntry).length;
  const isWide = cells.length >= columns;
  return numbers < values.length && (numbers === 0 ? entries === sample.length : isWide && 2 * entries > sample.length);
}

/** Throws for the first cell of a row that holds no number. */
export function refuseRow(row: Row, fail: Fail): never {
  const label = row.lead > 0 && isEntry(row.cells[row.lead - 1]);
  return refuseCell(row, label ? row.lead - 1 : row.lead + Math.max(0, row.values.findIndex(Number.isNaN)), fail);
}

/** Throws for a cell that should hold a number. */
export function refuseCell({ cells, line }: Row, index: number, fail: Fail): never {
  const found = cells[index] ? `is "${excerpt(cells[index])}"` : "is empty";
  return fail(`cell ${index + 1} must be a finite number, but ${found}`, line, index + 1);
}
