import { carlsonRF } from "@xlirs/special";

type Factors = readonly [number, number, number];

/**
 * The mean of 1/√(p₁p₂p₃) over an interval, for three linear factors with these values at its two ends: Carlson's
 * form, DLMF 19.29.4. Unlike a difference of two values of F(ϑ|2), it keeps its digits on a short interval.
 */
export function meanInverseRoot(atOneEnd: Factors, atOtherEnd: Factors): number {
  const [x, y] = [atOneEnd.map(Math.sqrt), atOtherEnd.map(Math.sqrt)];
  const v = (i: number, j: number, k: number): number => (x[i] * x[j] * y[k] + y[i] * y[j] * x[k]) ** 2;
  return 2 * carlsonRF(v(0, 1, 2), v(0, 2, 1), v(1, 2, 0));
}
