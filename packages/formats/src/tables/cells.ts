import { unquote } from "../text/spelling.js";

/** What may stand between cells, most telling first. " " is any run of white space. */
export const SEPARATORS = [";", "\t", "|", ",", " "] as const;

/** A line that is a comment, or that names the separator. A spreadsheet's #N/A and a controller's #0X3E are cells. */
export const COMMENT = /^\s*(?:#(?![A-Z/]+[!?0]|N\/A|(?:0X[\dA-F]+)?[,;\t])|%|\/\/|"?sep(?:=|$))/;

/** The separator that a first line such as `sep=;` names. */
export function declaredSeparator(text: string): string | undefined {
  return /^\s{0,9}"?sep=(.)/i.exec(text)?.[1];
}

const QUOTED = /^\s*"([^"]*(?:""[^"]*)*)"\s*$/;

/** A line's cells, trimmed and unquoted as in RFC 4180. The separator "" leaves the line whole. */
export function splitCells(text: string, separator: string): string[] {
  const pieces = separator === " " ? text.trim().split(/\s+/) : separator ? text.split(separator) : [text];
  if (!/["'“‘]/.test(text)) return pieces.map((piece) => piece.trim());
  const cells: string[] = [];
  for (let i = 0; i < pieces.length; i++) {
    const last = closingPiece(pieces, i);
    const quoted = QUOTED.exec(last === i ? pieces[i] : pieces.slice(i, last + 1).join(separator));
    cells.push(quoted ? quoted[1].replaceAll('""', '"').trim() : unquote(pieces[i].trim()));
    if (quoted) i = last;
  }
  return cells;
}

// A cell that opens a quote runs on to the next piece with an odd number of them. If there is none, it stands alone.
function closingPiece(pieces: readonly string[], first: number): number {
  if (!/^\s*"/.test(pieces[first]) || !hasOpenQuote(pieces[first])) return first;
  for (let i = first + 1; i < pieces.length; i++) if (hasOpenQuote(pieces[i])) return i;
  return first;
}

/** Whether text has an odd number of double quotes. */
export function hasOpenQuote(text: string): boolean {
  let open = false;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) open = !open;
  return open;
}
