import { configure, type Setting } from "@xlirs/channel";
import { evaluateLink, type Evaluation } from "@xlirs/design";
import { formatScenario, type Scenario } from "@xlirs/scenario";
import { html, type Html } from "../page/html.js";
import { section, wholePage } from "../page/shell.js";
import { answer, describeLink } from "./answer.js";
import { bandPart, beamPart, coveragePart } from "./grid-parts.js";
import { budgetPart, geometryPart, modelsPart } from "./link-parts.js";
import { leftOut, note, type Part } from "./part.js";
import { planReport } from "./plan.js";
import { cellsPart, sizePart } from "./surface-parts.js";

/** The report of one link. */
interface Report {
  readonly html: string;
  /** It has no key for a model that would have taken too long. */
  readonly evaluation: Evaluation;
  /** A sentence for each thing that was coarsened or left out. The page has them too. */
  readonly omissions: string[];
}

// The share of the time that the models and the setting take, for a link that uses all of it.
const EVALUATING = 0.3;

// A valid link can still be past a limit of one question, which should not cost the reader all the others.
async function attempt(heading: string, make: () => Part | Promise<Part>): Promise<Part> {
  try {
    return await make();
  } catch (error) {
    if (!(error instanceof Error) || !["ArgumentError", "ConvergenceError"].includes(error.name)) throw error;
    return leftOut(`part “${heading}”`, error.message);
  }
}

function scenarioSection(scenario: Scenario): Html {
  const table = scenario.link.surface.phases ? ", with its phase table beside it," : "";
  return section(
    "Scenario",
    html`<p>To make this page again, save this as a file${table} and run <code>xlirs report</code> on it.</p>`,
    html`<pre><code>${formatScenario(scenario)}</code></pre>`,
  );
}

/** One offline page about a scenario, in about ten seconds at most. `name` is what the page calls it. */
export async function reportPage(
  scenario: Scenario,
  { name, onProgress }: { name: string; onProgress: (share: number) => void },
): Promise<Report> {
  const { link } = scenario;
  onProgress(0);
  const plan = planReport(link);
  let found: Setting | undefined;
  const evaluation = evaluateLink(link, { only: plan.models, onSetting: (each) => (found = each) });
  onProgress(EVALUATING / 2);
  const setting = plan.hasSetting ? (found ?? configure(link)) : undefined;
  const parts = Object.entries({
    Geometry: () => geometryPart(link, evaluation),
    "Link budget": () => budgetPart(evaluation),
    Models: () => modelsPart(evaluation),
    "SNR against size": () => sizePart(link),
    "Phase pattern": () => cellsPart(link, setting ?? null),
    Beam: () => beamPart(link, setting, plan.beamPoints),
    Coverage: () => coveragePart(link, plan.coverage, evaluation),
    "Band response": () => bandPart(link, setting, plan.frequencies),
  });
  const sections: Html[] = [];
  const omissions: string[] = [];
  for (const [heading, make] of parts) {
    onProgress(EVALUATING + ((1 - EVALUATING) * sections.length) / parts.length);
    const part = await attempt(heading, make);
    sections.push(section(heading, part.content, note(...(part.omissions ?? []))));
    omissions.push(...(part.omissions ?? []));
  }
  onProgress(1);
  const body = [answer(link, evaluation, omissions), sections, scenarioSection(scenario)];
  return { html: wholePage(`Link report: ${name}`, describeLink(evaluation), body), evaluation, omissions };
}
