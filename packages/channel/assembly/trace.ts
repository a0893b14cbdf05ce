// Distances along one pass, in wavelengths. With r² = r₀² + an outer share + each element's inner share, a trace leaves
// r − r₀ less whole cycles in CYCLES, r₀/r in AMPLITUDES, and r² − r₀² in BASES.
import {
  AMPLITUDES,
  BASES,
  constant,
  CYCLES,
  demote,
  INNER_FRACTIONS,
  INNER_SQUARES,
  INNER_SQUARES_F64,
  INNER_WHOLES,
  promoteHigh,
  WHOLE_ROUNDER,
} from "./memory";

// Up to 2²¹ wavelengths, an f32 root is within a third of a wavelength.
const NEAR_SQUARED: f64 = 4398046511104;

/** Sets the inner share of element `j` of the pass. */
export function setInnerShare(j: usize, share: f64): void {
  store<f64>(8 * j, share, INNER_SQUARES_F64);
  store<f32>(4 * j, <f32>share, INNER_SQUARES);
  store<i32>(4 * j, wholePart(share), INNER_WHOLES);
  store<f32>(4 * j, fraction(share), INNER_FRACTIONS);
}

/** `mostInner` is the largest inner share. */
export function trace(nearDistance: f64, outerSquares: f64, mostInner: f64, length: usize): void {
  if (nearDistance * nearDistance + outerSquares + mostInner < NEAR_SQUARED)
    traceNear(nearDistance, outerSquares, length);
  else traceFar(nearDistance, outerSquares, length);
}

// Modulo 2³².
function wholePart(value: f64): i32 {
  return <i32>(<i64>min(value, NEAR_SQUARED));
}

function fraction(value: f64): f32 {
  return <f32>(value - floor(value));
}

// With k a whole number close to r, r − k = (r² − k²)/(r + k). The numerator is small, so its whole part is exact in
// 32-bit integers even where r² and k² overflow them. No lane needs f64.
function traceNear(nearDistance: f64, outerSquares: f64, length: usize): void {
  const rest = nearDistance * nearDistance + outerSquares;
  const restWhole = i32x4.splat(wholePart(rest));
  const restFraction = f32x4.splat(fraction(rest));
  const outer = f32x4.splat(<f32>outerSquares);
  const near = f32x4.splat(<f32>nearDistance);
  const nearSquared = f32x4.splat(<f32>(nearDistance * nearDistance));
  const nearCycles = f32x4.splat(fraction(nearDistance));
  const rounder = constant(WHOLE_ROUNDER);
  for (let at: usize = 0; at < 4 * length; at += 16) {
    const n = f32x4.add(v128.load(at, INNER_SQUARES), outer);
    const r = f32x4.sqrt(f32x4.add(n, nearSquared));
    const rounded = f32x4.add(r, rounder);
    const k = i32x4.sub(rounded, rounder);
    const whole = i32x4.sub(i32x4.add(v128.load(at, INNER_WHOLES), restWhole), i32x4.mul(k, k));
    const numerator = f32x4.add(f32x4.convert_i32x4_s(whole), f32x4.add(v128.load(at, INNER_FRACTIONS), restFraction));
    v128.store(at, f32x4.sub(f32x4.div(numerator, f32x4.add(r, f32x4.sub(rounded, rounder))), nearCycles), CYCLES);
    v128.store(at, f32x4.div(near, r), AMPLITUDES);
    v128.store(at, n, BASES);
  }
}

// δ = r − r₀ is estimated in f32, then corrected by one Newton step whose residual is in f64. That squares the error,
// at any distance, and needs no f64 root.
function traceFar(nearDistance: f64, outerSquares: f64, length: usize): void {
  const outer = f32x4.splat(<f32>outerSquares);
  const outerF64 = f64x2.splat(outerSquares);
  const twiceNear = f64x2.splat(2 * nearDistance);
  const near = f32x4.splat(<f32>nearDistance);
  const nearSquared = f32x4.splat(<f32>(nearDistance * nearDistance));
  const halfInverse = f32x4.splat(<f32>(0.5 / nearDistance));
  for (let at: usize = 0; at < 4 * length; at += 16) {
    const n = f32x4.add(v128.load(at, INNER_SQUARES), outer);
    const r = f32x4.sqrt(f32x4.add(n, nearSquared));
    v128.store(at, f32x4.div(n, f32x4.add(r, near)), CYCLES);
    v128.store(at, f32x4.div(near, r), AMPLITUDES);
    v128.store(at, n, BASES);
  }
  for (let at: usize = 0; at < 4 * length; at += 16) {
    const delta = v128.load(at, CYCLES);
    const low = f64x2.promote_low_f32x4(delta);
    const high = promoteHigh(delta);
    const residual = demote(
      f64x2.sub(f64x2.add(v128.load(2 * at, INNER_SQUARES_F64), outerF64), f64x2.mul(low, f64x2.add(low, twiceNear))),
      f64x2.sub(
        f64x2.add(v128.load(2 * at, INNER_SQUARES_F64 + 16), outerF64),
        f64x2.mul(high, f64x2.add(high, twiceNear)),
      ),
    );
    const correction = f32x4.mul(residual, f32x4.mul(v128.load(at, AMPLITUDES), halfInverse));
    v128.store(at, f32x4.add(f32x4.sub(delta, f32x4.nearest(delta)), correction), CYCLES);
  }
}
