import { complexNumber, decimalNumber, LONGEST_NUMBER } from "../text/numbers.js";
import { plainText } from "../text/spelling.js";

/**
 * How a matrix writes its entries: as decimal numbers, perhaps with the unit of an angle; as complex numbers; as TRUE
 * and FALSE; or as single digits with no separator.
 */
export type Notation = "decimal" | "complex" | "logical" | "digits";

// As spreadsheets write them in English, German, French, Spanish, Italian and Dutch.
const TRUE = /^(?:true|wahr|vrai|verdadero|vero|waar)$/i;
const FALSE = /^(?:false|falsch|faux|falso|onwaar)$/i;

function angleNumber(cell: string): number {
  const value = decimalNumber(cell);
  if (!Number.isNaN(value) || cell.length > LONGEST_NUMBER) return value;
  return decimalNumber(plainText(cell).replace(/ ?(?:°|deg|rad)$/i, ""));
}

/** The number in a cell, or its real part, or NaN. */
export const CELL_VALUE: Readonly<Record<Notation, (cell: string) => number>> = {
  decimal: angleNumber,
  complex: (cell) => complexNumber(cell)[0],
  logical: (cell) => (TRUE.test(cell) ? 1 : FALSE.test(cell) ? 0 : decimalNumber(cell)),
  digits: (cell) => (/^\d$/.test(cell) ? Number(cell) : NaN),
};

/** Whether a cell is an entry in some notation, or a failed one, and so no part of a title. */
export function isEntry(cell: string): boolean {
  if (/^(?:!?0x[\da-f]|[+-]?(?:nan|inf|infinity)$|#[A-Z])/i.test(cell)) return true;
  return !Number.isNaN(CELL_VALUE.logical(cell)) || (/\d/.test(cell) && !Number.isNaN(CELL_VALUE.complex(cell)));
}

/** Whether the start of a text has TRUE or FALSE as a word. */
export function hasLogicals(text: string): boolean {
  return (text.slice(0, 20_000).match(/[a-z]+/gi) ?? []).some((word) => TRUE.test(word) || FALSE.test(word));
}
