import { bandChart, mapChart, sweepChart } from "@xlirs/charts";
import { coverageShare, jobResult, resultTable, tableRows, type JobPart } from "@xlirs/design";
import { csvLines } from "@xlirs/formats";
import type { Caption } from "../cluster/caption.js";
import { gridJson } from "./grid-json.js";
import { gridArrays } from "./grid-table.js";
import { coverageLine, summaryLines, tableLines } from "./grid-text.js";
import { saveAndPrint, type Destination, type Forms } from "./save.js";

/** Saves and prints the answer of a sweep, a map or a band response, from the part that holds all its points. */
export function deliver(
  { layout, targetDb, warnings }: Caption,
  whole: JobPart,
  destination: Destination,
): Promise<void> {
  const result = jobResult(layout, whole);
  const coverage = targetDb !== null && "axes" in result ? coverageShare(result, targetDb) : null;
  const table = resultTable(result);
  // A sweep's rows repeat the warnings of reading, and a search repeats those of the scene.
  const earlier = warnings.filter(({ code }) => result.warnings.every((later) => later.code !== code));
  const forms: Forms = {
    warnings: [...earlier, ...result.warnings],
    json: () => gridJson(result, coverage),
    arrays: () => gridArrays(result),
    csv: () =>
      csvLines(
        [...table.inputs, ...table.figures].map(({ key }) => key),
        tableRows(table),
      ),
    hasGaps: () => table.figures.some(({ values }) => !values.every(Number.isFinite)),
    chart: (options) => {
      if (result.kind === "sweep") return sweepChart(result, options);
      return result.kind === "band"
        ? bandChart(result, options)
        : mapChart(result, { ...options, targetDb: coverage?.targetDb });
    },
    *tableLines() {
      // A pager shows the start of a long table, and a terminal its end, so the answer stands at both.
      if (coverage) yield* [coverageLine(coverage), ""];
      yield* tableLines(result);
    },
    summaryLines: () => summaryLines(result, coverage),
  };
  return saveAndPrint(forms, destination);
}
