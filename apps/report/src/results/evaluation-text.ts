import { formatCounts, formatDb, formatGainDb, formatQuantity, formatSize } from "@xlirs/charts";
import { MODEL_NAMES, MODELS, type Evaluation, type Model } from "@xlirs/design";
import type { Pair } from "@xlirs/geometry";
import { alignRows, formatPoint } from "../terminal/columns.js";

// Null for one antenna or with no direct path, which needs no explaining unless they were asked for by name.
const OPTIONAL: readonly Model[] = ["rankOne", "steered", "ceiling", "direct"];

// The answer is the first of these that has a figure.
const LEADING: readonly Model[] = ["configured", "exact", "rankOne"];

/** An evaluation for a reader: what is received, the link, each model and the budget. */
export function evaluationLines(evaluation: Evaluation): string[] {
  const sections = [receptionLines, linkLines, modelLines, budgetLines].map((lines) => lines(evaluation));
  return sections.filter((lines) => lines.length > 0).flatMap((lines, k) => (k > 0 ? ["", ...lines] : lines));
}

function withAntennas(counts: Pair | undefined): string {
  return counts && counts[0] * counts[1] > 1 ? `, with ${formatCounts(counts)} antennas` : "";
}

function withStates(count: number | undefined): string {
  return count ? ` with ${count} ${count > 1 ? "states" : "state"}` : "";
}

function linkLines(evaluation: Evaluation): string[] {
  const { frequency, antennas, userAntennas, distances, fieldRegions, rayleighDistance, user, surface } = evaluation;
  const surfaces = (evaluation.surfaces ?? [{ ...evaluation, name: "" }]).map(
    ({ name, elements, states, size, normal }) => [
      `Surface ${name}`.trim(),
      `${formatCounts(elements)} elements${withStates(states)}, ${formatSize(size)}, normal ${formatPoint(normal)}`,
    ],
  );
  const where = (end: "bs" | "user"): string =>
    `${formatQuantity(distances[end], "m")} ${surface === undefined ? "away" : `from ${surface}`}, ` +
    `in the ${fieldRegions[end].replaceAll("-", " ")}`;
  const farField = `the far field ${surface === undefined ? "" : `of ${surface} `}starts at ${formatQuantity(rayleighDistance, "m")}`;
  return alignRows(
    [
      ...surfaces,
      ["Frequency", `${formatQuantity(frequency, "Hz")}; ${farField}`],
      ["Base station", where("bs") + withAntennas(antennas)],
      [`User ${user ?? ""}`.trim(), where("user") + withAntennas(userAntennas)],
    ],
    "ll",
  );
}

function modelLines({ snrDb, reasons, antennas, userAntennas, exactErrorDb }: Evaluation): string[] {
  const asked = MODELS.filter((model) => model in snrDb);
  const hasArray = antennas[0] * antennas[1] > 1 || userAntennas !== undefined;
  const isIdle = (model: Model): boolean =>
    snrDb[model] === null && OPTIONAL.includes(model) && (model === "direct" || !hasArray);
  const shown = asked.filter((model) => snrDb[model] !== null);
  const missing = asked.filter((model) => snrDb[model] === null && (asked.length < MODELS.length || !isIdle(model)));
  const error = exactErrorDb === undefined ? "" : `± ${Number(exactErrorDb.toPrecision(1))} dB`;
  const rows = shown.map((model) => [
    MODEL_NAMES[model],
    formatDb(snrDb[model]),
    ...(model === "exact" ? ["", error] : [formatGainDb((snrDb[model] ?? NaN) - (snrDb.exact ?? NaN))]),
  ]);
  const header = ["Model", "SNR", rows.some((row) => row[2]) ? "From exact" : ""];
  return [...(rows.length > 0 ? alignRows([header, ...rows], "lrrl") : []), ...missingLines(missing, reasons)];
}

// One line for each reason why models have no figure.
function missingLines(models: readonly Model[], reasons: Evaluation["reasons"]): string[] {
  return [...new Set(models.map((model) => reasons[model]))].map((reason) => {
    const names = models.filter((model) => reasons[model] === reason).map((model) => MODEL_NAMES[model].toLowerCase());
    return `Left out (${names.join(", ")}): ${reason}.`;
  });
}

function budgetLines({ budget, surface }: Evaluation): string[] {
  if (budget.length === 0) return [];
  const rows = budget.map(({ name, gainDb, totalDb }) => [name, formatGainDb(gainDb), formatDb(totalDb)]);
  return alignRows(
    [[surface === undefined ? "Link budget" : `Link budget, from ${surface}`, "Gain", "Total"], ...rows],
    "lrr",
  );
}

function receptionLines(evaluation: Evaluation): string[] {
  const { snrDb, receivedPowerDbm, spectralEfficiency, rate, gainOverDirectDb, directWallLossDb, rank } = evaluation;
  const rows: string[][] = [];
  const leading = [...LEADING, ...MODELS].find((model) => typeof snrDb[model] === "number");
  if (leading)
    rows.push([
      leading === "configured" ? "SNR" : `SNR (${MODEL_NAMES[leading].toLowerCase()})`,
      formatDb(snrDb[leading]),
    ]);
  if (receivedPowerDbm !== null) rows.push(["Received power", formatDb(receivedPowerDbm, "dBm")]);
  if (spectralEfficiency !== null) {
    rows.push([
      "Rate",
      `${rate === null ? "" : `${formatQuantity(rate, "bit/s")}, or `}${spectralEfficiency.toPrecision(4)} bit/s/Hz`,
    ]);
  }
  if (gainOverDirectDb !== null) rows.push(["Gain over the direct path", formatDb(gainOverDirectDb)]);
  if (directWallLossDb)
    rows.push([
      "Walls take from the direct path",
      directWallLossDb === Infinity ? "all of it" : formatDb(directWallLossDb),
    ]);
  if (rank) rows.push(["Effective rank of H", rank.effectiveRank.toFixed(2)]);
  return alignRows(rows, "ll");
}
