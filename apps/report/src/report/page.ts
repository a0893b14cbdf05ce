import { forUser, itemIndex, type SceneSetting } from "@xlirs/channel";
import { evaluateLink, findSetting, planViews, type Evaluation, type Plan, type Topic } from "@xlirs/design";
import { formatScenario, type ParsedScenario } from "@xlirs/scenario";
import { html, type Html } from "../page/html.js";
import { section, wholePage } from "../page/shell.js";
import { answer, describeScene } from "./answer.js";
import { fadingPart } from "./fading-part.js";
import type { Focus } from "./focus.js";
import { geometryPart } from "./geometry-part.js";
import { bandPart, beamPart, coveragePart } from "./grid-parts.js";
import { patternsPart, responsePart } from "./hardware-parts.js";
import { budgetPart, modelsPart } from "./link-parts.js";
import { attempt, note, type Part } from "./part.js";
import { cellsPart, sizePart } from "./surface-parts.js";
import { usersInTurn, usersPart, worstServed, type UsersInTurn } from "./users-part.js";
import { wallsPart } from "./walls-part.js";

/** The report of one scenario. */
interface Report {
  readonly html: string;
  /** It has no key for a model that would have taken too long. */
  readonly evaluation: Evaluation;
  /** A sentence for each thing that was coarsened or left out. The page has them too. */
  readonly omissions: string[];
}

interface ReportOptions {
  /** What the page calls the scenario. */
  readonly name: string;
  /** Default: the worst served. */
  readonly user?: string;
  readonly surface?: string;
  readonly onProgress: (share: number) => void;
}

// Estimated seconds for the plan's views. With the rest and the drawing they come to about ten.
const SECONDS = 6;

// The share of the time that the models and the setting take, for a link that uses all of it.
const EVALUATING = 0.3;

type Entry = readonly [heading: string, make: () => Part | Promise<Part>, topic?: Topic];

function contents(focus: Focus, plan: Plan, setting: SceneSetting | undefined, users: UsersInTurn): Entry[] {
  const entries: Entry[] = [
    ["Geometry", () => geometryPart(focus)],
    ["Users", () => usersPart(focus, users), "users"],
    ["Walls", () => wallsPart(focus), "walls"],
    ["Antenna patterns", () => patternsPart(focus), "pattern"],
    ["Cell response", () => responsePart(focus), "response"],
    ["Link budget", () => budgetPart(focus)],
    ["Models", () => modelsPart(focus)],
    ["Fading", () => fadingPart(focus), "fading"],
    ["SNR against size", () => sizePart(focus)],
    ["Phase pattern", () => cellsPart(focus, setting)],
    ["Beam", () => beamPart(focus, setting, plan.beam)],
    ["Coverage", () => coveragePart(focus, plan.coverage)],
    ["Band response", () => bandPart(focus, setting, plan.band)],
  ];
  return entries.filter(([, , topic]) => !topic || plan.topics.includes(topic));
}

function scenarioSection(scenario: ParsedScenario): Html {
  const files = scenario.files.size > 0 ? ", with the files that it names beside it," : "";
  return section(
    "Scenario",
    html`<p>To make this page again, save this as a file${files} and run <code>xlirs report</code> on it.</p>`,
    html`<pre><code>${formatScenario(scenario)}</code></pre>`,
  );
}

/** One offline page about a scenario, in about ten seconds. */
export async function reportPage(scenario: ParsedScenario, options: ReportOptions): Promise<Report> {
  const [{ scene: whole, given }, { name, onProgress }] = [scenario, options];
  onProgress(0);
  const users = usersInTurn(whole, given);
  const about = { given, user: options.user ?? worstServed(users), surface: options.surface };
  const plan = planViews(whole, { ...about, seconds: SECONDS });
  const isHeld = !("omitted" in plan.setting);
  let found: SceneSetting | undefined;
  const evaluation = evaluateLink(whole, {
    ...about,
    only: plan.models,
    onSetting: isHeld ? ({ cells, beam }) => (found = cells && { cells, beam }) : undefined,
  });
  onProgress(EVALUATING / 2);
  const setting = isHeld ? (found ?? findSetting(whole, about)) : undefined;
  const surface = itemIndex(whole.surfaces, evaluation.surface, "surface");
  const focus: Focus = { whole, scene: forUser(whole, about.user), given, surface, evaluation };
  const entries = contents(focus, plan, setting, users);
  const sections: Html[] = [];
  const omissions: string[] = [];
  for (const [heading, make] of entries) {
    onProgress(EVALUATING + ((1 - EVALUATING) * sections.length) / entries.length);
    const part = await attempt(`part “${heading}”`, make);
    sections.push(section(heading, part.content, note(...(part.omissions ?? []))));
    omissions.push(...(part.omissions ?? []));
  }
  onProgress(1);
  const warnings = [...scenario.warnings, ...evaluation.warnings];
  const body = [answer(focus, warnings, omissions), sections, scenarioSection(scenario)];
  return { html: wholePage(`Link report: ${name}`, describeScene(focus), body), evaluation, omissions };
}
