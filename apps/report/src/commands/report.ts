import { basename, join, resolve } from "node:path";
import type { ScenarioFlags } from "../cli/options.js";
import { saveOrPrint } from "../files/save-or-print.js";
import { loadScenario } from "../files/scenario-file.js";
import { requireWritable, writeFiles } from "../files/write.js";
import { reportPage } from "../report/page.js";
import { evaluationLines } from "../results/evaluation-text.js";
import { printAnswer } from "../terminal/answer.js";
import { withProgress } from "../terminal/progress.js";

export interface ReportFlags extends ScenarioFlags {
  readonly out: string;
}

export async function report(file: string, { set, json, out, user, surface }: ReportFlags): Promise<void> {
  const scenario = loadScenario(file, set);
  const page = resolve(join(out, "index.html"));
  requireWritable(page);
  const name = file === "-" ? "scenario" : basename(file);
  const { html, evaluation, omissions } = await withProgress("Writing the report", 6, (onProgress) =>
    reportPage(scenario, { name, user, surface, onProgress }),
  );
  await saveOrPrint(
    () => writeFiles([[page, [html]]]),
    () => printAnswer(json, evaluation, () => evaluationLines(evaluation), scenario),
  );
  const answer = { file: page, omissions, ...evaluation };
  printAnswer(json, answer, () => [...omissions, `Wrote ${page}`], scenario);
}
