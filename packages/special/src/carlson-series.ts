/** The spread of the arguments about their mean below which {@link thirdKindSeries} is exact to ε. */
export const SPREAD = 0.004;

/** The series that R_J and R_D share (DLMF 19.36.2), in the arguments' relative offsets from their mean. */
export function thirdKindSeries(dx: number, dy: number, dz: number): number {
  const dp = -(dx + dy + dz) / 2;
  const product = dx * dy * dz;
  const e2 = dx * dy + dx * dz + dy * dz - 3 * dp * dp;
  const e3 = product + 2 * e2 * dp + 4 * dp * dp * dp;
  const e4 = (2 * product + e2 * dp + 3 * dp * dp * dp) * dp;
  const e5 = product * dp * dp;
  const high =
    (-e2 * e2 * e2) / 16 +
    (3 * e3 * e3) / 40 +
    (3 * e2 * e4) / 20 +
    (45 * e2 * e2 * e3) / 272 -
    (9 * (e3 * e4 + e2 * e5)) / 68;
  return 1 + ((-3 * e2) / 14 + e3 / 6 + (9 * e2 * e2) / 88 - (3 * e4) / 22 - (9 * e2 * e3) / 52 + (3 * e5) / 26 + high);
}
