import { stateEfficiency, toDb } from "@xlirs/channel";
import { formatCounts, formatDb, formatQuantity, formatSize } from "@xlirs/charts";
import type { Evaluation, Warning } from "@xlirs/design";
import { html, type Html } from "../page/html.js";
import { reflects, type Focus } from "./focus.js";
import { counted, note } from "./part.js";

// Farther below the limit than this, it is no news to a designer.
const NEAR_LIMIT_DB = 20;

function headline(focus: Focus): Html {
  const { snrDb, user } = focus.evaluation;
  const { configured, exact, rankOne } = snrDb;
  const who = user === undefined ? "The user" : `The user “${user}”`;
  if (configured === -Infinity) return html`${who} gets <strong>no signal</strong>.`;
  if (typeof configured === "number") {
    const path = reflects(focus) ? "" : ", by the direct path alone";
    return html`${who} gets an SNR of <strong>${formatDb(configured)}</strong>${path}.`;
  }
  if (typeof (exact ?? rankOne) !== "number") return html`The SNR was <strong>not computed</strong>: see Models.`;
  const model = typeof exact === "number" ? "" : ", by the rank-one model";
  return html`With ideal phases, the path by the surface gives ${user === undefined ? "" : `“${user}”`} an SNR of
    <strong>${formatDb(exact ?? rankOne)}</strong>${model}.`;
}

function reception({ receivedPowerDbm, rate, spectralEfficiency }: Evaluation): string[] {
  if (!spectralEfficiency) return [];
  const perHertz = `${Number(spectralEfficiency.toPrecision(3))} bit/s/Hz`;
  const carried = rate === null ? perHertz : `${formatQuantity(rate, "bit/s", 3)} (${perHertz})`;
  const power =
    receivedPowerDbm === null ? "That" : `That is a received power of ${formatDb(receivedPowerDbm, "dBm")}, which`;
  return [`${power} can carry at most ${carried}.`];
}

function comparisons(focus: Focus): string[] {
  const { snrDb, gainOverDirectDb } = focus.evaluation;
  const { configured, exact, farField, limit, direct } = snrDb;
  const [{ states }, phases] = [focus.scene.surfaces[focus.surface], focus.given[focus.surface]];
  const surface = focus.scene.surfaces.length > 1 ? "reflection" : "the surface";
  if (!reflects(focus)) return [];
  const sentences: string[] = [];
  if (typeof configured !== "number") {
    sentences.push("The SNR as configured was not computed.");
    const lossDb = states && !phases ? -toDb(stateEfficiency(states)) : NaN;
    if (Number.isFinite(lossDb))
      sentences.push(`On a large surface, these cells' states lose about ${formatDb(lossDb)}.`);
  }
  if (gainOverDirectDb !== null && Number.isFinite(gainOverDirectDb)) {
    const change = `${gainOverDirectDb < 0 ? "takes away" : "adds"} ${formatDb(Math.abs(gainOverDirectDb))}`;
    sentences.push(`The direct path alone gives ${formatDb(direct)}, so ${surface} ${change}.`);
  }
  if (typeof exact !== "number" || !Number.isFinite(exact)) return sentences;
  if (typeof configured === "number" && (states || phases))
    sentences.push(`With ideal phases ${surface} would give ${formatDb(exact)}.`);
  const errorDb = (farField ?? NaN) - exact;
  if (Math.abs(errorDb) >= 0.5 && Number.isFinite(errorDb)) {
    sentences.push(`The far-field law is ${formatDb(Math.abs(errorDb))} too ${errorDb > 0 ? "high" : "low"} here.`);
  }
  if (typeof limit === "number" && limit > exact && limit - exact <= NEAR_LIMIT_DB) {
    sentences.push(`However large it grew, the surface would gain at most ${formatDb(limit - exact)} more.`);
  }
  return sentences;
}

/** What the scene is, in one line. */
export function describeScene({ whole: { surfaces, users, walls }, evaluation }: Focus): string {
  const { frequency, size, elements } = evaluation;
  const hardware =
    surfaces.length > 1
      ? counted(surfaces.length, "surface")
      : `A surface of ${formatSize(size)}, with ${formatCounts(elements)} elements,`;
  const site = [
    users.length > 1 && counted(users.length, "user"),
    walls.length > 0 && counted(walls.length, "wall"),
  ].filter(Boolean);
  return `${hardware} at ${formatQuantity(frequency, "Hz")}${site.length > 0 ? `; ${site.join(" and ")}` : ""}.`;
}

/** The answer in plain words, then the warnings, then what the report coarsened or left out. */
export function answer(focus: Focus, warnings: readonly Warning[], omissions: readonly string[]): Html {
  const { evaluation, whole } = focus;
  const scope = note(
    whole.users.length > 1 &&
      `The section Users compares them all. The others are about “${evaluation.user}”; --user chooses another.`,
    whole.surfaces.length > 1 &&
      `All surfaces count. The size and the phases shown are those of “${evaluation.surface}”; --surface chooses another.`,
  );
  const notices = warnings.map(
    ({ code, message }) => html`<p class="notice"><strong>Warning.</strong> ${message} <small>${code}</small></p>`,
  );
  const list = omissions.map((omission) => html`<li>${omission}</li>`);
  return html`<p class="answer">${headline(focus)} ${reception(evaluation).join(" ")}</p>
    <p>${comparisons(focus).join(" ")}</p>
    ${scope} ${notices}
    ${
      list.length > 0 &&
      html`<div class="notice plain">
        <strong>Coarsened or left out</strong>
        <ul>
          ${list}
        </ul>
      </div>`
    }`;
}
