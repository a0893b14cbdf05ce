// Any real power in f32 lanes, for patterns without a closed form.
import { AMPLITUDES, BASES, constant, multiplyAdd, setConstant, WHOLE_ROUNDER } from "./memory";

export function initPower(): void {
  setConstant(10, 1);
  setConstant(11, Math.SQRT1_2);
  // Minimax fits: log₂((1 + s)/(1 − s)) for |s| ≤ 0.172, and 2ᶠ for |f| ≤ ½, with relative errors of 1.2e-7 and 7.5e-8.
  setConstant(12, 2.88539042);
  setConstant(13, 0.961588225);
  setConstant(14, 0.59578587);
  setConstant(15, 1.00000007);
  setConstant(16, 0.693146967);
  setConstant(17, 0.240221197);
  setConstant(18, 0.0555071327);
  setConstant(19, 0.00967554115);
  setConstant(20, 0.00132764714);
  // Factors under 2⁻⁷⁰ become 0.
  setConstant(22, -70);
}

/** AMPLITUDES ← AMPLITUDES·(1 + unit·BASES)^exponent, for bases ≥ 0 and an exponent ≤ 0. Spoils BASES. */
export function applyPower(length: usize, unit: f32, exponent: f32): void {
  takeLogarithms(BASES, 1, length, unit, exponent);
  applyExponentials(length);
}

/** AMPLITUDES ← AMPLITUDES^(q+1). Spoils BASES. */
export function raiseAmplitudes(length: usize, q: f64): void {
  if (q == 0.5 || q == 1) {
    for (let at: usize = 0; at < 4 * length; at += 16) {
      const ratio = v128.load(at, AMPLITUDES);
      v128.store(at, f32x4.mul(ratio, q == 1 ? ratio : f32x4.sqrt(ratio)), AMPLITUDES);
    }
  } else if (q != 0) {
    takeLogarithms(AMPLITUDES, 0, length, 1, <f32>q);
    applyExponentials(length);
  }
}

// BASES ← exponent·log₂(offset + unit·values), for an offset of 0 or 1.
function takeLogarithms(values: usize, offset: f32, length: usize, unit: f32, exponent: f32): void {
  const one = constant(10);
  const offsets = f32x4.splat(offset);
  const rest = f32x4.splat(1 - offset);
  const rootHalf = constant(11);
  const l1 = constant(12);
  const l3 = constant(13);
  const l5 = constant(14);
  const units = f32x4.splat(unit);
  const scale = f32x4.splat(exponent);
  for (let at: usize = 0; at < 4 * length; at += 16) {
    const base = f32x4.mul(v128.load(values + at), units);
    const sum = f32x4.add(base, offsets);
    const octave = i32x4.shr_s(i32x4.sub(sum, rootHalf), 23);
    const mantissa = i32x4.sub(sum, i32x4.shl(octave, 23));
    // In the first octave, mantissa − 1 is the base with its low digits lost.
    const excess = v128.bitselect(f32x4.sub(base, rest), f32x4.sub(mantissa, one), i32x4.eq(sum, mantissa));
    const s = f32x4.div(excess, f32x4.add(mantissa, one));
    const s2 = f32x4.mul(s, s);
    const logarithm = multiplyAdd(multiplyAdd(multiplyAdd(l5, s2, l3), s2, l1), s, f32x4.convert_i32x4_s(octave));
    v128.store(at, f32x4.mul(logarithm, scale), BASES);
  }
}

/** AMPLITUDES ← AMPLITUDES·2^BASES. */
export function applyExponentials(length: usize): void {
  const e0 = constant(15);
  const e1 = constant(16);
  const e2 = constant(17);
  const e3 = constant(18);
  const e4 = constant(19);
  const e5 = constant(20);
  const rounder = constant(WHOLE_ROUNDER);
  const floor = constant(22);
  for (let at: usize = 0; at < 4 * length; at += 16) {
    const power = v128.load(at, BASES);
    const rounded = f32x4.add(power, rounder);
    const f = f32x4.sub(power, f32x4.sub(rounded, rounder));
    const f2 = f32x4.mul(f, f);
    const fraction = multiplyAdd(
      multiplyAdd(multiplyAdd(e5, f, e4), f2, multiplyAdd(e3, f, e2)),
      f2,
      multiplyAdd(e1, f, e0),
    );
    const factor = v128.and(i32x4.add(fraction, i32x4.shl(rounded, 23)), f32x4.lt(floor, power));
    v128.store(at, f32x4.mul(v128.load(at, AMPLITUDES), factor), AMPLITUDES);
  }
}
