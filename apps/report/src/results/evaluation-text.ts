import { formatCounts, formatDb, formatGainDb, formatQuantity, formatSize } from "@xlirs/charts";
import { MODEL_NAMES, MODELS, type Evaluation, type Model } from "@xlirs/design";
import type { Pair } from "@xlirs/geometry";
import { alignRows, formatPoint } from "../terminal/columns.js";

// Null for one antenna or with no direct path, which needs no explaining unless they were asked for by name.
const OPTIONAL: readonly Model[] = ["rankOne", "steered", "ceiling", "direct"];

/** An evaluation for a reader: the link, each model, the budget and what is received. */
export function evaluationLines(evaluation: Evaluation): string[] {
  const sections = [linkLines, modelLines, budgetLines, receptionLines].map((lines) => lines(evaluation));
  return sections.filter((lines) => lines.length > 0).flatMap((lines, k) => (k > 0 ? ["", ...lines] : lines));
}

function withAntennas(counts: Pair | undefined): string {
  return counts && counts[0] * counts[1] > 1 ? `, with ${formatCounts(counts)} antennas` : "";
}

function linkLines(evaluation: Evaluation): string[] {
  const { frequency, antennas, userAntennas, distances, fieldRegions, rayleighDistance, user, surface } = evaluation;
  const surfaces = (evaluation.surfaces ?? [{ ...evaluation, name: "" }]).map(({ name, elements, size, normal }) => [
    `Surface ${name}`.trim(),
    `${formatCounts(elements)} elements, ${formatSize(size)}, normal ${formatPoint(normal)}`,
  ]);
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
  const shown = asked.filter((model) => asked.length < MODELS.length || !isIdle(model));
  const error = exactErrorDb === undefined ? "" : `± ${Number(exactErrorDb.toPrecision(1))} dB`;
  const rows = shown.map((model, k) => {
    if (model === "exact") return [MODEL_NAMES.exact, formatDb(snrDb.exact), "", reasons.exact ?? error];
    const reason = reasons[model] && reasons[model] === reasons[shown[k - 1]] ? "likewise" : (reasons[model] ?? "");
    const difference = formatGainDb((snrDb[model] ?? NaN) - (snrDb.exact ?? NaN));
    return [MODEL_NAMES[model], formatDb(snrDb[model]), difference, reason];
  });
  return alignRows([["Model", "SNR", rows.some((row) => row[2]) ? "From exact" : ""], ...rows], "lrrl");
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
  const { receivedPowerDbm, spectralEfficiency, rate, gainOverDirectDb, directWallLossDb, rank } = evaluation;
  const rows: string[][] = [];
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
