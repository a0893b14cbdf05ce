import { requireAtMostOneZero } from "./domain.js";

// The series below is of order 7, so a spread of 0.012 leaves 0.012⁸·0.02 < ε/10.
const SPREAD = 0.012;

/** R_F(x, y, z) = ½∫₀^∞ dt/√((t+x)(t+y)(t+z)), for x, y, z ≥ 0 with at most one of them 0. */
export function carlsonRF(x: number, y: number, z: number): number {
  requireAtMostOneZero("carlsonRF", x, y, z);
  const largest = Math.max(x, y, z);
  if (largest === Infinity) return 0;
  // R_F(sx, sy, sz) = R_F/√s keeps the sums from overflowing and the steps from going subnormal.
  if (largest > 2 ** 1000) return rf(x / 64, y / 64, z / 64) / 8;
  if (largest < 2 ** -500) return rf(x * 2 ** 500, y * 2 ** 500, z * 2 ** 500) * 2 ** 250;
  return rf(x, y, z);
}

/** Unchecked R_F, by duplication (DLMF 19.26.18) and the series 19.36.1. */
export function rf(x: number, y: number, z: number): number {
  let mean = (x + y + z) / 3;
  let spread = Math.max(Math.abs(mean - x), Math.abs(mean - y), Math.abs(mean - z));
  while (spread > SPREAD * mean) {
    const rootX = Math.sqrt(x);
    const rootY = Math.sqrt(y);
    const rootZ = Math.sqrt(z);
    const lambda = rootX * (rootY + rootZ) + rootY * rootZ;
    x = (x + lambda) * 0.25;
    y = (y + lambda) * 0.25;
    z = (z + lambda) * 0.25;
    mean = (mean + lambda) * 0.25;
    spread *= 0.25;
  }
  mean = (x + y + z) / 3;
  const dx = (mean - x) / mean;
  const dy = (mean - y) / mean;
  const dz = -(dx + dy);
  const e2 = dx * dy - dz * dz;
  const e3 = dx * dy * dz;
  const series =
    e3 * (1 / 14 + (3 / 104) * e3) + e2 * (-1 / 10 + e2 * (1 / 24 - (5 / 208) * e2 + e3 * 0.0625) - (3 / 44) * e3);
  return (1 + series) / Math.sqrt(mean);
}
