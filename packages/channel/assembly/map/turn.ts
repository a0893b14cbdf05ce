// exp(j2π·cycles) in f32 lanes, to the last digit: a map's terms pass through several carriers, and their errors add.
import { constant, multiplyAdd, setConstant } from "../memory";

const ROUNDER: usize = 32;
const SINE: usize = 33;
const COSINE: usize = 38;

function setQuartic(first: usize, a0: f64, a1: f64, a2: f64, a3: f64, a4: f64): void {
  setConstant(first, a0);
  setConstant(first + 1, a1);
  setConstant(first + 2, a2);
  setConstant(first + 3, a3);
  setConstant(first + 4, a4);
}

export function initTurn(): void {
  // Adding 1.5·2²² rounds to the nearest half cycle, and leaves its parity in the lowest bit.
  setConstant(ROUNDER, 6291456);
  // Chebyshev fits of sin(2πf)/f and cos 2πf in f², for |f| ≤ ¼.
  setQuartic(SINE, 6.28318528015, -41.3416806133, 81.6024763691, -76.5811726491, 39.7598271233);
  setQuartic(COSINE, 0.999999953028, -19.73917121, 64.9345726522, -85.2398702589, 56.2387004388);
}

/** The nearest half cycle, in a form for `restOf` and `signed`. */
export function halfCycles(cycles: v128): v128 {
  return f32x4.add(cycles, constant(ROUNDER));
}

/** What is left of `cycles`: at most a quarter. */
export function restOf(cycles: v128, halves: v128): v128 {
  return f32x4.sub(cycles, f32x4.sub(halves, constant(ROUNDER)));
}

/** The amplitude, negated for an odd number of half cycles. */
export function signed(amplitude: v128, halves: v128): v128 {
  return v128.xor(amplitude, i32x4.shl(halves, 31));
}

/** The polynomial of degree 4 whose coefficients are the constants from `first` on. */
function quartic(x: v128, first: usize): v128 {
  const high = multiplyAdd(multiplyAdd(constant(first + 4), x, constant(first + 3)), x, constant(first + 2));
  return multiplyAdd(multiplyAdd(high, x, constant(first + 1)), x, constant(first));
}

export function sine(rest: v128): v128 {
  return f32x4.mul(rest, quartic(f32x4.mul(rest, rest), SINE));
}

export function cosine(rest: v128): v128 {
  return quartic(f32x4.mul(rest, rest), COSINE);
}
