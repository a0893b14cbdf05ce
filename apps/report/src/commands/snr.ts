import { estimateSeconds, evaluateLink, type Model } from "@xlirs/design";
import type { ScenarioFlags } from "../cli/options.js";
import { loadScenario } from "../files/scenario-file.js";
import { evaluationLines } from "../results/evaluation-text.js";
import { printAnswer } from "../terminal/answer.js";
import { withProgress } from "../terminal/progress.js";

export async function snr(file: string, flags: ScenarioFlags & { readonly only?: readonly Model[] }): Promise<void> {
  const scenario = loadScenario(file, flags.set);
  const [{ scene, given }, { only, kernel, user, surface }] = [scenario, flags];
  const evaluation = await withProgress("Computing", estimateSeconds(scene, "evaluate", { given, user }), () =>
    evaluateLink(scene, { given, only, kernel, user, surface }),
  );
  printAnswer(flags.json, evaluation, () => evaluationLines(evaluation), scenario);
}
