import { plainText } from "../text/spelling.js";
import { splitCells } from "./cells.js";

/** What stands over a column. */
export interface Heading {
  /** As written. */
  readonly heading: string;
  /** The heading less its unit. */
  readonly name: string;
  /** From `x (GHz)`, `x [GHz]`, `x_GHz`, `xGHz`, `x / GHz` or `x in GHz`; or "". */
  readonly unit: string;
}

const UNIT = /^(?:[kmgt]?hz|[kcmμun]?m|deg(?:rees?)?|°|rad(?:ians?)?|db[imdw]?|lin(?:ear)?|[km]?w|λ|lambda)$/i;

/** Whether text is a unit that can be told from a word with no brackets around it. */
export function isUnit(text: string): boolean {
  return UNIT.test(text);
}

const LABEL =
  /^(?:(?:notes?|remarks?|comments?)(?![a-z]).*|description|label|id|index|idx|no\.?|nr\.?|#|row|run|date|time|timestamp|unnamed: \d+)$/i;

/** Whether a column of this name only labels its rows, as notes, an index or a date do. */
export function isLabel(name: string): boolean {
  return LABEL.test(name);
}

export function readHeading(cell: string): Heading {
  // A spreadsheet saves CST's commented #"Frequency / GHz" as one quoted cell.
  const heading = plainText(cell).replace(/^#"(.*)"$/, "$1");
  if (heading.length > 200) return { heading, name: heading, unit: "" };
  // Brackets that touch the name may belong to it, as in dB(S11) or size[0].
  const [, before, gap, inside] = /^(.*?\S)( ?)[[(]([^()[\]]*)[\])]$/.exec(heading) ?? [];
  if (before && (gap || !inside || isUnit(inside.trim()))) {
    return { heading, name: before, unit: inside.replace(/^(?:.* )?in /, "").replaceAll(" ", "") };
  }
  const [, name, unit] =
    /^(.+?)(?: in | ?[/,] ?|[ _-])([^ /_-]+)$/.exec(heading) ?? /^(.*[a-z])([A-Z]\w{1,2})$/.exec(heading) ?? [];
  return name && isUnit(unit) ? { heading, name, unit } : { heading, name: heading, unit: "" };
}

/** A header's cells. Unquoted, `dB(S(1,1))` is still one cell, and so are `f (GHz)` and `f / GHz` between spaces. */
export function splitHeader(text: string, separator: string): string[] {
  const cells: string[] = [];
  let depth = 0;
  for (const piece of splitCells(text, separator)) {
    const continues = depth > 0 || (separator === " " && (/^[[(]|^\/$/.test(piece) || cells.at(-1)?.endsWith(" /")));
    cells.push(continues && cells.length > 0 ? cells.pop() + separator + piece : piece);
    depth = Math.max(0, depth + piece.split(/[[(]/).length - piece.split(/[\])]/).length);
  }
  return depth > 0 ? splitCells(text, separator) : cells;
}
