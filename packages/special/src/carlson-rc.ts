import { refuse, requireNonNegative, requireNumber } from "./domain.js";

/** R_C(x, y) = R_F(x, y, y), for x ≥ 0 and y ≠ 0. For y < 0 it is the Cauchy principal value. */
export function carlsonRC(x: number, y: number): number {
  requireNonNegative("carlsonRC", "x", x);
  requireNumber("carlsonRC", "y", y);
  if (y === 0) refuse("carlsonRC", "y", y, "it must not be 0");
  if (Math.max(x, Math.abs(y)) === Infinity) return 0;
  return x - y === Infinity ? rc(x / 4, y / 4) / 2 : rc(x, y);
}

/** Unchecked R_C, by its elementary forms (DLMF 19.2.18 to 19.2.20). */
export function rc(x: number, y: number): number {
  if (x === y) return 1 / Math.sqrt(x);
  const gap = Math.sqrt(Math.abs(x - y));
  if (x < y) return Math.atan2(gap, Math.sqrt(x)) / gap;
  // asinh rather than a logarithm, whose argument would tend to 1 as x → y.
  const [top, bottom] = [y > 0 ? gap : Math.sqrt(x), Math.sqrt(Math.abs(y))];
  return (top / bottom < Infinity ? Math.asinh(top / bottom) : Math.log(2 * top) - Math.log(bottom)) / gap;
}
