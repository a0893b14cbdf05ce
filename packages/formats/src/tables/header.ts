import { failIn, type Fail } from "../error.js";
import { filledLines, firstLines, type Line } from "../text/lines.js";
import type { SkipOptions } from "../text/skipped.js";
import { COMMENT, declaredSeparator, hasOpenQuote, SEPARATORS } from "./cells.js";
import { isUnit, readHeading, splitHeader, type Heading } from "./heading.js";

/** The options of `readTable`. */
export interface TableOptions extends SkipOptions {
  /** Whether a column's name is one that is looked for. It tells the header from titles; by default any word is. */
  readonly isKnown?: (name: string) => boolean;
  /** A header that would do, for the message where none is found. */
  readonly example?: string;
}

export interface Header {
  readonly headings: readonly Heading[];
  readonly separator: string;
  readonly line: number;
}

const HEADER_LINES = 200;

/** A table's lines. A spreadsheet quotes a cell that has a line break, so such a cell is made whole again. */
export function* records(text: string, fail: Fail, longest?: number): Generator<Line> {
  let open: Line[] = [];
  for (const line of filledLines(text, fail, undefined, longest)) {
    if (open.length === 0 && !(hasOpenQuote(line.text) && /(?:^|[,;\t|])"[^"]*$/.test(line.text))) yield line;
    else if (open.push(line) > 1 && hasOpenQuote(line.text)) {
      yield { text: open.map((part) => part.text).join(" "), line: open[0].line };
      open = [];
    } else if (open.length > 3) yield* open.splice(0);
  }
  yield* open;
}

/** The line with the most known names, and its separator. NumPy and many solvers write the header as a comment. */
export function findHeader(text: string, { file, isKnown = isWord }: TableOptions): Header | undefined {
  const declared = declaredSeparator(text);
  let best: Header | undefined;
  let [most, hasRows] = [0, false];
  for (const { text: typed, line } of firstLines(records(text.slice(0, 200_000), failIn(file)), HEADER_LINES)) {
    hasRows ||= /(?:^|[,;\t|]) *"?[+-]?\.?\d[\d.,e+-]*"?(?:$|[,;\t| ])/i.test(typed.slice(0, 1000));
    if (!/\p{L}/u.test(typed) || /^\s*"?sep(?:=|$)/.test(typed)) continue;
    const commented = COMMENT.test(typed);
    for (const separator of declared ? [declared] : likelySeparators(typed.slice(0, 1000), commented)) {
      const headings = headingsIn(typed, separator);
      const known = headings.filter(({ name }) => name && isKnown(name)).length;
      // Of lines with as many known names, one that is no comment is the likelier, and then one with more cells.
      const score = known && known - (commented ? 0.5 : 0) + (separator === " " ? 0 : 0.4 - 0.4 / headings.length);
      const isNearerRows = score > 0 && score === most && !hasRows && line !== best?.line;
      // A solver's next trace may have more columns, but the table starts at its first.
      const isNextTrace = hasRows && most > 1.5 && headings[0].heading === best?.headings[0].heading;
      if ((score > most && !isNextTrace) || isNearerRows)
        [best, most, hasRows] = [{ headings, separator, line }, score, false];
    }
  }
  return best;
}

function likelySeparators(text: string, commented: boolean): readonly string[] {
  // Between tabs or aligned columns, the commas in S1,1/abs,dB belong to the name.
  if (/\t|\S {4}/.test(text.split(",", 1)[0]) && /S\w*(?:\(\d\))?,[\dZ]/.test(text))
    return SEPARATORS.filter((mark) => mark !== ",");
  return commented || !/[;\t|]|,(?![^(]*\))/.test(text) ? SEPARATORS : SEPARATORS.filter((mark) => mark !== " ");
}

/** The headings in one line, which may be a comment. */
export function headingsIn(text: string, separator: string): Heading[] {
  return splitHeader(COMMENT.test(text) ? text.replace(/^\s*[#%/]+ */, "") : text, separator).map(readHeading);
}

function isWord(name: string): boolean {
  return !/^[+−-]?\.?\d/.test(name) && !isUnit(name.replace(/^[[(]|[\])]$/g, ""));
}

/** The headings that `readTable` would find, without reading the rows; none where no line has a known name. */
export function readHeadings(text: string, options: TableOptions = {}): readonly Heading[] {
  return findHeader(text, options)?.headings ?? [];
}
