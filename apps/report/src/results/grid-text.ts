import { describeBand, formatDb, formatQuantity } from "@xlirs/charts";
import {
  resultTable,
  sweepValues,
  tableRows,
  type BandResult,
  type Coverage,
  type JobResult,
  type MapResult,
} from "@xlirs/design";
import type { Cell } from "@xlirs/formats";
import { alignRow, formatNumber, formatPoint } from "../terminal/columns.js";
import { displayWidth } from "../terminal/text.js";
import { sweepSummary } from "./sweep-text.js";

// Enough for "no signal", and for any figure in decibels.
const FIGURE_WIDTH = 9;

function inputCell(cell: Cell, unit: string): string {
  if (typeof cell === "string") return cell;
  return unit === "Hz" ? formatQuantity(cell, unit, 9) : formatNumber(cell);
}

/** A result's table for a reader. A column with no figure at all is left out, unless it is the only kind. */
export function* tableLines(result: JobResult): Generator<string> {
  const { inputs, figures: all } = resultTable(result);
  const filled = all.filter(({ values }) => values.some((value) => !Number.isNaN(value)));
  const figures = filled.length > 0 ? filled : all;
  const names = [
    ...inputs.map(({ key, unit }) => (unit && unit !== "Hz" ? `${key} (${unit})` : key)),
    ...figures.map(({ key }) => ({ snrDb: "SNR (dB)", directDb: "direct alone (dB)" })[key] ?? key),
  ];
  const widths = names.map((name, k) =>
    k < inputs.length
      ? inputs[k].values.reduce(
          (most: number, cell) => Math.max(most, displayWidth(inputCell(cell, inputs[k].unit))),
          displayWidth(name),
        )
      : Math.max(name.length, FIGURE_WIDTH),
  );
  const align = "r".repeat(names.length);
  yield alignRow(names, widths, align);
  for (const row of tableRows({ inputs, figures })) {
    const cells = row.map((cell, k) =>
      k < inputs.length ? inputCell(cell, inputs[k].unit) : formatDb(Number(cell), "").trimEnd(),
    );
    yield alignRow(cells, widths, align);
  }
  yield "";
}

/** What a result comes to, in a few lines. */
export function summaryLines(result: JobResult, coverage: Coverage | null): string[] {
  if (result.kind === "sweep") return sweepSummary(result);
  return result.kind === "band" ? [bandSummary(result)] : mapSummary(result, coverage);
}

function bandSummary({ bandwidth, snrDb }: BandResult): string {
  const isSilent = bandwidth.width === null && snrDb.every((value) => value === -Infinity);
  return isSilent ? "There is no signal, and so no 3 dB band." : describeBand(bandwidth);
}

function mapSummary(result: MapResult, coverage: Coverage | null): string[] {
  const { snrDb } = result;
  const best = snrDb.reduce(
    (found, value, index) => (value > snrDb[found] || Number.isNaN(snrDb[found]) ? index : found),
    0,
  );
  const position = sweepValues(resultTable(result).inputs, best).map(Number);
  return [
    ...(coverage ? [coverageLine(coverage)] : []),
    snrDb[best] > -Infinity
      ? `The highest SNR is ${formatDb(snrDb[best])}, at ${formatPoint(position)} m.`
      : "No point has any signal.",
    ...(result.beams ? [`The map adds the power of all ${result.beams} beams; --user picks one user's.`] : []),
  ];
}

/** The answer to a map's `--target`. */
export function coverageLine({ withSurface, withoutSurface, targetDb }: Coverage): string {
  const [served, unserved] = [withSurface, withoutSurface].map((share) => `${(100 * share).toFixed(1)}%`);
  return `${served} of the points reach ${formatDb(targetDb)} with the surface, and ${unserved} without it.`;
}
