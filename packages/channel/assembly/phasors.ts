// Turns the CYCLES and AMPLITUDES of a chunk into complex terms.
import { addTo, AMPLITUDES, constant, CYCLES, multiplyAdd, RESULT, setConstant } from "./memory";

export function initPhasors(): void {
  // Adding 1.5·2²² rounds to the nearest half cycle, and leaves its parity in the lowest bit.
  setConstant(0, 6291456);
  // Minimax fits of sin 2πf and cos 2πf for |f| ≤ ¼, with errors of 6.5e-7 and 5.2e-8.
  setConstant(1, 3.14158116 * 2);
  setConstant(2, -5.16710839 * 8);
  setConstant(3, 2.5415716 * 32);
  setConstant(4, -0.553770924 * 128);
  setConstant(5, 0.999999949);
  setConstant(6, -4.9347921 * 4);
  setConstant(7, 4.05839378 * 16);
  setConstant(8, -1.33174595 * 64);
  setConstant(9, 0.219392806 * 256);
}

/**
 * Each term is weight·amplitude·exp(j2π(weight's cycles − cycles)), with `weights` as pairs of a vector of magnitudes
 * and a vector of cycles. With `keep`, the terms replace the weights as (re, im) pairs; otherwise they add to RESULT.
 */
export function phasors(weights: usize, length: usize, keep: bool): void {
  const rounder = constant(0);
  const s1 = constant(1);
  const s3 = constant(2);
  const s5 = constant(3);
  const s7 = constant(4);
  const c0 = constant(5);
  const c2 = constant(6);
  const c4 = constant(7);
  const c6 = constant(8);
  const c8 = constant(9);
  let re = f32x4.splat(0);
  let im = f32x4.splat(0);
  for (let at: usize = 0; at < 4 * length; at += 16, weights += 32) {
    const cycles = f32x4.sub(v128.load(weights, 16), v128.load(at, CYCLES));
    const rounded = f32x4.add(cycles, rounder);
    const f = f32x4.sub(cycles, f32x4.sub(rounded, rounder));
    const amplitude = v128.xor(f32x4.mul(v128.load(weights), v128.load(at, AMPLITUDES)), i32x4.shl(rounded, 31));
    const f2 = f32x4.mul(f, f);
    const f4 = f32x4.mul(f2, f2);
    // Estrin's scheme: shorter chains of dependent operations than Horner's.
    const sinOverF = multiplyAdd(multiplyAdd(s7, f2, s5), f4, multiplyAdd(s3, f2, s1));
    const cos = multiplyAdd(multiplyAdd(c8, f4, multiplyAdd(c6, f2, c4)), f4, multiplyAdd(c2, f2, c0));
    const termRe = f32x4.mul(amplitude, cos);
    const termIm = f32x4.mul(f32x4.mul(amplitude, f), sinOverF);
    if (keep) {
      v128.store(weights, termRe);
      v128.store(weights, termIm, 16);
    } else {
      re = f32x4.add(re, termRe);
      im = f32x4.add(im, termIm);
    }
  }
  addTo(RESULT, re);
  addTo(RESULT + 8, im);
}
