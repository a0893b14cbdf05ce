// Zeniths and azimuths in f64 lanes, to 3e-10. A table can fall by decibels in a degree, so f32 would not do.
import { AZIMUTHS, WAY_X, WAY_Y, WAY_Z, WIDE_CONSTANTS, ZENITHS } from "./memory";
import { cells } from "./shape";

const ARCTANGENT: usize = 0;
const TAN_EIGHTH: usize = 6;
const QUARTER_PI: usize = 7;
const HALF_PI: usize = 8;
const PI: usize = 9;
const TINY: usize = 10;
const SIGN: usize = 11;

function wide(index: usize): v128 {
  return v128.load(WIDE_CONSTANTS + 16 * index);
}

function setWide(index: usize, value: f64): void {
  v128.store(WIDE_CONSTANTS + 16 * index, f64x2.splat(value));
}

export function initAngles(): void {
  // A Chebyshev fit of atan(t)/t in t², for |t| ≤ tan(π/8).
  setWide(ARCTANGENT, 0.999999999371);
  setWide(ARCTANGENT + 1, -0.333333068931);
  setWide(ARCTANGENT + 2, 0.199981830418);
  setWide(ARCTANGENT + 3, -0.142395326765);
  setWide(ARCTANGENT + 4, 0.105698288262);
  setWide(ARCTANGENT + 5, -0.060263052265);
  setWide(TAN_EIGHTH, Math.SQRT2 - 1);
  setWide(QUARTER_PI, Math.PI / 4);
  setWide(HALF_PI, Math.PI / 2);
  setWide(PI, Math.PI);
  setWide(TINY, 1e-300);
  setWide(SIGN, -0.0);
}

/** Fills ZENITHS and AZIMUTHS from the ways to the cells. */
export function findAngles(): void {
  const size = cells * 32;
  for (let at: usize = 0; at < size; at += 16) {
    const x = v128.load(at, WAY_X);
    const y = v128.load(at, WAY_Y);
    v128.store(at, f64x2.sqrt(f64x2.add(f64x2.mul(x, x), f64x2.mul(y, y))), ZENITHS);
  }
  arctangents(ZENITHS, WAY_Z, ZENITHS, size);
  arctangents(WAY_Y, WAY_X, AZIMUTHS, size);
}

function step(sum: v128, square: v128, index: usize): v128 {
  return f64x2.add(f64x2.mul(sum, square), wide(ARCTANGENT + index));
}

// out ← atan2(y, x).
function arctangents(ys: usize, xs: usize, out: usize, size: usize): void {
  for (let at: usize = 0; at < size; at += 16) {
    const x = v128.load(xs + at);
    const y = v128.load(ys + at);
    const along = v128.andnot(x, wide(SIGN));
    const across = v128.andnot(y, wide(SIGN));
    const less = f64x2.pmin(along, across);
    const more = f64x2.add(f64x2.pmax(along, across), wide(TINY));
    // atan t = π/4 + atan((t − 1)/(t + 1)).
    const isPast = f64x2.lt(f64x2.mul(more, wide(TAN_EIGHTH)), less);
    const t = f64x2.div(f64x2.sub(less, v128.and(more, isPast)), f64x2.add(more, v128.and(less, isPast)));
    const square = f64x2.mul(t, t);
    const series = step(
      step(step(step(step(wide(ARCTANGENT + 5), square, 4), square, 3), square, 2), square, 1),
      square,
      0,
    );
    const inOctant = f64x2.add(f64x2.mul(t, series), v128.and(wide(QUARTER_PI), isPast));
    const inQuadrant = mirrored(inOctant, wide(HALF_PI), f64x2.lt(along, across));
    v128.store(out + at, v128.xor(mirrored(inQuadrant, wide(PI), f64x2.lt(x, along)), v128.and(y, wide(SIGN))));
  }
}

// `end` − angle where the mask is set, for an angle from 0 to `end`.
function mirrored(angle: v128, end: v128, mask: v128): v128 {
  return v128.andnot(f64x2.sub(v128.and(end, mask), angle), wide(SIGN));
}
