import type { Link, Scene } from "@xlirs/channel";
import { arraySize, elementCount, rowAxis, type Pair, type PlanarArray } from "@xlirs/geometry";
import { latticeSum } from "@xlirs/quadrature";
import { linkFor } from "./formula.js";
import { integralByRows, rowIntegral } from "./row-integral.js";
import { centreValue, snrFromSum, type Integrand } from "./surface-sum.js";
import { integralTolerance, UNDERFLOW } from "./tolerance.js";

/**
 * The SNR with the sum over the elements taken as an integral: (19), (38) for a row, and (52) for several antennas.
 * A side of one element is not integrated. `tolerance` is the relative error, from 1e-10 (the default) to 0.1.
 *
 * @example
 * const snr = formulaObstacle(scene, "integral") === null ? integralSnr(scene) : null;
 */
export function integralSnr(subject: Link | Scene, tolerance?: number): number {
  const link = linkFor("integralSnr", subject, "integral");
  const relativeTolerance = integralTolerance(tolerance);
  return snrFromSum(link, (integrand) => integralInCells(integrand, link.surface.array, relativeTolerance));
}

function integralInCells(integrand: Integrand, array: PlanarArray, relativeTolerance: number): number {
  const { ends, q, plane } = integrand;
  if (elementCount(array) === 1) return centreValue(ends, q);
  const { counts, spacing } = array;
  const [size, axis] = [arraySize(array), rowAxis(array)];
  const allowance = { relativeTolerance, absoluteTolerance: UNDERFLOW };
  if (axis !== null) return rowIntegral(ends, q, axis, size[axis] / 2, allowance) / spacing[axis];
  if (roundingError(integrand, size) > relativeTolerance) {
    return integralByRows(ends, q, size, relativeTolerance) / (spacing[0] * spacing[1]);
  }
  const [y, z] = [0, 1].map((side) => ({ count: counts[side], spacing: spacing[side], continuous: true }));
  return latticeSum(plane, y, z, allowance).value;
}

// `latticeSum` measures its points from the surface's centre. Rounding one of them changes f by up to this share.
function roundingError({ ends, q }: Integrand, size: Pair): number {
  const errors = ends.map(([x, ...foot]) => {
    const nearest = foot.map((at, side) => Math.min(Math.abs(at), size[side] / 2));
    const distance = Math.hypot(x, Math.abs(foot[0]) - nearest[0], Math.abs(foot[1]) - nearest[1]);
    return ((q + 1) * Number.EPSILON * Math.hypot(...nearest)) / distance;
  });
  return Math.max(...errors);
}
