import { formatDb, formatObjective } from "@xlirs/charts";
import type { OptimumAnswer } from "@xlirs/design";
import { alignRows, formatNumber } from "../terminal/columns.js";
import type { DrawsAnswer } from "./optimize-draws.js";

const MOST_USERS = 20;

const TITLES = { "sum-rate": "Weighted sum rate", "max-min": "Lowest SINR", broadcast: "Lowest SNR" } as const;

function drawsHeading({ draws, standardError, unit }: DrawsAnswer): string[] {
  if (standardError === null) return [];
  const error = `${Number(standardError.toPrecision(2))} ${unit}`;
  return [`Means over ${draws} draws, each with its own setting. The objective's standard error is ${error}.`, ""];
}

/** The value beside its baselines, then the users. Of many users, it shows those that decide the value. */
export function optimumLines(answer: OptimumAnswer | DrawsAnswer): string[] {
  const { objective, unit, users, inTurn, withoutSurface } = answer;
  const figures = [
    [TITLES[objective], answer.value],
    ["  in turn", inTurn?.value],
    ["  without a surface", withoutSurface?.value],
    ["  upper bound", answer.upperBound],
  ] as const;
  const [sign, which] = objective === "sum-rate" ? [-1, "higher"] : [1, "lower"];
  const shown =
    users.length > MOST_USERS
      ? users.toSorted((a, b) => sign * (a.spectralEfficiency - b.spectralEfficiency)).slice(0, MOST_USERS)
      : users;
  const rows = shown.map(({ name, weight, streams, sinrDb, spectralEfficiency }) => [
    name,
    formatNumber(weight),
    String(Number(streams.toPrecision(3))),
    streams === 0 ? "not served" : formatDb(sinrDb),
    formatObjective(spectralEfficiency, "bit/s/Hz"),
  ]);
  return [
    ...("draws" in answer ? drawsHeading(answer) : []),
    ...alignRows(
      figures.flatMap(([title, value]) => (value === undefined ? [] : [[title, formatObjective(value, unit)]])),
      "lr",
    ),
    "",
    ...alignRows([["User", "Weight", "Streams", "SINR", "Rate"], ...rows], "lrrrr"),
    ...(shown.length < users.length
      ? [`and ${users.length - shown.length} more with no ${which} rate; --json lists all`]
      : []),
  ];
}
