import { formatQuantity, lobeLines } from "@xlirs/charts";
import { MODELS, radiationPattern, type SweepResult } from "@xlirs/design";
import { formatNumber } from "../terminal/columns.js";

const SETTINGS = {
  anew: "The surface is set anew for each row; --hold keeps one setting.",
  given: "In configured the surface keeps its given phases. For the other figures it is set anew for each row.",
  held: "In configured the panel, its setting and the beam are held.",
};

const MOST_CUTS = 12;

function valueText(value: number | string, unit: string): string {
  if (typeof value === "string") return value;
  return unit === "Hz" ? formatQuantity(value, unit, 9) : `${formatNumber(value)} ${unit}`.trim();
}

function patternLines(result: SweepResult): string[] {
  const { cuts = [] } = radiationPattern(result) ?? {};
  const units = new Map(result.variations.map(({ key, unit }) => [key, unit]));
  const lines = cuts.slice(0, MOST_CUTS).flatMap(({ values, lobes }) => {
    const own = lobes ? lobeLines(lobes) : ["The pattern has no signal."];
    const others = Object.entries(values).map(([key, value]) => `${key} = ${valueText(value, units.get(key) ?? "")}`);
    return others.length > 0 ? [`With ${others.join(", ")}:`, ...own.map((line) => `  ${line}`)] : own;
  });
  return cuts.length > MOST_CUTS ? [...lines, `--json has the lobes of all ${cuts.length} cuts.`] : lines;
}

/** What a sweep's figures are, why some are missing, and the lobes of a pattern. */
export function sweepSummary(result: SweepResult): string[] {
  const { models, snrDb, reasons, objective, setting = "anew" } = result;
  if (objective) {
    const unit = objective === "sum-rate" ? "bit/s/Hz" : "dB";
    return [
      `Each value is the best ${objective} found, in ${unit}. The surface and the beams are set anew for each row.`,
    ];
  }
  // With every model asked for, one that never applies needs no note.
  const noted = models.filter(
    (model) =>
      reasons[model] &&
      (models.length < MODELS.length ||
        ["exact", "configured"].includes(model) ||
        snrDb[model]?.some((value) => !Number.isNaN(value))),
  );
  return [
    "Each figure is an SNR in dB.",
    SETTINGS[setting] +
      (setting === "held" && models.length > 1 ? " The other figures are the best for each row." : ""),
    ...noted.map((model) => `${model} is n/a: ${reasons[model]}.`),
    ...patternLines(result),
  ];
}
