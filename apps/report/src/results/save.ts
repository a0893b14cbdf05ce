import type { ChartOptions } from "@xlirs/charts";
import type { Warning } from "@xlirs/design";
import { jsonPieces, matFile, npzFile, type NamedArray } from "@xlirs/formats";
import type { TopLevelSpec } from "vega-lite";
import type { Content } from "../files/chunks.js";
import { saveOrPrint } from "../files/save-or-print.js";
import { formatOf, requireWritable, writeFiles } from "../files/write.js";
import { printAnswer } from "../terminal/answer.js";

/** A result of many rows in each form that it can take. Only those that are asked for are made. */
export interface Forms {
  readonly warnings: readonly Warning[];
  /** Without the warnings. */
  readonly json: () => object;
  readonly arrays: () => NamedArray[];
  readonly csv: () => Content;
  /** Whether the CSV holds an infinite figure or an empty cell. */
  readonly hasGaps: () => boolean;
  readonly chart: (options: ChartOptions) => TopLevelSpec;
  readonly tableLines: () => Iterable<string>;
  readonly summaryLines: () => Iterable<string>;
}

/** Where a result goes. */
export interface Destination {
  readonly out: readonly string[];
  readonly json?: boolean;
}

const FORMATS = ["csv", "npz", "mat", "json", "svg", "png", "pdf"] as const;

/** Throws now for an output that {@link saveAndPrint} could not write. */
export function requireOutputs(paths: readonly string[]): void {
  for (const path of paths) formatOf(path, FORMATS);
  paths.forEach(requireWritable);
}

function csvWarnings({ hasGaps }: Forms, out: readonly string[]): Warning[] {
  const path = out.find((path) => formatOf(path, FORMATS) === "csv");
  if (!path || !hasGaps()) return [];
  const message =
    `${path} has -Infinity where there is no signal, or an empty cell where there is no figure. ` +
    `Octave's csvread takes both as 0 dB; for Octave, save a .mat file.`;
  return [{ code: "octave-csv", message }];
}

/** Saves a result to each of `out`, and prints it: in full without `out`, as JSON, or where saving fails. */
export async function saveAndPrint(forms: Forms, { out, json }: Destination): Promise<void> {
  const warnings = [...forms.warnings, ...csvWarnings(forms, out)];
  const contentOf = async (path: string): Promise<Content> => {
    const format = formatOf(path, FORMATS);
    if (format === "json") return jsonPieces({ ...forms.json(), warnings });
    if (format === "mat") return matFile(forms.arrays());
    if (format === "npz") return npzFile(forms.arrays());
    if (format === "csv") return forms.csv();
    const { renderChart } = await import("../render/chart-file.js");
    return [await renderChart(forms.chart({ width: 720, height: 480 }), format)];
  };
  const print = (saved: readonly string[]): void =>
    printAnswer(json, { ...(json && forms.json()), warnings }, function* () {
      if (saved.length === 0) yield* forms.tableLines();
      yield* forms.summaryLines();
      if (saved.length > 0) yield `Wrote ${saved.join(", ")}`;
    });
  const save = async (): Promise<void> =>
    writeFiles(await Promise.all(out.map(async (path) => [path, await contentOf(path)] as const)));
  await saveOrPrint(save, () => print([]));
  print(out);
}
