import { SPREAD, thirdKindSeries } from "./carlson-series.js";
import { refuse, requireAtMostOneZero } from "./domain.js";
import { safeScale } from "./scaling.js";

/** R_D(x, y, z) = R_J(x, y, z, z), for x, y ≥ 0 (not both 0) and z > 0. */
export function carlsonRD(x: number, y: number, z: number): number {
  if (z === 0) refuse("carlsonRD", "z", z, "it must be above 0");
  requireAtMostOneZero("carlsonRD", x, y, z);
  if (Math.max(x, y, z) === Infinity) return 0;
  const scale = safeScale("carlsonRD", { x, y, z });
  return rd(x * scale, y * scale, z * scale) * scale * Math.sqrt(scale);
}

/** Unchecked R_D, by duplication (DLMF 19.26.20). */
export function rd(x: number, y: number, z: number): number {
  let sum = 0;
  let weight = 1;
  for (;;) {
    const mean = (x + y + 3 * z) / 5;
    if (!(Math.max(Math.abs(mean - x), Math.abs(mean - y), Math.abs(mean - z)) > SPREAD * mean)) {
      const series = thirdKindSeries((mean - x) / mean, (mean - y) / mean, (mean - z) / mean);
      return 3 * sum + (weight * series) / (mean * Math.sqrt(mean));
    }
    const rootX = Math.sqrt(x);
    const rootY = Math.sqrt(y);
    const rootZ = Math.sqrt(z);
    const lambda = rootX * (rootY + rootZ) + rootY * rootZ;
    sum += weight / (rootZ * (z + lambda));
    weight /= 4;
    x = (x + lambda) / 4;
    y = (y + lambda) / 4;
    z = (z + lambda) / 4;
  }
}
