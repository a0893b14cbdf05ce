import { CHANNEL_LIMITS } from "@xlirs/channel";
import type { Column } from "@xlirs/formats";
import { findColumn, listHeadings, type NamedTable } from "../columns.js";
import { brief, refuseFile } from "../source.js";
import { STATE } from "./state-columns.js";

/**
 * The rows of each state by rising frequency, with the states in order of first appearance. A column named state tells
 * them apart. Where a frequency comes twice, so may `others`, such as a bias or a size, or else a header for each.
 */
export function stateRows(from: NamedTable, frequencies: Float64Array, others: readonly Column[]): number[][] {
  const named = findColumn(from, STATE, "state");
  const samples = new Set(frequencies).size;
  // A column that differs from row to row is a row number or a further result.
  const isSetting = ({ cells }: Column): boolean =>
    samples === 1 || 2 * new Set(cells.filter(Boolean)).size <= cells.length;
  const settings = named ? [named] : samples < frequencies.length ? others.filter(isSetting) : [];
  const groups = new Map<string, number[]>();
  const { lines, repeats } = from.table;
  const isInRuns = settings.length === 0 && samples < frequencies.length;
  let run = 0;
  // A spreadsheet may name a state only in its first row.
  const current = settings.map(() => "");
  lines.forEach((line, row) => {
    settings.forEach(({ cells }, k) => (current[k] = spelling(cells[row]) || current[k]));
    while (isInRuns && repeats[run] < line) run++;
    const state = [run, ...current].join("\n");
    if (groups.get(state)?.push(row)) return;
    if (groups.set(state, [row]).size > CHANNEL_LIMITS.states) {
      refuseFile(from, `${listHeadings(settings) || "the table"} gives over ${CHANNEL_LIMITS.states} states`, line);
    }
  });
  return [...groups.values()].map((rows) => {
    rows.sort((a, b) => frequencies[a] - frequencies[b]);
    const k = rows.findIndex((row, i) => i > 0 && frequencies[row] === frequencies[rows[i - 1]]);
    if (k < 0) return rows;
    const twice = `${brief(frequencies[rows[k]] / 1e9)} GHz comes twice for one state, here and on line ${lines[rows[k - 1]]}`;
    return refuseFile(from, `${twice}; tell the states apart in a column named state`, lines[rows[k]]);
  });
}

// 1 and 1.0 are one state, and so are ON and on.
function spelling(cell: string): string {
  const number = Number(cell.replace(",", "."));
  return cell && Number.isFinite(number) ? String(number) : cell.toLowerCase();
}
