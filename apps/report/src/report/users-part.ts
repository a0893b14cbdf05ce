import type { GivenCells, Scene } from "@xlirs/channel";
import { formatDb, formatGainDb, formatObjective, usersChart } from "@xlirs/charts";
import { evaluateUsers, optimizeScene, planOptimum, planUsers, type Omission, type UserFigures } from "@xlirs/design";
import { draw, figure } from "../page/figure.js";
import { html, type Content } from "../page/html.js";
import { table } from "../page/shell.js";
import type { Focus } from "./focus.js";
import { attempt, estimateNotice, leftOut, note, type Part } from "./part.js";

/** Each user's figures, from the worst served up, with what makes them estimates. A lone user needs none. */
export type UsersInTurn =
  { readonly figures: readonly UserFigures[]; readonly assumptions: readonly string[] } | Omission;

const SECONDS = 2;

// A grid can have thousands.
const LISTED = 20;

const AT_ONCE = "chart of users served at once";

export function usersInTurn(scene: Scene, given: GivenCells): UsersInTurn {
  if (scene.users.length === 1) return { figures: [], assumptions: [] };
  const plan = planUsers(scene, { given, seconds: SECONDS });
  if ("omitted" in plan) return plan;
  const figures = evaluateUsers(scene, { given, estimate: plan.estimate });
  return { figures: figures.sort((a, b) => (a.snrDb ?? 0) - (b.snrDb ?? 0) || 0), assumptions: plan.assumptions };
}

/** The worst served of those who gain by a surface, since there is little to show of the others. By default the first. */
export function worstServed(users: UsersInTurn): string | number {
  if ("omitted" in users) return 0;
  return users.figures.find(({ snrDb, directDb }) => (snrDb ?? NaN) > (directDb ?? -Infinity))?.name ?? 0;
}

function inTurnTable(figures: readonly UserFigures[], hasDirect: boolean): Content {
  const rows = figures
    .slice(0, LISTED)
    .map(({ name, snrDb, directDb }) => [
      name,
      formatDb(snrDb),
      ...(hasDirect ? [formatDb(directDb), formatGainDb((snrDb ?? NaN) - (directDb ?? NaN))] : []),
    ]);
  const best = formatDb(figures[figures.length - 1].snrDb);
  return [
    html`<p>Served in turn, each user has the surfaces and the beam set for it alone. The worst come first.</p>`,
    table("numbers", ["User", "SNR", ...(hasDirect ? ["Direct path alone", "Gain"] : [])], rows),
    note(figures.length > LISTED && `The other ${figures.length - LISTED} users do better, up to ${best}.`),
  ];
}

async function atOnce({ whole, given }: Focus): Promise<Part> {
  const plan = planOptimum(whole, { seconds: SECONDS });
  if ("omitted" in plan) return leftOut(AT_ONCE, `${plan.omitted}. Run xlirs optimize for it`);
  const { answer } = optimizeScene(whole, { given, objective: plan.objective });
  const value = formatObjective(answer.value, answer.unit);
  const total = answer.users.reduce((sum, { spectralEfficiency }) => sum + spectralEfficiency, 0);
  const unweighted = answer.users.some(({ weight }) => weight !== 1)
    ? ` Without their weights, the rates add up to ${formatObjective(total, "bit/s/Hz")}.`
    : "";
  const [sentence, caption] =
    plan.objective === "sum-rate"
      ? [
          `Served at once, with one setting for all, the best weighted sum rate found is ${value}.${unweighted}`,
          "Each user's rate at that sum. For the fairest setting, run xlirs optimize --objective max-min.",
        ]
      : [
          `With one setting and one signal for all, the best found gives the worst served an SNR of ${value}.`,
          "Each user's rate with that setting, which xlirs optimize --objective broadcast writes out.",
        ];
  const has = (code: string): boolean => answer.warnings.some((warning) => warning.code === code);
  return {
    content: [
      html`<p>${sentence}</p>`,
      figure(await draw((width) => usersChart(answer, { width })), "Each user's rate", caption),
      note(
        ...answer.warnings.filter(({ code }) => code === "user-unreached").map(({ message }) => message),
        (has("local-optimum") || has("unconverged")) &&
          "That is not a proven optimum, and xlirs optimize with a higher --effort may find more.",
      ),
    ],
  };
}

/** What each user gets, served in turn and at once. */
export async function usersPart(focus: Focus, users: UsersInTurn): Promise<Part> {
  const inTurn =
    "omitted" in users
      ? leftOut("table of users", users.omitted)
      : {
          content: inTurnTable(users.figures, focus.whole.direct !== null),
          omissions: estimateNotice("table of users", users.assumptions),
        };
  const together = await attempt(AT_ONCE, () => atOnce(focus));
  return {
    content: [inTurn.content, together.content],
    omissions: [inTurn, together].flatMap(({ omissions = [] }) => omissions),
  };
}
