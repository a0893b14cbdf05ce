import type { Link, Scene } from "@xlirs/channel";
import { rowAxis } from "@xlirs/geometry";
import { diskIntegral } from "./disk-integral.js";
import { linkFor } from "./formula.js";
import { rowIntegral } from "./row-integral.js";
import { snrFromIntegral, snrFromSum } from "./surface-sum.js";
import { integralTolerance, UNDERFLOW } from "./tolerance.js";

/**
 * The SNR that `integralSnr` tends to as the surface grows, for any geometry, to 1e-10. It is the integral over the
 * whole plane, which is (32) on boresight and Infinity for q = 0; or for a row, (38) over the whole line.
 */
export function asymptoticSnr(subject: Link | Scene): number {
  const link = linkFor("asymptoticSnr", subject, "limit");
  const { array } = link.surface;
  const [axis, relativeTolerance] = [rowAxis(array), integralTolerance()];
  if (axis === null) {
    return snrFromIntegral(link, (integrand) =>
      integrand.q === 0 ? Infinity : diskIntegral(integrand, Infinity, relativeTolerance),
    );
  }
  return snrFromSum(link, ({ ends, q }) => {
    // Far out f falls as the power −2(q + 1) of the distance, so what lies past this is under 1e-14 of the whole.
    const half = 10 ** (1 + 14 / (2 * q + 1)) * Math.max(...ends.map((end) => Math.hypot(...end)));
    return rowIntegral(ends, q, axis, half, { relativeTolerance, absoluteTolerance: UNDERFLOW }) / array.spacing[axis];
  });
}
