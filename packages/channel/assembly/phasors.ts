// Turns the CYCLES and AMPLITUDES of a chunk into complex terms.
import { addTo, AMPLITUDES, constant, CYCLES, multiplyAdd, RESULT, setConstant } from "./memory";

// Minimax fits of sin 2πf and cos 2πf for |f| ≤ ¼, with errors of 6.5e-7 and 5.2e-8. Their leading coefficients are
// taken out, and applied once to the sum.
const SIN_SCALE: f64 = -0.553770924 * 128;
const COS_SCALE: f64 = 0.219392806 * 256;

export function initPhasors(): void {
  // Adding 1.5·2²² rounds to the nearest half cycle, and leaves its parity in the lowest bit.
  setConstant(0, 6291456);
  setConstant(1, (3.14158116 * 2) / SIN_SCALE);
  setConstant(2, (-5.16710839 * 8) / SIN_SCALE);
  setConstant(3, (2.5415716 * 32) / SIN_SCALE);
  setConstant(4, SIN_SCALE);
  setConstant(5, 0.999999949 / COS_SCALE);
  setConstant(6, (-4.9347921 * 4) / COS_SCALE);
  setConstant(7, (4.05839378 * 16) / COS_SCALE);
  setConstant(8, (-1.33174595 * 64) / COS_SCALE);
  setConstant(9, COS_SCALE);
}

/**
 * Each term is weight·amplitude·exp(j2π(weight's cycles − cycles)), with `weights` as pairs of a vector of magnitudes
 * and a vector of cycles. The terms add to RESULT.
 * With `threeHalves`, each amplitude is first raised to that power: the root is almost free beside the polynomials.
 */
export function phasors(weights: usize, length: usize, threeHalves: bool): void {
  const rounder = constant(0);
  const s1 = constant(1);
  const s3 = constant(2);
  const s5 = constant(3);
  const c0 = constant(5);
  const c2 = constant(6);
  const c4 = constant(7);
  const c6 = constant(8);
  let re = f32x4.splat(0);
  let im = f32x4.splat(0);
  for (let at: usize = 0; at < 4 * length; at += 16, weights += 32) {
    const cycles = f32x4.sub(v128.load(weights, 16), v128.load(at, CYCLES));
    const rounded = f32x4.add(cycles, rounder);
    const f = f32x4.sub(cycles, f32x4.sub(rounded, rounder));
    let size = v128.load(at, AMPLITUDES);
    if (threeHalves) size = f32x4.mul(size, f32x4.sqrt(size));
    const amplitude = v128.xor(f32x4.mul(v128.load(weights), size), i32x4.shl(rounded, 31));
    const f2 = f32x4.mul(f, f);
    const sinOverF = multiplyAdd(multiplyAdd(f32x4.add(f2, s5), f2, s3), f2, s1);
    const cos = multiplyAdd(multiplyAdd(multiplyAdd(f32x4.add(f2, c6), f2, c4), f2, c2), f2, c0);
    const termRe = f32x4.mul(amplitude, cos);
    const termIm = f32x4.mul(f32x4.mul(amplitude, f), sinOverF);
    re = f32x4.add(re, termRe);
    im = f32x4.add(im, termIm);
  }
  addTo(RESULT, f32x4.mul(re, constant(9)));
  addTo(RESULT + 8, f32x4.mul(im, constant(4)));
}
