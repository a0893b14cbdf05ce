import { toDb, type Power } from "@xlirs/channel";
import { formatDb, formatGainDb, formatQuantity } from "@xlirs/charts";
import { MODEL_NAMES, MODELS, type Evaluation, type Model } from "@xlirs/design";
import { find, html, setText } from "../dom.js";
import { sentence } from "../wording.js";

// Without these the page has no answer, so they keep their row even where they have no figure.
const ALWAYS: readonly Model[] = ["exact", "configured"];

// Most of the readout is the same from one move to the next, and rebuilding it would cost a layout.
function fill(element: HTMLElement, key: unknown, children: () => (Node | string)[]): void {
  const state = JSON.stringify(key);
  if (element.dataset.state === state) return;
  element.dataset.state = state;
  element.replaceChildren(...children());
}

function terms(entries: readonly (readonly [string, string])[]): HTMLElement[] {
  return entries.map(([term, value]) => html("div", {}, html("dt", {}, term), html("dd", {}, value)));
}

function idealModel({ snrDb }: Evaluation): Model {
  return typeof snrDb.exact === "number" ? "exact" : "rankOne";
}

function showHeadline(evaluation: Evaluation): void {
  const { snrDb, gainOverDirectDb } = evaluation;
  const model = typeof snrDb.configured === "number" ? "configured" : idealModel(evaluation);
  const basis = model === "exact" ? "With ideal phases" : "By the rank-one model";
  const gain = formatGainDb(gainOverDirectDb ?? NaN);
  setText(find("#snr"), formatDb(snrDb[model]));
  find("#headline").classList.toggle("provisional", model !== "configured");
  setText(
    find("#snr-note"),
    model === "configured"
      ? gain
        ? `${gain} over the direct path alone`
        : MODEL_NAMES.configured
      : `${basis}; ${snrDb.configured === null ? "as configured is past a limit" : "as configured is to follow"}`,
  );
}

function facts({ receivedPowerDbm, rate, spectralEfficiency, snrDb }: Evaluation, power: Power): [string, string][] {
  const known = (value: number | null, format: (value: number) => string): string =>
    value !== null ? format(value) : snrDb.configured === undefined ? "…" : "n/a";
  return [
    power.noise === null
      ? ["Transmit SNR", formatDb(toDb(power.transmitSnr))]
      : ["Received power", known(receivedPowerDbm, (dbm) => formatDb(dbm, "dBm"))],
    power.bandwidth === null
      ? ["Rate", known(spectralEfficiency, (bits) => `${bits.toFixed(2)} bit/s/Hz`)]
      : ["Rate", known(rate, (bits) => formatQuantity(bits, "bit/s", 3))],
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

/** Shows the SNR by each model, why any is absent, and the warnings. Models still to come show as an ellipsis. */
export function showEvaluation(evaluation: Evaluation, power: Power): void {
  const { snrDb, reasons, warnings } = evaluation;
  showHeadline(evaluation);
  find("#facts").replaceChildren(...terms(facts(evaluation, power)));
  setText(find("#against"), idealModel(evaluation) === "exact" ? "vs exact" : "vs rank-one");
  const listed = MODELS.filter((model) => snrDb[model] !== null || ALWAYS.includes(model));
  showModels(evaluation, listed);

  const limits = [...new Set(ALWAYS.flatMap((model) => reasons[model] ?? []))].map((reason) => {
    const names = ALWAYS.filter((model) => reasons[model] === reason).map((model) => MODEL_NAMES[model]);
    return sentence(`${names.join(" and ").toLowerCase()}: ${reason}`);
  });
  const messages = [...limits, ...warnings.map(({ message }) => message)];
  fill(find("#warnings"), messages, () => messages.map((message) => html("li", {}, message)));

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
