import { toDb, type FadingMethod, type Knowledge } from "@xlirs/channel";
import { fadingChart } from "@xlirs/charts";
import { prepareFade, type Fade, type FadeAnswer } from "@xlirs/design";
import { csvLines, realArray } from "@xlirs/formats";
import { parseTarget } from "@xlirs/scenario";
import type { ScenarioFlags } from "../cli/options.js";
import { loadScenario } from "../files/scenario-file.js";
import { fadeHeading, fadeRows } from "../results/fade-text.js";
import { requireOutputs, saveAndPrint, type Forms } from "../results/save.js";
import { alignRows } from "../terminal/columns.js";
import { runWithProgress } from "../threads/task.js";
import { task } from "../threads/tasks/fade.js";

export interface FadeFlags extends ScenarioFlags {
  readonly knowledge: Knowledge;
  readonly method?: FadingMethod;
  readonly draws?: number;
  readonly seed?: number;
  readonly target?: string;
  readonly threads?: number;
  readonly out?: readonly string[];
}

function fadeLines(answer: FadeAnswer): string[] {
  const hint = answer.targetDb === null ? ["", "For the outage, add a target, such as --target 10dB."] : [];
  return [fadeHeading(answer), "", ...alignRows([["", "", "Standard error"], ...fadeRows(answer)], "lrl"), ...hint];
}

function* drawRows(snrs: Float64Array): Generator<number[]> {
  for (let draw = 0; draw < snrs.length; draw++) yield [draw, toDb(snrs[draw])];
}

function formsOf(found: Fade): Forms {
  const { answer, snrs } = found;
  return {
    warnings: answer.warnings,
    json: () => answer,
    arrays: () => [realArray("snrDb", snrs.map(toDb)), realArray("seed", [answer.seed], [])],
    csv: () => csvLines(["draw", "snrDb"], drawRows(snrs)),
    hasGaps: () => snrs.includes(0),
    chart: (options) => fadingChart(found, options),
    tableLines: () => [],
    summaryLines: () => fadeLines(answer),
  };
}

export async function fade(file: string, flags: FadeFlags): Promise<void> {
  const { set, json, target, threads, out = [], ...options } = flags;
  const { scene, given, warnings } = loadScenario(file, set);
  const targetDb = target === undefined ? undefined : parseTarget(target, scene.power, { name: "--target" });
  requireOutputs(out);
  const { plan, runs, finish } = prepareFade(scene, { ...options, given, targetDb });
  const workload = { threads, seconds: plan.draws * plan.secondsPerDraw, bytes: plan.bytes };
  const parts = await runWithProgress("Drawing", task, plan, runs, workload);
  const forms = formsOf(finish(parts));
  await saveAndPrint({ ...forms, warnings: [...warnings, ...forms.warnings] }, { out, json });
}
