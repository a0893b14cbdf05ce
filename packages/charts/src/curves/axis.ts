import { ArgumentError } from "@xlirs/geometry/checks";
import {
  linearTicks,
  logTicks,
  requireRange,
  roundStep,
  spanOf,
  uprightTicks,
  type Span,
  type Ticks,
} from "../ticks.js";

/** One axis of a curve chart. */
export interface CurveAxis {
  /** With its unit, such as `SNR (dB)`. */
  readonly title: string;
  /** The lower end first. Default: what the curves, marks and levels span. */
  readonly range?: readonly [number, number];
  /** Its values must be above 0, but for a curve's y of 0, which leaves a gap. */
  readonly log?: boolean;
  /** The values are 0, 1, 2 and so on, and the axis shows these names in their place. */
  readonly names?: readonly string[];
}

type Side = "x" | "y";

// Room above and below the curves, out to round values.
function padded([low, high]: Span): Span {
  const margin = high - low < 1e-3 ? 1 : (high - low) / 25;
  const step = roundStep(high - low + 2 * margin, 20);
  return [step * Math.floor((low - margin) / step), step * Math.ceil((high + margin) / step)];
}

/** The range of an axis that holds these lists of values. It refuses an axis that cannot show them. */
export function axisRange(side: Side, { range, log, names }: CurveAxis, lists: readonly ArrayLike<number>[]): Span {
  if (names && log) throw new ArgumentError(`${side} cannot have both names and log`);
  if (range) requireRange(`${side}.range`, range);
  const span = spanOf(lists);
  const least = Math.min(span?.[0] ?? 1, range?.[0] ?? 1);
  if (log && least <= 0) throw new ArgumentError(`${side} must be above 0 on a log axis, but is ${least}`);
  if (names && !range) return [-0.5, names.length - 0.5];
  const [low, high] = range ?? span ?? (side === "y" && !log ? [0, 1] : [1, 10]);
  if (side === "y" && !range) {
    if (!log) return padded([low, high]);
    const [from, to] = padded([Math.log10(low), Math.log10(high)]);
    return [10 ** from, 10 ** to];
  }
  const margin = low < high ? 0 : Math.abs(low) / 10 || 1;
  return [low - margin, high + margin];
}

/** The ticks of an axis that is `pixels` long. */
export function axisTicks(side: Side, { log, names }: CurveAxis, span: Span, pixels: number): Ticks {
  if (names) return { values: names.map((_, k) => k), labels: [...names] };
  if (log) return logTicks(span, Math.max(70, pixels));
  return (side === "x" ? linearTicks : uprightTicks)(span, pixels);
}
