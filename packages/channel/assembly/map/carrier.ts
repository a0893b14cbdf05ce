// Moves a field from the carrier of its own block to that of a grid, and adds it there.
import { AMPLITUDES, CHUNK, CYCLES, promoteHigh } from "../memory";
import { raiseAmplitudes } from "../power";
import { carrierY, carrierZ, DISTANCE, IM, planeOf, pointCount, RE, SOFT_DISTANCE, strideOf, X } from "./grid";
import { squaredLength } from "./place";
import { cosine, halfCycles, restOf, signed, sine } from "./turn";

export let wavelength: f64 = 1;
export let q: f64 = 0;

export function setWave(length: f64, exponent: f64): void {
  wavelength = length;
  q = exponent;
}

/** Adds gain·(re + j·im) to a grid, from f32 parts that are relative to the carrier about (0, y, z). */
export function addField(grid: usize, re: usize, im: usize, y: f64, z: f64, gain: f64): void {
  const count = pointCount(grid);
  for (let first: usize = 0; first < count; first += CHUNK) {
    const length = min(CHUNK, count - first);
    compareCarriers(grid, first, length, y, z);
    raiseAmplitudes(length, q);
    addTurned(
      planeOf(grid, RE) + 8 * first,
      planeOf(grid, IM) + 8 * first,
      re + 4 * first,
      im + 4 * first,
      length,
      gain,
    );
  }
}

// CYCLES ← the fraction of (r − R)/λ, and AMPLITUDES ← A/r. r − R is (r² − R²)/(r + R), so a far point keeps its digits.
function compareCarriers(grid: usize, first: usize, length: usize, y: f64, z: f64): void {
  const stride = strideOf(grid);
  const stepY = f64x2.splat((carrierY(grid) - y) / wavelength);
  const stepZ = f64x2.splat((carrierZ(grid) - z) / wavelength);
  const backY = f64x2.splat(y - carrierY(grid));
  const backZ = f64x2.splat(z - carrierZ(grid));
  const centreY = f64x2.splat(y);
  const centreZ = f64x2.splat(z);
  let point = planeOf(grid, X) + 8 * first;
  for (let at: usize = 0; at < 4 * length; at += 8, point += 16) {
    const dy = f64x2.sub(v128.load(point + stride), centreY);
    const dz = f64x2.sub(v128.load(point + 2 * stride), centreZ);
    const r = f64x2.sqrt(squaredLength(v128.load(point), dy, dz));
    const squares = f64x2.add(
      f64x2.mul(stepY, f64x2.add(f64x2.add(dy, dy), backY)),
      f64x2.mul(stepZ, f64x2.add(f64x2.add(dz, dz), backZ)),
    );
    const cycles = f64x2.div(squares, f64x2.add(r, v128.load(point + DISTANCE * stride)));
    v128.store64_lane(at, f32x4.demote_f64x2_zero(f64x2.sub(cycles, f64x2.nearest(cycles))), 0, CYCLES);
    v128.store64_lane(
      at,
      f32x4.demote_f64x2_zero(f64x2.div(v128.load(point + SOFT_DISTANCE * stride), r)),
      0,
      AMPLITUDES,
    );
  }
}

function addTurned(sumRe: usize, sumIm: usize, re: usize, im: usize, length: usize, gain: f64): void {
  const factor = f64x2.splat(gain);
  for (let at: usize = 0; at < 4 * length; at += 16) {
    const cycles = v128.load(at, CYCLES);
    const halves = halfCycles(cycles);
    const rest = restOf(cycles, halves);
    const amplitude = signed(v128.load(at, AMPLITUDES), halves);
    const cos = f32x4.mul(amplitude, cosine(rest));
    const sin = f32x4.mul(amplitude, sine(rest));
    const a = v128.load(re + at);
    const b = v128.load(im + at);
    addWide(sumRe + 2 * at, f32x4.add(f32x4.mul(a, cos), f32x4.mul(b, sin)), factor);
    addWide(sumIm + 2 * at, f32x4.sub(f32x4.mul(b, cos), f32x4.mul(a, sin)), factor);
  }
}

function addWide(address: usize, lanes: v128, factor: v128): void {
  v128.store(address, f64x2.add(v128.load(address), f64x2.mul(f64x2.promote_low_f32x4(lanes), factor)));
  v128.store(address, f64x2.add(v128.load(address, 16), f64x2.mul(promoteHigh(lanes), factor)), 16);
}
