import { rc } from "./carlson-rc.js";
import { rf } from "./carlson-rf.js";
import { SPREAD, thirdKindSeries } from "./carlson-series.js";
import { refuse, requireAtMostOneZero, requireNumber } from "./domain.js";
import { safeScale } from "./scaling.js";

/**
 * R_J(x, y, z, p) = (3/2)∫₀^∞ dt/((t+p)√((t+x)(t+y)(t+z))), for x, y, z ≥ 0 with at most one of them 0, and p ≠ 0.
 * For p < 0 it is the Cauchy principal value.
 */
export function carlsonRJ(x: number, y: number, z: number, p: number): number {
  requireAtMostOneZero("carlsonRJ", x, y, z);
  requireNumber("carlsonRJ", "p", p);
  if (p === 0) refuse("carlsonRJ", "p", p, "it must not be 0");
  if (Math.max(x, y, z, Math.abs(p)) === Infinity) return 0;
  const scale = safeScale("carlsonRJ", { x, y, z, p });
  const scaled = (p > 0 ? rj : principalValue)(x * scale, y * scale, z * scale, p * scale);
  return scaled * scale * Math.sqrt(scale);
}

// DLMF 19.20.14, with the largest argument in the place of z so that the new p is a sum of positive terms.
function principalValue(a: number, b: number, c: number, p: number): number {
  const [x, y, z] = [a, b, c].sort((u, v) => u - v);
  const q = -p;
  const positive = (z * (x + q) + y * (z - x)) / (z + q);
  const shift = (-(z - x) * (z - y)) / (z + q);
  const product = x * y + positive * q;
  const pole = 3 * Math.sqrt((x * y * z) / product) * rc(product, positive * q);
  return (shift * rj(x, y, z, positive) - 3 * rf(x, y, z) + pole) / (z + q);
}

/** Unchecked R_J for p > 0, by duplication (Carlson, Numerical Algorithms 10, 1995). */
export function rj(x: number, y: number, z: number, p: number): number {
  let sum = 0;
  let weight = 1;
  for (;;) {
    const mean = (x + y + z + 2 * p) / 5;
    const spread = Math.max(Math.abs(mean - x), Math.abs(mean - y), Math.abs(mean - z), Math.abs(mean - p));
    if (!(spread > SPREAD * mean)) {
      const series = thirdKindSeries((mean - x) / mean, (mean - y) / mean, (mean - z) / mean);
      return 6 * sum + (weight * series) / (mean * Math.sqrt(mean));
    }
    const rootX = Math.sqrt(x);
    const rootY = Math.sqrt(y);
    const rootZ = Math.sqrt(z);
    const rootP = Math.sqrt(p);
    const lambda = rootX * (rootY + rootZ) + rootY * rootZ;
    const d = (rootP + rootX) * (rootP + rootY) * (rootP + rootZ);
    // Carlson's 1 + e, written without the subtraction that loses its digits as e → −1.
    sum += (weight * rc(1, (2 * rootP * (p + lambda)) / d)) / d;
    weight /= 4;
    x = (x + lambda) / 4;
    y = (y + lambda) / 4;
    z = (z + lambda) / 4;
    p = (p + lambda) / 4;
  }
}
