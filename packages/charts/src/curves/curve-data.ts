import { ArgumentError } from "@xlirs/geometry/checks";
import { linearTicks, logTicks, roundStep, spanOf, uprightTicks, type Span, type Ticks } from "../ticks.js";
import { curvePoints, type Curve } from "./curve.js";
import { lineStyle } from "./line-style.js";

/** One axis of a curve chart. */
export interface CurveAxis {
  /** With its unit, such as `SNR (dB)`. */
  readonly title: string;
  /** Default: what the curves span. */
  readonly range?: readonly [number, number];
}

/** The axes of a curve chart, and what it shows besides its curves. */
export interface CurveLayout {
  /** With `names`, the curves' x are 0, 1, 2 and so on, and the axis shows the names in their place. */
  readonly x: CurveAxis & { readonly log?: boolean; readonly names?: readonly string[] };
  readonly y: CurveAxis;
  /** Labelled points. */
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

function xRange(curves: readonly Curve[], { range, log, names }: CurveLayout["x"]): Span {
  if (names) return [-0.5, names.length - 0.5];
  const [low, high] = range ?? spanOf(curves.map(({ x }) => x)) ?? [1, 10];
  if (log && !(low > 0)) throw new ArgumentError(`x must be above 0 on a log axis, but is ${low}`);
  if (low < high) return [low, high];
  const margin = Math.abs(low) / 10 || 1;
  return [low - margin, high + margin];
}

function yRange(curves: readonly Curve[], { y, levels = [] }: CurveLayout): Span {
  if (y.range) return y.range;
  const [low, high] = spanOf([...curves.map((curve) => curve.y), levels.map((level) => level.y)]) ?? [0, 1];
  const margin = high - low < 1e-3 ? 1 : (high - low) / 25;
  const step = roundStep(high - low + 2 * margin, 20);
  return [step * Math.floor((low - margin) / step), step * Math.ceil((high + margin) / step)];
}

function xTicks(span: Span, { log, names }: CurveLayout["x"], pixels: number): Ticks {
  if (!names) return (log ? logTicks : linearTicks)(span, pixels);
  return { values: names.map((_, k) => k), labels: [...names] };
}

/** Everything in a curve chart that depends on the numbers, as named tables. `frame` has one row, for the axes. */
export function curveData(
  curves: readonly Curve[],
  layout: CurveLayout,
  width: number,
  height: number,
): Record<string, object[]> {
  const [x, y] = [xRange(curves, layout.x), yRange(curves, layout)];
  const drawn = curves
    .map((curve, k) => ({ label: curve.label, style: lineStyle(curve.model, k), points: curvePoints(curve) }))
    .filter(({ points }) => points.some((point) => point.y !== null));
  const place = layout.x.log ? Math.log : Number;
  const hasRoom = (value: number): boolean =>
    (width - 70) * (place(x[1]) - place(value)) > 85 * (place(x[1]) - place(x[0]));
  const isShown = (value: number | null): boolean => value !== null && value >= y[0] && value <= y[1];
  const hasGap = (point?: { y: number | null }): boolean => !point || point.y === null;
  return {
    frame: [
      {
        x,
        y,
        xTicks: xTicks(x, layout.x, width - 70),
        yTicks: uprightTicks(y, height - 100),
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
          (point, k) => isShown(point.y) && (points.length <= FEW || (hasGap(points[k - 1]) && hasGap(points[k + 1]))),
        )
        .map((point) => ({ ...point, label })),
    ),
    marks: (layout.marks ?? [])
      .filter((mark) => isShown(mark.y))
      .map((mark) => ({ ...mark, hasRoom: hasRoom(mark.x) })),
    levels: (layout.levels ?? []).map((level) => ({ ...level })),
    bands: (layout.bands ?? [])
      .map(([from, to]) => ({ x: Math.max(from, x[0]), x2: Math.min(to, x[1]) }))
      .filter((band) => band.x < band.x2),
  };
}
