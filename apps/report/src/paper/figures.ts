import { elementGain } from "@xlirs/channel";
import { curveChart, type CurveLayout } from "@xlirs/charts";
import type { TopLevelSpec } from "vega-lite";
import { bsDistance, figureDb, sideLength } from "./row-values.js";
import { PATTERNS, type Column, type PaperSeries, type Row } from "./series.js";

/** A figure, ready to draw and to save. */
interface PaperFigure {
  /** Of its files, without the extension. */
  readonly name: string;
  readonly specFor: (width: number) => TopLevelSpec;
  readonly csv: string;
}

type Labels = Partial<Record<Column, string>>;

function toCsv(heads: readonly string[], rows: readonly number[][]): string {
  const lines = [heads, ...rows.map((row) => row.map((value) => Number(value.toPrecision(12))))];
  return lines.map((cells) => `${cells.join(",")}\n`).join("");
}

function patternFigure(): PaperFigure {
  // One more angle just short of 90° keeps the edge of q = 0 upright.
  const x = Array.from({ length: 181 }, (_, degrees) => (degrees === 90 ? [89.99, 90] : degrees)).flat();
  const curves = PATTERNS.map(({ q, label, name }) => ({
    label: `${label}, ${name}`,
    x,
    y: x.map((degrees) => elementGain(q, (degrees * Math.PI) / 180)),
  }));
  const layout: CurveLayout = { x: { title: "Angle from the normal, ε (deg)" }, y: { title: "Element gain (ratio)" } };
  return {
    name: "fig3",
    specFor: (width) => curveChart(curves, { ...layout, width }),
    csv: toCsv(
      ["angleDeg", "semiIsotropic", "cosine", "cosineSquare"],
      x.map((degrees, k) => [degrees, ...curves.map(({ y }) => y[k])]),
    ),
  };
}

const AXES = {
  side: { title: "Side of the surface, L (m)", of: sideLength },
  length: { title: "Length of the row, L (m)", of: sideLength },
  distance: { title: "Distance of the base station (m)", of: bsDistance },
};

// A `range` of SNR cuts off the far-field law, which would otherwise flatten the other curves.
function snrFigure(
  name: string,
  rows: readonly Row[],
  axis: keyof typeof AXES,
  labels: Labels,
  { range, note }: { range?: [number, number]; note?: string } = {},
): PaperFigure {
  const columns = Object.keys(labels) as Column[];
  const curves = columns.map((column) => ({
    label: labels[column] ?? column,
    model: column === "closedFormLimit" ? undefined : column,
    x: rows.map(AXES[axis].of),
    y: rows.map((row) => figureDb(row, column)),
  }));
  // Whole numbers of elements fall just beside the round lengths.
  const [from, to] = [rows[0], rows[rows.length - 1]].map((row) => Number(AXES[axis].of(row).toPrecision(1)));
  const layout: CurveLayout = {
    x: { title: AXES[axis].title, log: true, range: [from, to] },
    y: { title: "SNR (dB)", range },
    note,
  };
  const cells = (row: Row): number[] => [
    ...row.link.surface.array.counts,
    bsDistance(row),
    ...columns.map((column) => figureDb(row, column)),
  ];
  return {
    name,
    specFor: (width) => curveChart(curves, { ...layout, width }),
    csv: toCsv(["elementsY", "elementsZ", "bsDistance", ...columns], rows.map(cells)),
  };
}

/** Every figure, in the order of the page. */
export function paperFigures({ bySize, byDistance, row, antennas, closeIn }: PaperSeries): PaperFigure[] {
  const bounds = { lowerBound: "Lower bound", upperBound: "Upper bound" };
  const [exact, farField] = ["Exact sum", "Far-field law (UPW)"];
  const ofRow = {
    exact,
    closedForm: "Closed form (39)",
    closedFormLimit: "Its limit (40)",
    limit: "True limit",
    farField,
  };
  const onExactH = { exact: "Best beam", rankOne: "Rank-one model", steered: "Steered beam", ceiling: "Ceiling" };
  const notes = PATTERNS.map(({ label, name }) => `${label} (${name} elements)`);
  return [
    patternFigure(),
    ...bySize.map((rows, k) =>
      snrFigure(
        `fig7${"abc"[k]}`,
        rows,
        "side",
        { exact, ...bounds, limit: "Limit", farField },
        { range: [-30, 130], note: notes[k] },
      ),
    ),
    ...byDistance.map((rows, k) =>
      snrFigure(`fig8${"abc"[k]}`, rows, "distance", { exact, ...bounds, farField }, { note: notes[k] }),
    ),
    snrFigure("fig9", row, "length", ofRow, { range: [15, 60] }),
    snrFigure("fig10", antennas, "side", { rankOne: "Rank-one sum", ...bounds, farField }),
    snrFigure("fig-distance", closeIn, "distance", onExactH, { note: "Our addition, not in the paper" }),
  ];
}
