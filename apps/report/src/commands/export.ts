import { configure, elementWorkObstacle, toDb, type Configuration, type Link } from "@xlirs/channel";
import { formatDb } from "@xlirs/charts";
import { estimateSeconds, settingWarnings } from "@xlirs/design";
import { ArgumentError } from "@xlirs/geometry/checks";
import { formatPhaseTable, type PhaseUnit } from "@xlirs/scenario";
import type { ScenarioFlags } from "../cli/options.js";
import type { Content } from "../files/chunks.js";
import { matFile } from "../files/mat.js";
import { npzFile } from "../files/npz.js";
import { loadScenario } from "../files/scenario-file.js";
import { formatOf, requireWritable, writeFiles } from "../files/write.js";
import { linkArrays } from "../results/link-arrays.js";
import { printAnswer } from "../terminal/answer.js";
import { withProgress } from "../terminal/progress.js";

export interface ExportFlags extends ScenarioFlags {
  readonly out: readonly string[];
  readonly unit: PhaseUnit;
}

const FORMATS = ["npz", "mat", "csv"] as const;

export async function exportLink(file: string, { set, json, kernel, out, unit }: ExportFlags): Promise<void> {
  const { link } = loadScenario(file, set);
  const formats = out.map((path) => formatOf(path, FORMATS));
  const obstacle = elementWorkObstacle(link);
  if (obstacle) throw new ArgumentError(`cannot export: ${obstacle}`);
  if (formats.includes("csv")) requireTableUnit(link, unit);
  out.forEach(requireWritable);
  const configuration = await withProgress("Exporting", 2 * estimateSeconds(link, "setting"), async () => {
    const found = configure(link, { kernel });
    await writeFiles(out.map((path, k) => [path, contentOf(link, found, formats[k], unit)]));
    return found;
  });
  const answer = { files: out, snrDb: toDb(configuration.snr), warnings: settingWarnings(link, configuration) };
  printAnswer(json, answer, () => [`Wrote ${out.join(", ")}. That setting gives ${formatDb(answer.snrDb)}.`]);
}

function contentOf(
  link: Link,
  configuration: Configuration,
  format: (typeof FORMATS)[number],
  unit: PhaseUnit,
): Content {
  if (format !== "csv") return (format === "npz" ? npzFile : matFile)(linkArrays(link, configuration));
  const { phases, stateNumbers = phases } = configuration;
  return formatPhaseTable(unit === "state" ? stateNumbers : phases, link.surface.array.counts, unit);
}

function requireTableUnit({ surface: { states } }: Link, unit: PhaseUnit): void {
  if (unit === "state" && !states)
    throw new ArgumentError("--unit state needs surface.bits or surface.states in the scenario");
  const sharesPhase = states?.some((a, k) =>
    states.slice(0, k).some((b) => a.amplitude !== b.amplitude && Math.abs(Math.sin((a.phase - b.phase) / 2)) < 1e-6),
  );
  if (unit !== "state" && sharesPhase) {
    throw new ArgumentError(
      "two of surface.states share a phase, so a table of phases could not tell them apart; use --unit state",
    );
  }
}
