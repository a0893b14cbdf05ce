import { asymptoticSnr, boresightDiskFactor, cosineDiskFactor, cosineSquareDiskFactor } from "@xlirs/analytic";
import { elementGain, toDb, type Link } from "@xlirs/channel";
import { formatDb, formatQuantity } from "@xlirs/charts";
import { diskRadii } from "@xlirs/geometry";
import { bsDistance, figureDb, sideLength } from "./row-values.js";
import { paperLink, PATTERNS, type Column, type PaperSeries, type Row } from "./series.js";

/** Something that the paper says, checked against computed numbers. */
export interface Claim {
  readonly where: string;
  readonly claim: string;
  readonly holds: boolean;
  readonly finding: string;
}

/** Two curves agree where they are this close. */
export const AGREE_DB = 0.5;

/** Bounds are tight where each is this close. The disk round a small square is already 20·log₁₀(π/2) = 3.92 dB up. */
export const TIGHT_DB = 4;

const metres = (length: number): string => formatQuantity(length, "m", 2);
const last = (rows: readonly Row[]): Row => rows[rows.length - 1];
const gapDb = (row: Row, column: Column, base: Column = "exact"): number => figureDb(row, column) - figureDb(row, base);

function patterns(): Claim {
  const peaks = PATTERNS.map(({ q }) => elementGain(q, 0));
  const behind = Math.max(
    ...PATTERNS.flatMap(({ q }) => [0.51, 0.75, 1].map((turn) => elementGain(q, turn * Math.PI))),
  );
  return {
    where: "Fig. 3",
    claim: "An element radiates forward only, and a larger q gives a stronger beam.",
    holds: behind === 0 && peaks.every((peak, k) => k === 0 || peak > peaks[k - 1]),
    finding: `The peak gains are ${peaks.join(", ")}. The gain behind is ${behind}.`,
  };
}

function tightBounds(where: string, rows: readonly Row[], sum: Column, scope = ""): Claim {
  const below = rows.map((row) => gapDb(row, sum, "lowerBound"));
  const above = rows.map((row) => gapDb(row, "upperBound", sum));
  const encloses = Math.min(...below, ...above) >= 0;
  return {
    where,
    claim: `The bounds are tight${scope}.`,
    holds: encloses && Math.max(...below, ...above) <= TIGHT_DB,
    finding:
      `They ${encloses ? "enclose" : "do not enclose"} the sum at all ${rows.length} points. The lower is up to ` +
      `${formatDb(Math.max(...below))} under it, and the upper up to ${formatDb(Math.max(...above))} over it.`,
  };
}

function closedBounds({ bySize }: PaperSeries): Claim {
  const errors = [cosineDiskFactor, cosineSquareDiskFactor].flatMap((closedForm, k) =>
    bySize[k + 1].flatMap(({ link: { surface, bs, user } }) =>
      Object.values(diskRadii(surface.array)).map((radius) => {
        const distances = [bs.position[0], user.position[0]] as const;
        return Math.abs(closedForm(radius, ...distances) / boresightDiskFactor(radius, ...distances, surface.q) - 1);
      }),
    ),
  );
  return {
    where: "Fig. 7(b, c)",
    claim: "The closed forms of the bounds, (28) to (31), are right.",
    holds: Math.max(...errors) <= 1e-9,
    finding: `They match quadrature of (27) to a relative error of ${Math.max(...errors).toExponential(0)}.`,
  };
}

function growth({ bySize: [unbounded, ...bounded] }: PaperSeries): Claim[] {
  const decadeBefore = last(unbounded.filter((row) => sideLength(row) <= sideLength(last(unbounded)) / 9.9));
  const riseDb = figureDb(last(unbounded), "exact") - figureDb(decadeBefore, "exact");
  const [limitDb, end] = [figureDb(last(unbounded), "limit"), metres(sideLength(last(unbounded)))];
  const shortDb = bounded.map((rows) => gapDb(last(rows), "exact", "limit"));
  const each = bounded.map(
    (rows, k) =>
      `${formatDb(-shortDb[k])} short of ${formatDb(figureDb(last(rows), "limit"))} for ${PATTERNS[k + 1].label}`,
  );
  return [
    {
      where: "Fig. 7(a)",
      claim: "With q = 0 the SNR grows without limit.",
      holds: limitDb === Infinity && riseDb > AGREE_DB,
      finding: `It still gains ${formatDb(riseDb)} from ${metres(sideLength(decadeBefore))} to ${end}. Over the whole plane it is ${formatDb(limitDb)}.`,
    },
    {
      where: "Fig. 7(b, c)",
      claim: "With q = ½ and q = 1 it levels off, at (34) and (35).",
      holds: shortDb.every((gap) => gap <= 0 && gap >= -AGREE_DB),
      finding: `At ${end} the sum is ${each.join(", and ")}. This takes (35) with 16π² where our copy has 4π².`,
    },
  ];
}

function farFieldBySize(where: string, figures: readonly (readonly Row[])[], sum: Column): Claim {
  const errorDb = (row: Row): number => gapDb(row, "farField", sum);
  const parting = figures.map((rows) => rows.findIndex((row) => Math.abs(errorDb(row)) > AGREE_DB));
  const reach = figures.map((rows, k) =>
    parting[k] === 0 ? "no size" : metres(sideLength(rows[parting[k] - 1] ?? last(rows))),
  );
  const ends = figures.map((rows) => errorDb(last(rows)));
  return {
    where,
    claim: "The far-field law is right for a small surface, and too high for a large one.",
    holds: parting.every((k) => k > 0) && ends.every((error) => error > AGREE_DB),
    finding: `It agrees with the sum up to ${reach.join(", ")}. At ${metres(sideLength(last(figures[0])))} it is over by ${ends.map((error) => formatDb(error)).join(", ")}.`,
  };
}

function distance({ byDistance: [, ...directive] }: PaperSeries): Claim[] {
  const errors = directive.map((rows) => rows.map((row) => gapDb(row, "farField")));
  const [least, most] = [Math.min(...errors.flat()), errors.map((list) => Math.max(...list))];
  const rows = directive[1];
  const peak = rows.reduce((best, row) => (figureDb(row, "exact") > figureDb(best, "exact") ? row : best));
  const point = (row: Row): string => `${formatDb(figureDb(row, "exact"))} at ${metres(bsDistance(row))}`;
  return [
    {
      where: "Fig. 8(b, c)",
      claim: "With directive elements, the far-field law is in general too high.",
      holds: least >= -AGREE_DB && most.every((error) => error > AGREE_DB),
      finding: `It is over by up to ${most.map((error) => formatDb(error)).join(" and ")} close in, and never under by more than ${formatDb(Math.max(0, -least))}.`,
    },
    {
      where: "Fig. 8(c)",
      claim: "As the base station recedes, the SNR can rise before it falls.",
      holds: peak !== rows[0] && peak !== last(rows),
      finding: `The sum is ${point(rows[0])}, peaks with ${point(peak)}, and is ${point(last(rows))}.`,
    },
  ];
}

function rowForms({ row: rows }: PaperSeries): Claim[] {
  const parted = rows.find((row) => Math.abs(gapDb(row, "closedForm")) > AGREE_DB);
  const end = last(rows);
  const limits = `(40) gives ${formatDb(figureDb(end, "closedFormLimit"))}; the row's true limit is ${formatDb(figureDb(end, "limit"))}`;
  return [
    {
      where: "Fig. 9",
      claim: "The closed form (39) matches a row's sum.",
      holds: !parted,
      finding: parted
        ? `Only while the row is short beside the user's distance. They part at ${metres(sideLength(parted))}, and are ${formatDb(gapDb(end, "closedForm"))} apart at ${metres(sideLength(end))}.`
        : "They agree at every length.",
    },
    {
      where: "Fig. 9",
      claim: "A row's SNR levels off at (40).",
      holds: Math.abs(gapDb(end, "closedFormLimit", "limit")) <= AGREE_DB,
      finding: `${limits}, and the sum reaches ${formatDb(figureDb(end, "exact"))}.`,
    },
  ];
}

function conservation(): Claim {
  const link = paperLink({ elements: 3, bs: [10, 0, 0], user: [10, 0, 0] });
  const delivered = (target: Link): number => asymptoticSnr(target) / target.power.transmitSnr;
  const [asPrinted, byCell] = [link, { ...link, surface: { ...link.surface, aperture: "cell" as const } }].map(
    delivered,
  );
  return {
    where: "Section III",
    claim: "Directive elements keep the received power below the power that was sent.",
    holds: asPrinted <= 1,
    finding:
      `With q = ½ and both terminals 10 m away, the limit is ${asPrinted.toFixed(2)} times what was sent. An element's ` +
      `area (6) is more than its cell's; with the cell's area the limit is ${formatDb(toDb(asPrinted / byCell))} lower, at ${byCell.toFixed(2)}.`,
  };
}

function rankOne({ closeIn: rows }: PaperSeries): Claim[] {
  const finding = (row: Row): string =>
    `At ${metres(bsDistance(row))} it is ${formatDb(gapDb(row, "rankOne"))} above the best beam found on the exact channel, and ` +
    `the beam (49) is ${formatDb(gapDb(row, "exact", "steered"))} below that beam.`;
  const holds = (row: Row): boolean => Math.abs(gapDb(row, "rankOne")) <= AGREE_DB;
  return [
    {
      where: "Section IV",
      claim: "The rank-one model is right for a distant base station.",
      holds: holds(last(rows)),
      finding: finding(last(rows)),
    },
    {
      where: "Our addition",
      claim: "It is right close in too. The paper does not claim this.",
      holds: holds(rows[0]),
      finding: finding(rows[0]),
    },
  ];
}

/** The paper's claims, each checked against these numbers. */
export function checkClaims(series: PaperSeries): Claim[] {
  return [
    patterns(),
    tightBounds("Fig. 7", series.bySize.flat(), "exact"),
    closedBounds(series),
    ...growth(series),
    farFieldBySize("Fig. 7(a, b, c)", series.bySize, "exact"),
    conservation(),
    tightBounds("Fig. 8", series.byDistance.flat(), "exact", " off boresight too"),
    ...distance(series),
    ...rowForms(series),
    farFieldBySize("Fig. 9", [series.row], "exact"),
    tightBounds("Fig. 10", series.antennas, "rankOne", " for several antennas"),
    farFieldBySize("Fig. 10", [series.antennas], "rankOne"),
    ...rankOne(series),
  ];
}
