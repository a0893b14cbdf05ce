import { formatDb } from "@xlirs/charts";
import type { FadeAnswer } from "@xlirs/design";

const SETTINGS = {
  statistical: "the cells keep their setting for the line of sight",
  instant: "the cells are set for each draw",
};

/** One sentence on how the figures were drawn. */
export function fadeHeading({ draws, seed, knowledge, method }: FadeAnswer): string {
  const how = method === "moments" ? " by the moments of the cells' sum" : "";
  return `${draws} draws${how}, seed ${seed}, with ${knowledge} knowledge: ${SETTINGS[knowledge]}.`;
}

function digits(value: number, count: number): string {
  return String(Number(value.toPrecision(count)));
}

/** Each figure's name, value and standard error. Where the draws cannot support one, the reason stands for its error. */
export function fadeRows(answer: FadeAnswer): [figure: string, value: string, error: string][] {
  const { standardErrors: errors, reasons, outage, outageInterval, targetDb } = answer;
  const plusMinus = (error: number | null, unit: string): string =>
    error === Infinity ? "unbounded" : `± ${digits(error ?? 0, 2)}${unit}`;
  const percentileErrors = Object.values(errors.percentilesDb);
  const rows: [string, string, string][] = [
    ["Without fading", formatDb(answer.lineOfSightDb), ""],
    ["Mean SNR", formatDb(answer.meanSnrDb), plusMinus(errors.meanSnrDb, " dB")],
    ...Object.entries(answer.percentilesDb).map(([percent, value], k): [string, string, string] => [
      `${percent}% of draws are below`,
      formatDb(value),
      reasons[`percentilesDb.${percent}`] ?? plusMinus(percentileErrors[k], " dB"),
    ]),
    [
      "Spectral efficiency",
      `${digits(answer.spectralEfficiency, 4)} bit/s/Hz`,
      plusMinus(errors.spectralEfficiency, " bit/s/Hz"),
    ],
  ];
  if (outage === null || outageInterval === null) return rows;
  const name = `Outage below ${formatDb(targetDb)}`;
  if (reasons.outage) return [...rows, [name, `under ${digits(100 * outageInterval[1], 2)}%`, reasons.outage]];
  return [...rows, [name, `${digits(100 * outage, 4)}%`, plusMinus(100 * (errors.outage ?? 0), "%")]];
}
