import { comparisonChart, describeComparison, formatDb, formatQuantity } from "@xlirs/charts";
import type { Comparison } from "@xlirs/design";
import { csvLines, realArray, type Cell, type NamedArray } from "@xlirs/formats";
import { alignRows, formatNumber } from "../terminal/columns.js";
import type { Forms } from "./save.js";

const FIGURES = ["measuredDb", "modelDb", "differenceDb"] as const;

function valueText(value: Cell, unit: string): string {
  if (typeof value === "string") return value;
  return unit === "Hz" ? formatQuantity(value, unit, 9) : formatNumber(value);
}

function tableLines({ units, quantity, rows }: Comparison): string[] {
  const [keys, level] = [Object.entries(units), quantity === "receivedPower" ? "dBm" : "dB"];
  const header = [
    ...keys.map(([key, unit]) => (unit && unit !== "Hz" ? `${key} (${unit})` : key)),
    ...[`measured (${level})`, `model (${level})`, "difference (dB)"],
  ];
  const cells = rows.map((row) => [
    ...keys.map(([key, unit]) => valueText(row.values[key], unit)),
    ...FIGURES.map((name) => formatDb(row[name], "").trimEnd()),
  ]);
  return [...alignRows([header, ...cells], "r".repeat(header.length)), ""];
}

function arrays({ units, rows }: Comparison): NamedArray[] {
  const keys = Object.keys(units).map((key): NamedArray => {
    // MATLAB allows no dot in a name.
    const [name, values] = [key.replace(/\W/g, "_"), rows.map((row) => row.values[key])];
    return values.every((value) => typeof value === "number")
      ? realArray(name, values)
      : { name, texts: values.map(String) };
  });
  const column = (name: (typeof FIGURES)[number]): number[] => rows.map((row) => row[name]);
  return [...keys, ...FIGURES.map((name) => realArray(name, column(name)))];
}

/** A comparison in each form that it is saved or printed in. */
export function comparisonForms(comparison: Comparison): Forms {
  const { warnings, ...json } = comparison;
  const { units, rows, held, count, parameter = "S21" } = comparison;
  const keys = Object.keys(units);
  return {
    warnings,
    json: () => json,
    arrays: () => arrays(comparison),
    csv: () =>
      csvLines(
        [...keys, ...FIGURES],
        rows.map((row) => [...keys.map((key) => row.values[key]), ...FIGURES.map((name) => row[name])]),
      ),
    hasGaps: () => count < rows.length,
    chart: (options) => comparisonChart(comparison, options),
    tableLines: () => tableLines(comparison),
    summaryLines: () => [
      ...(parameter === "S21" ? [] : [`The measurement is the file's ${parameter}.`]),
      describeComparison(comparison),
      held
        ? "The setting is held, and nothing is fitted."
        : "The surface is set anew for each row, unless its phases are given; --hold keeps one setting. Nothing is fitted.",
    ],
  };
}
