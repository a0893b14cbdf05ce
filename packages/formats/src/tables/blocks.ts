import type { Fail } from "../error.js";
import { FORMAT_LIMITS } from "../limits.js";
import type { Line } from "../text/lines.js";
import { COMMENT, SEPARATORS, splitCells } from "./cells.js";
import { headingsIn, records, type Header } from "./header.js";
import type { Heading } from "./heading.js";

/** A header with the lines under it, up to the next header. They may still include units, notes and totals. */
export interface Block extends Header {
  separator: string;
  /** By column. */
  readonly cells: string[][];
  readonly lines: number[];
  /** The titles and comments between the last row before the header and the header. */
  readonly preamble: readonly Line[];
  /** The comments among its rows, and under the last if no header follows. */
  readonly comments: Line[];
}

const RULE = /^[\s|:+#]*(?:---|===)[\s|:+=-]*$/;

/** A text's rows, split into cells, under each line that is the header or starts with the same heading. */
export function readBlocks(text: string, header: Header, fail: Fail): Block[] {
  const blocks: Block[] = [];
  let [headerText, count, passed]: [string, number, Line[]] = ["", 0, []];
  for (const record of records(text, fail, 100_000)) {
    const { text: typed, line } = record;
    const block = blocks.at(-1);
    if (line === header.line) headerText = typed;
    const isHeader = line >= header.line && typed === headerText;
    const headings = isHeader ? header.headings : count > 0 && otherHeadings(typed, headerText, header);
    if (headings) {
      const separator = block?.separator ?? header.separator;
      blocks.push({
        headings,
        separator,
        line,
        cells: headings.map(() => []),
        lines: [],
        preamble: passed,
        comments: [],
      });
      passed = [];
    } else if (RULE.test(typed)) continue;
    else if (!block || COMMENT.test(typed)) passed.push(record);
    else {
      const width = block.headings.length;
      // A header in a comment need not be separated as the rows are.
      if (count === 0 && COMMENT.test(headerText)) {
        const fits = (mark: string): boolean => splitCells(typed, mark).length === width;
        block.separator = [block.separator, ...SEPARATORS].find(fits) ?? block.separator;
      }
      const row = splitCells(typed, block.separator);
      if ((count += Math.max(width, row.length)) > FORMAT_LIMITS.tableCells) {
        fail(`the table has over ${FORMAT_LIMITS.tableCells} cells`, line);
      }
      if (row.some(Boolean)) addRow(block, row, line, fail);
      for (const comment of passed.splice(0)) block.comments.push(comment);
    }
  }
  for (const comment of passed) blocks.at(-1)?.comments.push(comment);
  return blocks;
}

function addRow(block: Block, row: readonly string[], line: number, fail: Fail): void {
  const width = block.headings.length;
  if (row.length > width && (row.length > width + 100 || /^[\d+.-]/.test(row[width]))) {
    const hint = block.separator === "," ? "; with decimal commas, put semicolons between the cells" : "";
    fail(`this row has ${row.length} cells, but the header on line ${block.line} has ${width}${hint}`, line);
  }
  block.lines.push(line);
  block.cells.forEach((column, k) => column.push(row[k] ?? ""));
}

function otherHeadings(text: string, headerText: string, header: Header): Heading[] | undefined {
  if (!text.trimStart().startsWith(headerText.trimStart().slice(0, 6))) return undefined;
  const headings = headingsIn(text, header.separator);
  return headings.length > 1 && identity(headings[0]) === identity(header.headings[0]) ? headings : undefined;
}

// A solver names each run in brackets, as in "S1,1 (2) [dB]". Any other change makes it another column.
function identity({ name, unit }: Heading): string {
  return `${name.replace(/ \([^()]{0,200}\)/g, "")} ${unit}`;
}

/** The blocks as one. Throws if their columns differ. */
export function joinBlocks([first, ...rest]: readonly Block[], fail: Fail): Block {
  const other = rest.find(({ headings }) => headings.map(identity).join() !== first.headings.map(identity).join());
  if (other) {
    fail(`a table with other columns than on line ${first.line} starts here; give it a file of its own`, other.line);
  }
  if (rest.length === 0) return first;
  const all = [first, ...rest];
  return {
    ...first,
    cells: first.cells.map((_, k) => all.flatMap(({ cells }) => cells[k])),
    lines: all.flatMap(({ lines }) => lines),
    comments: [...first.comments, ...rest.flatMap(({ preamble, comments }) => [...preamble, ...comments])],
  };
}
