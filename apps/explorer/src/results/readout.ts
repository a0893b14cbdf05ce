import { toDb, type Power } from "@xlirs/channel";
import { formatDb, formatGainDb } from "@xlirs/charts";
import { MODEL_NAMES, MODELS, type Evaluation, type Model } from "@xlirs/design";
import type { Change } from "../change.js";
import { fill, find, html, setText } from "../dom.js";
import { nameOf } from "../things.js";
import { formatRate, sentence } from "../wording.js";

// Without these the page has no answer, so they keep their row even where they have no figure.
const ALWAYS: readonly Model[] = ["exact", "configured"];

function terms(entries: readonly (readonly [string, string])[]): HTMLElement[] {
  return entries.map(([term, value]) => html("div", {}, html("dt", {}, term), html("dd", {}, value)));
}

function idealModel({ snrDb }: Evaluation): Model {
  return typeof snrDb.exact === "number" ? "exact" : "rankOne";
}

// The best figure that there is so far, and what it is.
function headline(evaluation: Evaluation, estimateDb: number | null): [number | null | undefined, string] {
  const { snrDb, gainOverDirectDb } = evaluation;
  if (typeof snrDb.configured === "number") {
    const gain = formatGainDb(gainOverDirectDb ?? NaN);
    return [snrDb.configured, gain ? `${gain} over the direct path alone` : MODEL_NAMES.configured];
  }
  const model = idealModel(evaluation);
  const basis = estimateDb !== null ? "An estimate" : model === "exact" ? "With ideal phases" : "By the rank-one model";
  const rest = snrDb.configured === null ? "is past a limit" : "is to follow";
  return [estimateDb ?? snrDb[model], `${basis}; as configured ${rest}`];
}

function showHeadline(evaluation: Evaluation, { scene, sketch, user }: Change, estimateDb: number | null): void {
  const [snrDb, note] = headline(evaluation, estimateDb);
  setText(
    find("#who"),
    scene.users.length > 1 ? `${nameOf(sketch, { kind: "user", index: user })}, alone` : "the user",
  );
  setText(find("#snr"), formatDb(snrDb));
  setText(find("#snr-note"), note);
  find("#headline").classList.toggle("provisional", typeof evaluation.snrDb.configured !== "number");
}

function facts({ receivedPowerDbm, spectralEfficiency, snrDb }: Evaluation, power: Power): [string, string][] {
  const known = (value: number | null, format: (value: number) => string): string =>
    value !== null ? format(value) : snrDb.configured === undefined ? "…" : "n/a";
  return [
    power.noise === null
      ? ["Transmit SNR", formatDb(toDb(power.transmitSnr))]
      : ["Received power", known(receivedPowerDbm, (dbm) => formatDb(dbm, "dBm"))],
    ["Rate", known(spectralEfficiency, (bits) => formatRate(bits, power.bandwidth))],
  ];
}

function modelRow(model: Model): HTMLElement {
  return html("tr", { "data-model": model }, html("th", { scope: "row" }, MODEL_NAMES[model]), html("td"), html("td"));
}

function showModels(evaluation: Evaluation, models: readonly Model[]): void {
  const [body, reference] = [find("#models tbody"), idealModel(evaluation)];
  fill(body, models, () => models.map(modelRow));
  models.forEach((model, k) => {
    const value = evaluation.snrDb[model];
    const gap = model === reference ? NaN : (value ?? NaN) - (evaluation.snrDb[reference] ?? NaN);
    setText(body.children[k].children[1], value === undefined ? "…" : formatDb(value));
    setText(body.children[k].children[2], formatGainDb(gap));
  });
}

export function showWarnings(messages: readonly string[]): void {
  fill(find("#warnings"), messages, () => messages.map((message) => html("li", {}, message)));
}

/** Shows the SNR by each model, why any is absent, and the warnings. Models still to come show as an ellipsis. */
export function showEvaluation(evaluation: Evaluation, change: Change, estimateDb: number | null = null): void {
  const { snrDb, reasons, warnings } = evaluation;
  showHeadline(evaluation, change, estimateDb);
  find("#facts").replaceChildren(...terms(facts(evaluation, change.scene.power)));
  setText(find("#against"), idealModel(evaluation) === "exact" ? "vs exact" : "vs rank-one");
  const listed = MODELS.filter((model) => snrDb[model] !== null || ALWAYS.includes(model));
  showModels(evaluation, listed);

  const limits = [...new Set(ALWAYS.flatMap((model) => reasons[model] ?? []))].map((reason) => {
    const names = ALWAYS.filter((model) => reasons[model] === reason).map((model) => MODEL_NAMES[model]);
    return sentence(`${names.join(" and ").toLowerCase()}: ${reason}`);
  });
  showWarnings([...change.warnings, ...limits, ...warnings.map(({ message }) => message)]);

  const absent = MODELS.filter((model) => !listed.includes(model)).map(
    (model) => [MODEL_NAMES[model], sentence(reasons[model] ?? "")] as const,
  );
  find("#absent").hidden = absent.length === 0;
  setText(
    find("#absent summary"),
    absent.length === 1 ? "1 model does not apply" : `${absent.length} models do not apply`,
  );
  fill(find("#absent dl"), absent, () => terms(absent));
}
