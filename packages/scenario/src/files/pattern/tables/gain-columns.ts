import { fromDb } from "@xlirs/channel";
import { columnNumbers, excerpt, type Column } from "@xlirs/formats";
import { GAIN_UNITS } from "../../choices.js";
import { listHeadings, plainUnit, refuseCell, refuseHeader, unitOf } from "../../columns.js";
import { warnFile } from "../../source.js";
import type { PatternColumns } from "../format.js";
import { parseGain, warnOfLevel } from "../gain.js";

export const GAIN = /gain|grlz|directivity|(?<![a-z])dir(?:\.|\)|total|theta|phi|[lr]hcp|l3[xy]|$)/i;

// From what a link needs, with all of the antenna's losses, to what has none of them.
const KINDS = [/reali[sz]ed|rlzd?/i, /gain/i, /dir/i];

// The words for the gains of two orthogonal polarisations, which add up to the total.
const PAIRS = [
  [/theta|θ/i, /phi|φ/i],
  [/lhcp?|left/i, /rhcp?|right/i],
  [/l3x/i, /l3y/i],
  [/co[-_ ]?pol|(?<![a-z])co(?![a-z])/i, /cross|x[-_ ]?pol|(?<![a-z])cx(?![a-z])/i],
  [
    /horiz|(?<![a-z])(?:hor|h(?:[-_ ]?pol)?)(?![a-z])/i,
    /vertical|vert(?![a-z])|(?<![a-z])(?:ver|v(?:[-_ ]?pol)?)(?![a-z])/i,
  ],
];

const PLAIN = /total|^(?:reali[sz]ed[ _]?)?gain$|^directivity$|^abs\(/i;

const kindOf = ({ name }: Column): number => KINDS.findIndex((kind) => kind.test(name));
const isPartial = ({ name }: Column): boolean =>
  !/total/i.test(name) && (/Gain[XYZ]\b/.test(name) || PAIRS.flat().some((part) => part.test(name)));

/** The total gain of each row, as a ratio, from the best of these columns or from a pair of partial gains. */
export function readTotalGain(from: PatternColumns, columns: readonly Column[]): Float64Array {
  const used = chooseColumns(from, columns);
  const unused = columns.filter((column) => !isPartial(column) && !used.includes(column));
  const source = `The gain is read from ${listHeadings(used)}`;
  if (unused.length > 0) {
    const found = `${source}, and not from ${listHeadings(unused)}.`;
    warnFile(from, "data-unused", `${found} Delete the columns that you do not want.`, from.table.headerLine);
  }
  if (used.length === 1 && isPartial(used[0])) {
    const found = `${source}, which is that of one polarisation.`;
    warnFile(from, "table-suspect", `${found} Export the total if the other one counts.`, from.table.headerLine);
  }
  if (/normali[sz]/i.test(used[0].name)) warnOfLevel(from, `${source}, which is relative to its peak.`);
  else if (kindOf(used[0]) === 2) warnOfLevel(from, `${source}, a directivity, which leaves out the antenna's losses.`);
  const parts = used.map((column) => readGains(from, { ...column, unit: unitIn(column, from) }));
  return parts.reduce((sum, part) => sum.map((gain, row) => gain + part[row]));
}

function chooseColumns(from: PatternColumns, columns: readonly Column[]): Column[] {
  const narrowed = (among: readonly Column[], keep: (column: Column) => boolean): readonly Column[] =>
    among.some(keep) ? among.filter(keep) : among;
  const whole = narrowed(columns, (column) => !isPartial(column));
  const plain = narrowed(whole, ({ name }) => PLAIN.test(name) || /^db\(\w+\)$/i.test(name));
  const kind = plain.reduce((least, column) => Math.min(least, kindOf(column)), KINDS.length);
  const best = plain.filter((column) => kindOf(column) === kind);
  if (best.length === 1) return best;
  const pairs = isPartial(best[0])
    ? PAIRS.map((pair) => pair.map((part) => best.filter(({ name }) => part.test(name))))
    : [];
  return (
    pairs.find(([one, other]) => one.length === 1 && other.length === 1 && one[0] !== other[0])?.flat() ??
    refuseHeader(from, `the table has several columns for gain: ${listHeadings(best)}`)
  );
}

// HFSS puts decibels into the name, and both it and CST leave the brackets empty for a ratio.
function unitIn({ heading, name, unit }: Column, from: PatternColumns): string {
  if (/^db20/i.test(name)) refuseHeader(from, `"${excerpt(heading)}" doubles a gain's decibels; export it as dB()`);
  if (/^db(?:10)?(?:normalize)?\(/i.test(name)) return "dBi";
  return unit || (!from.gainUnit && /\[ *\]$/.test(heading) ? "linear" : "");
}

/** A column's gains, as ratios. */
export function readGains(from: PatternColumns, found: Column): Float64Array {
  const column = { ...found, unit: /^db$/i.test(found.unit) ? "dBi" : found.unit };
  const unit = unitOf(from, column, { name: "gainUnit", value: from.gainUnit, choices: GAIN_UNITS });
  const isLinear = plainUnit(unit) === "linear";
  const offset =
    (isLinear ? 0 : parseGain(0, unit)) ??
    refuseHeader(from, `gains must be in ${GAIN_UNITS.join(", ")}, but are in ${excerpt(unit)}`);
  // Each column's decimal mark is held against those of the first few, as a matrix has thousands.
  const table = { ...from.table, columns: [...from.table.columns.slice(0, 8), column] };
  return columnNumbers(table, column, { minusInfinity: !isLinear }).map((value, row) => {
    if (!isLinear) return fromDb(value + offset);
    return value >= 0 ? value : refuseCell(from, column, row, `is ${value}, but a ratio cannot be negative`);
  });
}
