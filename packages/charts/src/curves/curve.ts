import type { Model } from "@xlirs/design";
import { ArgumentError } from "@xlirs/geometry/checks";

/** One line of a chart. A value of `y` that is not finite leaves a gap. */
export interface Curve {
  /** Its name in the legend. */
  readonly label: string;
  /** Gives the line that model's colour and dash. */
  readonly model?: Model;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
}

/** A point of a curve as a chart holds it. */
interface CurvePoint {
  readonly x: number;
  readonly y: number | null;
}

// Runs of points that a long curve is cut into: more than a chart has pixels to tell apart.
const RUNS = 600;

/** A curve's points from left to right. A long one keeps the highest and lowest of each run, so that no peak is lost. */
export function curvePoints({ label, x, y }: Curve): CurvePoint[] {
  if (x.length !== y.length) {
    throw new ArgumentError(`the curve "${label}" has ${x.length} values of x, but ${y.length} of y`);
  }
  const order = new Uint32Array(x.length).map((_, i) => i);
  if (order.some((i) => !Number.isFinite(x[i]))) throw new ArgumentError(`the curve "${label}" must have finite x`);
  if (order.some((i) => x[i] < x[i - 1])) order.sort((a, b) => x[a] - x[b]);
  const pointAt = (k: number): CurvePoint => ({ x: x[order[k]], y: Number.isFinite(y[order[k]]) ? y[order[k]] : null });
  if (x.length <= 2 * RUNS) return Array.from(order, (_, k) => pointAt(k));
  const kept = new Set([0, x.length - 1]);
  for (let run = 0; run < RUNS; run++) {
    const [first, end] = [run, run + 1].map((edge) => Math.floor((edge * x.length) / RUNS));
    let [lowest, highest] = [first, first];
    for (let k = first; k < end; k++) {
      const value = y[order[k]];
      if (!Number.isFinite(value)) continue;
      if (!Number.isFinite(y[order[lowest]])) lowest = highest = k;
      if (value < y[order[lowest]]) lowest = k;
      if (value > y[order[highest]]) highest = k;
    }
    kept.add(lowest).add(highest);
  }
  return [...kept].sort((a, b) => a - b).map(pointAt);
}
