import { endsBehind, stateEfficiency, toDb, type Link } from "@xlirs/channel";
import { formatCounts, formatDb, formatQuantity, formatSize } from "@xlirs/charts";
import type { Evaluation } from "@xlirs/design";
import { html, type Html } from "../page/html.js";

// Farther below the limit than this, it is no news to a designer.
const NEAR_LIMIT_DB = 20;

function headline(link: Link, { snrDb }: Evaluation): Html {
  const { configured, exact, rankOne } = snrDb;
  if (configured === -Infinity) return html`The user gets <strong>no signal</strong>.`;
  if (typeof configured === "number") {
    const path = endsBehind(link).length > 0 ? ", by the direct path alone" : "";
    return html`The user gets an SNR of <strong>${formatDb(configured)}</strong>${path}.`;
  }
  const model = typeof exact === "number" ? "" : ", by the rank-one model";
  return html`With ideal phases, the path by the surface gives an SNR of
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

function comparisons(link: Link, { snrDb, gainOverDirectDb }: Evaluation): string[] {
  const { configured, exact, farField, limit, direct } = snrDb;
  const { states, phases } = link.surface;
  if (endsBehind(link).length > 0) return [];
  const sentences: string[] = [];
  if (typeof configured !== "number") {
    sentences.push("The SNR as configured was not computed.");
    const lossDb = states && !phases ? -toDb(stateEfficiency(states)) : NaN;
    if (Number.isFinite(lossDb))
      sentences.push(`On a large surface, these cells' states lose about ${formatDb(lossDb)}.`);
  }
  if (gainOverDirectDb !== null && Number.isFinite(gainOverDirectDb)) {
    const change = `${gainOverDirectDb < 0 ? "takes away" : "adds"} ${formatDb(Math.abs(gainOverDirectDb))}`;
    sentences.push(`The direct path alone gives ${formatDb(direct)}, so the surface ${change}.`);
  }
  if (typeof exact !== "number" || !Number.isFinite(exact)) return sentences;
  if (typeof configured === "number" && (states || phases))
    sentences.push(`With ideal phases the surface would give ${formatDb(exact)}.`);
  const errorDb = (farField ?? NaN) - exact;
  if (Math.abs(errorDb) >= 0.5 && Number.isFinite(errorDb)) {
    sentences.push(`The far-field law is ${formatDb(Math.abs(errorDb))} too ${errorDb > 0 ? "high" : "low"} here.`);
  }
  if (typeof limit === "number" && limit > exact && limit - exact <= NEAR_LIMIT_DB) {
    sentences.push(`However large it grew, the surface would gain at most ${formatDb(limit - exact)} more.`);
  }
  return sentences;
}

/** What the link is, in one line. */
export function describeLink({ frequency, size, elements }: Evaluation): string {
  return `A surface of ${formatSize(size)}, with ${formatCounts(elements)} elements, at ${formatQuantity(frequency, "Hz")}.`;
}

/** The answer in plain words, then the warnings, then what the report coarsened or left out. */
export function answer(link: Link, evaluation: Evaluation, omissions: readonly string[]): Html {
  const warnings = evaluation.warnings.map(
    ({ code, message }) => html`<p class="notice"><strong>Warning.</strong> ${message} <small>${code}</small></p>`,
  );
  const list = omissions.map((omission) => html`<li>${omission}</li>`);
  return html`<p class="answer">${headline(link, evaluation)} ${reception(evaluation).join(" ")}</p>
    <p>${comparisons(link, evaluation).join(" ")}</p>
    ${warnings}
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
