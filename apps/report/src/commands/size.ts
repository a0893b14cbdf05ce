import { formulaObstacle } from "@xlirs/analytic";
import { forUser, itemIndex, toDb, type Scene } from "@xlirs/channel";
import { formatCounts, formatDb, formatSize } from "@xlirs/charts";
import { sizeSurface, type Sizing } from "@xlirs/design";
import type { Pair } from "@xlirs/geometry";
import { parseTarget } from "@xlirs/scenario";
import type { ScenarioFlags } from "../cli/options.js";
import { loadScenario } from "../files/scenario-file.js";
import { printAnswer } from "../terminal/answer.js";
import { alignRows } from "../terminal/columns.js";
import { withProgress } from "../terminal/progress.js";

export interface SizeFlags extends ScenarioFlags {
  readonly target: string;
}

export async function size(file: string, { set, json, kernel, target, user, surface }: SizeFlags): Promise<void> {
  const scenario = loadScenario(file, set);
  const { scene, given } = scenario;
  const targetDb = parseTarget(target, scene.power, { name: "--target" });
  const sizing = await withProgress("Sizing", 5, (onProgress) =>
    sizeSurface(scene, targetDb, { given, user, surface, kernel, onProgress }),
  );
  printAnswer(json, sizing, () => sizingLines(sizing, forUser(scene, user)), scenario);
}

function sizingLines(sizing: Sizing, scene: Scene): string[] {
  const { reachable, reason, elements, snrDb, targetDb, limitDb, shortfallDb, farFieldElements, surface, user } =
    sizing;
  const { spacing } = scene.surfaces[itemIndex(scene.surfaces, surface, "surface")].array;
  const describe = (counts: Pair): string =>
    `${formatCounts(counts)} elements, ${formatSize([counts[0] * spacing[0], counts[1] * spacing[1]])}`;
  const { noise } = scene.power;
  const rows: [string, string | false | null | undefined][] = [
    ["Surface", surface],
    ["User", user],
    ["Target", formatDb(targetDb)],
    ["As received power", noise !== null && formatDb(targetDb + toDb(noise) + 30, "dBm")],
    ["Smallest surface", elements ? describe(elements) : `${reachable === false ? "none" : "not found"}: ${reason}`],
    ["SNR there", elements && formatDb(snrDb)],
    ["Limit at any size", limitDb === Infinity ? "none: the SNR grows without bound" : formatDb(limitDb)],
    ["Shortfall", Number.isFinite(shortfallDb) && formatDb(shortfallDb)],
    [
      "Far-field law promises",
      !formulaObstacle(scene, "farField") && (farFieldElements ? describe(farFieldElements) : "no size"),
    ],
  ];
  return alignRows(
    rows.flatMap(([name, text]) => (text ? [[name, text]] : [])),
    "ll",
  );
}
