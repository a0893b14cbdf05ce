import type { Vec3 } from "@xlirs/geometry";
import { integrateAcrossPeaks, type Allowance, type LinePeak } from "./line-integral.js";
import { UNDERFLOW } from "./tolerance.js";

/** A terminal as one of the surface's centre lines sees it: where along the line it is, and how far from it. */
export function peakOnRow(end: Vec3, side: 0 | 1): LinePeak {
  return { at: end[1 + side], width: Math.hypot(end[0], end[2 - side]) };
}

/** ∫ f along the centre line of one side (0 for y, 1 for z), from −half to half: the integral of (38). */
export function rowIntegral(ends: readonly Vec3[], q: number, side: 0 | 1, half: number, allowance: Allowance): number {
  const peaks = ends.map((end) => peakOnRow(end, side));
  const [a, b] = [peaks[0].width ** 2, (peaks[1] ?? peaks[0]).width ** 2];
  const heights = ends.reduce((product, [x]) => product * x * x, 1);
  const f = (fromA: number, fromB: number): number =>
    (heights / ((a + fromA * fromA) * (ends.length > 1 ? b + fromB * fromB : 1))) ** ((q + 1) / 2);
  return integrateAcrossPeaks(f, peaks, q, half, allowance);
}

/** ∬ f over a centred rectangle, row by row. Slow, but it keeps its digits however low a terminal is. */
export function integralByRows(ends: readonly Vec3[], q: number, size: readonly number[], tolerance: number): number {
  // Each row is held tighter than the whole, so that its error does not look like a feature.
  const inner = { relativeTolerance: tolerance / 4, absoluteTolerance: UNDERFLOW * 1e-30 };
  const row = (...offsets: number[]): number => {
    const shifted = ends.map(([x, , z], k): Vec3 => [x, offsets[k], z]);
    return rowIntegral(shifted, q, 1, size[1] / 2, inner);
  };
  const peaks = ends.map(([x, y, z]) => ({ at: y, width: Math.hypot(x, Math.max(0, Math.abs(z) - size[1] / 2)) }));
  return integrateAcrossPeaks(row, peaks, q, size[0] / 2, {
    relativeTolerance: tolerance,
    absoluteTolerance: UNDERFLOW,
  });
}
