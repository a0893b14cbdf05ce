import { fadingChart } from "@xlirs/charts";
import { evaluateFading, planFade } from "@xlirs/design";
import { draw, figure } from "../page/figure.js";
import { html } from "../page/html.js";
import { table } from "../page/shell.js";
import { fadeHeading, fadeRows } from "../results/fade-text.js";
import type { Focus } from "./focus.js";
import { leftOut, note, type Part } from "./part.js";

const SECONDS = 2;

/** The user's SNR under the scenario's fading, from as many draws as fit in a few seconds. */
export async function fadingPart({ scene, given, evaluation }: Focus): Promise<Part> {
  const plan = planFade(scene, { given, seconds: SECONDS });
  if ("omitted" in plan)
    return leftOut("fading", plan.omitted + (plan.seconds < Infinity ? ". Run xlirs fade for it" : ""));
  const found = evaluateFading(scene, { given, draws: plan.draws });
  const { answer } = found;
  const said = evaluation.warnings.map(({ message }) => message);
  const own = answer.warnings.filter(({ code, message }) => code !== "few-draws" && !said.includes(message));
  return {
    content: [
      html`<p>Only this section counts the fading. It has ${fadeHeading(answer)}</p>`,
      table("numbers", ["Figure", "Value", "Standard error"], fadeRows(answer)),
      figure(
        await draw((width) => fadingChart(found, { width })),
        "The distribution of the SNR",
        "How often the SNR falls below each level. For the outage at a target, more draws or cells that follow each draw, run xlirs fade.",
      ),
      note(...own.map(({ message }) => message)),
    ],
  };
}
