import { bandChart, mapChart, sweepChart } from "@xlirs/charts";
import { coverageShare, type Coverage, type JobResult } from "@xlirs/design";
import type { Content } from "../files/chunks.js";
import { csvLines } from "../files/csv.js";
import { jsonPieces } from "../files/json.js";
import { matFile } from "../files/mat.js";
import { formatOf, requireWritable, writeFiles } from "../files/write.js";
import { printAnswer } from "../terminal/answer.js";
import { note } from "../terminal/streams.js";
import { gridJson } from "./grid-json.js";
import { gridArrays, gridTable, tableRows } from "./grid-table.js";
import { summaryLines, tableLines } from "./grid-text.js";

const FORMATS = ["csv", "npz", "mat", "json", "svg", "png", "pdf"] as const;

/** Throws now for an output that {@link deliver} could not write. */
export function requireOutputs(paths: readonly string[]): void {
  for (const path of paths) formatOf(path, FORMATS);
  paths.forEach(requireWritable);
}

async function contentOf(result: JobResult, coverage: Coverage | null, path: string): Promise<Content> {
  const format = formatOf(path, FORMATS);
  if (format === "json") return jsonPieces(gridJson(result, coverage));
  if (format === "mat") return matFile(gridArrays(result));
  if (format === "npz") return (await import("../files/npz.js")).npzFile(gridArrays(result));
  if (format === "csv") {
    const table = gridTable(result);
    return csvLines(
      [...table.inputs, ...table.figures].map(({ key }) => key),
      tableRows(table),
    );
  }
  const { renderChart } = await import("../render/chart-file.js");
  const options = { width: 720, height: 480 };
  const chart =
    result.kind === "sweep"
      ? sweepChart(result, options)
      : result.kind === "band"
        ? bandChart(result, options)
        : mapChart(result, { ...options, targetDb: coverage?.targetDb });
  return [await renderChart(chart, format)];
}

/** Saves a result to each of `out`, and prints it: in full without `out`, as JSON, or where saving fails. */
export async function deliver(
  result: JobResult,
  targetDb: number | null,
  { out, json }: { out: readonly string[]; json?: boolean },
): Promise<void> {
  const coverage = targetDb !== null && "axes" in result ? coverageShare(result, targetDb) : null;
  const print = (saved: readonly string[]): void =>
    printAnswer(json, gridJson(result, coverage), function* () {
      if (saved.length === 0) yield* tableLines(result);
      yield* summaryLines(result, coverage);
      if (saved.length > 0) yield `Wrote ${saved.join(", ")}`;
    });
  try {
    await writeFiles(
      await Promise.all(out.map(async (path) => [path, await contentOf(result, coverage, path)] as const)),
    );
  } catch (error) {
    note("The result could not be saved, so it goes to standard output.");
    try {
      print([]);
    } catch {
      // The failure to save is the one to report.
    }
    throw error;
  }
  print(out);
}
