import { formatDb, formatQuantity } from "@xlirs/charts";
import {
  MODELS,
  sweepValues,
  type BandResult,
  type Coverage,
  type JobResult,
  type MapResult,
  type SweepResult,
} from "@xlirs/design";
import type { Cell } from "../files/csv.js";
import { alignRow, formatNumber, formatPoint } from "../terminal/columns.js";
import { gridTable, tableRows } from "./grid-table.js";

// Enough for "no signal", and for any figure in decibels.
const FIGURE_WIDTH = 9;

function inputCell(cell: Cell, unit: string): string {
  if (typeof cell === "string") return cell;
  return unit === "Hz" ? formatQuantity(cell, unit, 9) : formatNumber(cell);
}

/** A result's table for a reader. A column with no figure at all is left out, unless it is the only kind. */
export function* tableLines(result: JobResult): Generator<string> {
  const { inputs, figures: all } = gridTable(result);
  const filled = all.filter(({ values }) => values.some((value) => !Number.isNaN(value)));
  const figures = filled.length > 0 ? filled : all;
  const names = [
    ...inputs.map(({ key, unit }) => (unit && unit !== "Hz" ? `${key} (${unit})` : key)),
    ...figures.map(({ key }) => ({ snrDb: "SNR (dB)", directDb: "direct alone (dB)" })[key] ?? key),
  ];
  const widths = names.map((name, k) =>
    k < inputs.length
      ? inputs[k].values.reduce(
          (most: number, cell) => Math.max(most, inputCell(cell, inputs[k].unit).length),
          name.length,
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

// With every model asked for, one that never applies needs no note.
function sweepSummary({ models, snrDb, reasons }: SweepResult): string[] {
  const noted = models.filter(
    (model) =>
      reasons[model] &&
      (models.length < MODELS.length ||
        ["exact", "configured"].includes(model) ||
        snrDb[model]?.some((value) => !Number.isNaN(value))),
  );
  return ["Each figure is an SNR in dB.", ...noted.map((model) => `${model} is n/a: ${reasons[model]}.`)];
}

function bandSummary({ bandwidth: { carrier, lower, upper, width }, snrDb }: BandResult): string {
  const hertz = (value: number, digits = 6): string => formatQuantity(value, "Hz", digits);
  if (lower !== null && upper !== null && width !== null) {
    return `The 3 dB band runs from ${hertz(lower)} to ${hertz(upper)}: ${hertz(width, 4)}, or ${((100 * width) / carrier).toPrecision(3)}% of the carrier.`;
  }
  if (snrDb.every((value) => value === -Infinity)) return "There is no signal, and so no 3 dB band.";
  const [from, to] = [
    lower === null ? `below ${hertz(carrier / 2)}` : hertz(lower),
    upper === null ? `above ${hertz(2 * carrier)}` : hertz(upper),
  ];
  return `The 3 dB band runs from ${from} to ${to}; the search ends at half and at twice the carrier.`;
}

function mapSummary(result: MapResult, coverage: Coverage | null): string[] {
  const { snrDb } = result;
  const best = snrDb.reduce(
    (found, value, index) => (value > snrDb[found] || Number.isNaN(snrDb[found]) ? index : found),
    0,
  );
  const position = sweepValues(gridTable(result).inputs, best).map(Number);
  const lines = [
    snrDb[best] > -Infinity
      ? `The highest SNR is ${formatDb(snrDb[best])}, at ${formatPoint(position)} m.`
      : "No point has any signal.",
  ];
  if (!coverage) return lines;
  const [served, unserved] = [coverage.withSurface, coverage.withoutSurface].map(
    (share) => `${(100 * share).toFixed(1)}%`,
  );
  return [
    ...lines,
    `${served} of the points reach ${formatDb(coverage.targetDb)} with the surface, and ${unserved} without it.`,
  ];
}
