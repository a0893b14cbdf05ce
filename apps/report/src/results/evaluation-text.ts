import { formatCounts, formatDb, formatGainDb, formatQuantity, formatSize } from "@xlirs/charts";
import { MODEL_NAMES, MODELS, type Evaluation, type Model } from "@xlirs/design";
import { alignRows, formatPoint } from "../terminal/columns.js";

// Null for one antenna or with no direct path, which needs no explaining unless they were asked for by name.
const OPTIONAL: readonly Model[] = ["rankOne", "steered", "ceiling", "direct"];

/** An evaluation for a reader: the link, each model, the budget and what is received. */
export function evaluationLines(evaluation: Evaluation): string[] {
  const sections = [linkLines, modelLines, budgetLines, receptionLines].map((lines) => lines(evaluation));
  return sections.filter((lines) => lines.length > 0).flatMap((lines, k) => (k > 0 ? ["", ...lines] : lines));
}

function linkLines({
  frequency,
  elements,
  size,
  normal,
  antennas,
  distances,
  fieldRegions,
  rayleighDistance,
}: Evaluation): string[] {
  const where = (end: "bs" | "user"): string =>
    `${formatQuantity(distances[end], "m")} away, in the ${fieldRegions[end].replaceAll("-", " ")}`;
  return alignRows(
    [
      ["Surface", `${formatCounts(elements)} elements, ${formatSize(size)}, normal ${formatPoint(normal)}`],
      [
        "Frequency",
        `${formatQuantity(frequency, "Hz")}; the far field starts at ${formatQuantity(rayleighDistance, "m")}`,
      ],
      [
        "Base station",
        `${where("bs")}${antennas[0] * antennas[1] > 1 ? `, with ${formatCounts(antennas)} antennas` : ""}`,
      ],
      ["User", where("user")],
    ],
    "ll",
  );
}

function modelLines({ snrDb, reasons, antennas }: Evaluation): string[] {
  const asked = MODELS.filter((model) => model in snrDb);
  const isIdle = (model: Model): boolean =>
    snrDb[model] === null && OPTIONAL.includes(model) && (model === "direct" || antennas[0] * antennas[1] === 1);
  const rows = asked
    .filter((model) => asked.length < MODELS.length || !isIdle(model))
    .map((model) => {
      const difference = model === "exact" ? "" : formatGainDb((snrDb[model] ?? NaN) - (snrDb.exact ?? NaN));
      return [MODEL_NAMES[model], formatDb(snrDb[model]), difference, reasons[model] ?? ""];
    });
  return alignRows([["Model", "SNR", rows.some((row) => row[2]) ? "From exact" : ""], ...rows], "lrrl");
}

function budgetLines({ budget }: Evaluation): string[] {
  if (budget.length === 0) return [];
  const rows = budget.map(({ name, gainDb, totalDb }) => [name, formatGainDb(gainDb), formatDb(totalDb)]);
  return alignRows([["Link budget", "Gain", "Total"], ...rows], "lrr");
}

function receptionLines({ receivedPowerDbm, spectralEfficiency, rate, gainOverDirectDb, rank }: Evaluation): string[] {
  const rows: string[][] = [];
  if (receivedPowerDbm !== null) rows.push(["Received power", formatDb(receivedPowerDbm, "dBm")]);
  if (spectralEfficiency !== null) {
    rows.push([
      "Rate",
      `${rate === null ? "" : `${formatQuantity(rate, "bit/s")}, or `}${spectralEfficiency.toPrecision(4)} bit/s/Hz`,
    ]);
  }
  if (gainOverDirectDb !== null) rows.push(["Gain over the direct path", formatDb(gainOverDirectDb)]);
  if (rank) rows.push(["Effective rank of H", rank.effectiveRank.toFixed(2)]);
  return alignRows(rows, "ll");
}
