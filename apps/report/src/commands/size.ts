import { formatCounts, formatDb, formatSize } from "@xlirs/charts";
import { sizeSurface, type Sizing } from "@xlirs/design";
import type { Pair } from "@xlirs/geometry";
import { parseQuantity } from "@xlirs/scenario";
import type { ScenarioFlags } from "../cli/options.js";
import { loadScenario } from "../files/scenario-file.js";
import { printAnswer } from "../terminal/answer.js";
import { alignRows } from "../terminal/columns.js";
import { withProgress } from "../terminal/progress.js";

export interface SizeFlags extends ScenarioFlags {
  readonly target: string;
}

export async function size(file: string, { set, json, kernel, target }: SizeFlags): Promise<void> {
  const { link } = loadScenario(file, set);
  const targetDb = parseQuantity("decibels", target, { name: "--target" });
  const sizing = await withProgress("Sizing", 5, (onProgress) => sizeSurface(link, targetDb, { kernel, onProgress }));
  printAnswer(json, sizing, () => sizingLines(sizing, link.surface.array.spacing));
}

function sizingLines(
  { reachable, reason, elements, snrDb, targetDb, limitDb, shortfallDb, farFieldElements }: Sizing,
  spacing: Pair,
): string[] {
  const describe = (counts: Pair): string =>
    `${formatCounts(counts)} elements, ${formatSize([counts[0] * spacing[0], counts[1] * spacing[1]])}`;
  const verdict = elements ? describe(elements) : `${reachable === false ? "none" : "not found"}: ${reason}`;
  return alignRows(
    [
      ["Target", formatDb(targetDb)],
      ["Smallest surface", verdict],
      ...(elements ? [["SNR there", formatDb(snrDb)]] : []),
      ["Limit at any size", formatDb(limitDb)],
      ...(shortfallDb !== null && Number.isFinite(shortfallDb) ? [["Shortfall", formatDb(shortfallDb)]] : []),
      ["Far-field law promises", farFieldElements ? describe(farFieldElements) : "no size"],
    ],
    "ll",
  );
}
