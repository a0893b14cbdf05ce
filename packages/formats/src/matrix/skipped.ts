import type { Fail } from "../error.js";
import { COMMENT, SEPARATORS, splitCells } from "../tables/cells.js";
import { filledLines, type Line } from "../text/lines.js";
import { countNumbers, hasRowCells, hasRowNumbers, type ModelRow } from "../text/skipped.js";

/** The comments, and the notes below a matrix, that look like its rows. `rows` are the lines that were read. */
export function skippedLines(text: string, rows: Int32Array, longest: number, fail: Fail): Line[] {
  const last = rows[rows.length - 1];
  const passed: Line[] = [];
  let row = "";
  for (const line of filledLines(text, fail, undefined, longest)) {
    if (line.line === last) row = line.text;
    else if (line.line > last || COMMENT.test(line.text)) passed.push(line);
  }
  if (passed.length === 0) return passed;
  const model = SEPARATORS.map((separator): ModelRow => ({ cells: splitCells(row, separator), separator })).reduce(
    (best, one) => (countNumbers(one.cells) > countNumbers(best.cells) ? one : best),
  );
  return passed.filter(({ text }) =>
    COMMENT.test(text) ? hasRowNumbers(text, model) : hasRowCells(splitCells(text, model.separator), model),
  );
}
