import { requireFinite } from "@xlirs/geometry/checks";
import type { Span } from "../ticks.js";
import { axisRange, axisTicks, type CurveAxis } from "./axis.js";
import { curvePoints, type Curve } from "./curve.js";
import { lineStyle } from "./line-style.js";

/** The axes of a curve chart, and what it shows besides its curves. */
export interface CurveLayout {
  readonly x: CurveAxis;
  readonly y: CurveAxis;
  /** Labelled points. One whose y is not finite is left out, as in a curve. */
  readonly marks?: readonly { readonly x: number; readonly y: number; readonly label: string }[];
  /** Labelled horizontal lines. */
  readonly levels?: readonly { readonly y: number; readonly label: string }[];
  /** Shaded ranges of x. */
  readonly bands?: readonly (readonly [number, number])[];
  /** A line of text above the chart. */
  readonly note?: string;
}

// Up to this many points, each gets a dot, so that no line suggests values that were not computed.
const FEW = 12;

// On a log axis 0 is what −∞ is in decibels: a gap.
function withoutZeros(curve: Curve): Curve {
  return { ...curve, y: Float64Array.from(curve.y, (value) => value || NaN) };
}

function isWithin(value: number | null, [low, high]: Span): boolean {
  return value !== null && value >= low && value <= high;
}

/** Everything in a curve chart that depends on the numbers, as named tables. `frame` has one row, for the axes. */
export function curveData(
  given: readonly Curve[],
  layout: CurveLayout,
  width: number,
  height: number,
): Record<string, object[]> {
  const { marks = [], levels = [], bands = [] } = layout;
  const curves = layout.y.log ? given.map(withoutZeros) : given;
  const x = axisRange("x", layout.x, [
    ...curves.map(({ x }) => x),
    marks.map(({ x }) => requireFinite("a mark's x", x)),
  ]);
  const heights = [...marks.map(({ y }) => y), ...levels.map(({ y }) => requireFinite("a level's y", y))];
  const y = axisRange("y", layout.y, [...curves.map(({ y }) => y), heights]);
  const drawn = curves
    .map((curve, k) => ({ label: curve.label, style: lineStyle(curve.model, k), points: curvePoints(curve) }))
    .filter(({ points }) => points.some((point) => point.y !== null));
  const place = layout.x.log ? Math.log : Number;
  const hasRoom = (value: number): boolean =>
    (width - 70) * (place(x[1]) - place(value)) > 85 * (place(x[1]) - place(x[0]));
  const isShown = (point: { x: number; y: number | null }): boolean => isWithin(point.x, x) && isWithin(point.y, y);
  const hasGap = (point?: { y: number | null }): boolean => !point || point.y === null;
  return {
    frame: [
      {
        x,
        y,
        xTicks: axisTicks("x", layout.x, x, width - 70),
        yTicks: axisTicks("y", layout.y, y, height - 100),
        legend: drawn.map(({ label }) => label),
        message: drawn.length > 0 ? "" : "No signal",
      },
    ],
    curves: drawn.flatMap(({ label, style, points }) =>
      points.map((point) => ({ ...point, label, width: style.width })),
    ),
    dots: drawn.flatMap(({ label, points }) =>
      points
        .filter(
          (point, k) => isShown(point) && (points.length <= FEW || (hasGap(points[k - 1]) && hasGap(points[k + 1]))),
        )
        .map((point) => ({ ...point, label })),
    ),
    marks: marks.filter(isShown).map((mark) => ({ ...mark, hasRoom: hasRoom(mark.x) })),
    levels: levels.filter((level) => isWithin(level.y, y)).map((level) => ({ ...level })),
    bands: bands
      .map((ends) => ({ x: Math.max(Math.min(...ends), x[0]), x2: Math.min(Math.max(...ends), x[1]) }))
      .filter((band) => band.x < band.x2),
  };
}
