import { compareMeasurements, estimateSeconds, readMeasurements } from "@xlirs/design";
import { FORMAT_LIMITS } from "@xlirs/formats";
import { ArgumentError } from "@xlirs/geometry/checks";
import type { ScenarioFlags } from "../cli/options.js";
import { readInput } from "../files/read.js";
import { loadScenario } from "../files/scenario-file.js";
import { comparisonForms } from "../results/comparison-forms.js";
import { requireOutputs, saveAndPrint } from "../results/save.js";
import { withProgress } from "../terminal/progress.js";

export interface CompareFlags extends ScenarioFlags {
  readonly hold?: boolean;
  readonly parameter?: string;
  readonly out?: readonly string[];
}

export async function compare(file: string, table: string, flags: CompareFlags): Promise<void> {
  const { out = [], json, hold, user, kernel } = flags;
  if (file === "-" && table === "-") throw new ArgumentError("only one of the two files can be standard input");
  const scenario = loadScenario(file, flags.set);
  const measurements = readMeasurements(scenario, readInput(table, FORMAT_LIMITS.tableBytes), {
    file: table === "-" ? "standard input" : table,
    parameter: flags.parameter,
  });
  requireOutputs(out);
  const { scene, given, readFile } = scenario;
  const seconds = measurements.rows.length * estimateSeconds(scene, hold ? "setting" : "configured", { given, user });
  const comparison = await withProgress("Comparing", seconds, (onProgress) =>
    compareMeasurements(scenario, measurements, { hold, user, kernel, readFile, onProgress }),
  );
  await saveAndPrint(comparisonForms(comparison), { out, json });
}
