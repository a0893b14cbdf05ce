import * as analytic from "@xlirs/analytic";
import type { Link } from "@xlirs/channel";
import { boresight, lossy, plain } from "./links.js";

const row: Link = {
  ...boresight,
  surface: { ...boresight.surface, array: { counts: [1, 241], spacing: [0.04, 0.04] } },
};
const formula: analytic.Formula = "closedForm";
const bounds: analytic.SnrBounds = analytic.snrBounds(plain, 1e-10);

export const figures = {
  bounds,
  snrs: [
    analytic.asymptoticSnr(boresight),
    analytic.closedFormSnr(row),
    analytic.diskSnr(boresight, 2, 1e-10),
    analytic.farFieldSnr(plain),
    analytic.integralSnr(plain, 1e-10),
    analytic.rowLimitClosedForm(row),
  ] satisfies number[],
  factors: [
    analytic.arrayFactor(plain.surface.array, 0.1, [0.8, 0.6, 0]),
    analytic.boresightDiskFactor(3, 10, 20, 0.7),
    analytic.boresightLimitFactor(10, 20, 0.7),
    analytic.cosineDiskFactor(3, 10, 20),
    analytic.cosineLimitFactor(10, 20),
    analytic.cosineSquareDiskFactor(3, 10, 20),
    analytic.cosineSquareLimitFactor(10, 20),
    analytic.distantBsDiskFactor(3, 20),
    analytic.equalDistanceLimitFactor(0.7),
  ] satisfies number[],
  applies: [row, lossy].map((link) => (analytic.formulaObstacle(link, formula) satisfies string | null) === null),
};
