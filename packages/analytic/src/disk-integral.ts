import { cosineDiskFactor, cosineSquareDiskFactor, distantBsDiskFactor } from "./disk-factors.js";
import { equalDistanceLimitFactor } from "./limit-factors.js";
import { oneEndDiskIntegral } from "./one-end.js";
import { areEqualHeights, isOnBoresight, type Integrand } from "./surface-sum.js";
import { twoEndDiskIntegral } from "./two-ends.js";

/** ∬ f over the centred disk, by closed form where there is one. With two ends the radius may be Infinity. */
export function diskIntegral({ ends, q }: Integrand, radius: number, tolerance: number): number {
  const [x, y, z] = ends[0];
  const boresight = ends.every(isOnBoresight);
  if (ends.length === 1) {
    if (boresight && q === 0.5) return 4 * Math.PI * x * x * Math.sqrt(distantBsDiskFactor(radius, x));
    return oneEndDiskIntegral(radius, Math.hypot(y, z), x, (q - 1) / 2, tolerance);
  }
  const factor = boresight ? closedFactor(radius, ends[1][0], x, q) : null;
  if (factor === null) return twoEndDiskIntegral(ends, q, radius, tolerance);
  return 2 * Math.PI * x * ends[1][0] * Math.sqrt(factor);
}

function closedFactor(radius: number, bsDistance: number, userDistance: number, q: number): number | null {
  if (q === 0.5) return cosineDiskFactor(radius, bsDistance, userDistance);
  if (q === 1) return cosineSquareDiskFactor(radius, bsDistance, userDistance);
  return radius === Infinity && areEqualHeights(bsDistance, userDistance) ? equalDistanceLimitFactor(q) : null;
}
