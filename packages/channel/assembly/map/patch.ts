// The direct sum over one patch, at every point of a grid. It restates propagation/hop.ts.
import { AMPLITUDES, CYCLES, demote, multiplyAdd } from "../memory";
import { raiseAmplitudes } from "../power";
import { addField, q, wavelength } from "./carrier";
import { planeOf, pointCount, strideOf, X } from "./grid";
import { BY_COLUMN, COLUMNS, MIXED_WEIGHTS, ROWS, SECOND_WEIGHTS, WEIGHTS } from "./memory";
import { applyFactors, applyPattern, hasPattern } from "./patterns";
import { squaredLength } from "./place";
import { mixPorts } from "./polarization";
import { cells, centreY, centreZ, columns, rows } from "./shape";
import { cosine, halfCycles, restOf, signed, sine } from "./turn";
import { applyWalls, hasWalls } from "./walls";

/**
 * Adds gain·(the patch's field) to a grid. `weights` are f32 pairs by cell; with polarisation, a second set follows.
 * `factors`, unless 0, is an f32 vector for each group of points and each cell. `field` is room for the f32 sums.
 */
export function addPatch(
  grid: usize,
  weights: usize,
  isPolarized: bool,
  factors: usize,
  field: usize,
  gain: f64,
): void {
  for (let k: usize = 0; k < 2 * cells; k++) {
    v128.store(16 * k, v128.load32_splat(weights + 4 * k), WEIGHTS);
    if (isPolarized) v128.store(16 * k, v128.load32_splat(weights + 4 * k + 8 * cells), SECOND_WEIGHTS);
  }
  // For the usual q, the power is almost free beside the sum's polynomials. No other factor may come before it.
  const isRootLeft = q == 0.5 && !factors && !hasPattern() && !hasWalls();
  const stride = strideOf(grid);
  const size = pointCount(grid) * 4;
  for (let at: usize = 0, point = planeOf(grid, X); at < size; at += 16, point += 32) {
    const low = inverseDistances(point, stride);
    const high = inverseDistances(point + 16, stride);
    const uy = direction(point + stride, centreY, low, high);
    const uz = direction(point + 2 * stride, centreZ, low, high);
    const curvature = demote(f64x2.mul(low, f64x2.splat(wavelength)), f64x2.mul(high, f64x2.splat(wavelength)));
    trace(uy, uz, curvature);
    if (!isRootLeft) raiseAmplitudes(4 * cells, q);
    applyPattern(point, stride, low, high);
    if (isPolarized) mixPorts(point, stride, low, high);
    if (factors) applyFactors(factors + at * cells);
    applyWalls(point, stride);
    sumTerms(isPolarized ? MIXED_WEIGHTS : WEIGHTS, isRootLeft, field + at, field + size + at);
  }
  addField(grid, field, field + size, centreY, centreZ, gain);
}

function inverseDistances(point: usize, stride: usize): v128 {
  const dy = f64x2.sub(v128.load(point + stride), f64x2.splat(centreY));
  const dz = f64x2.sub(v128.load(point + 2 * stride), f64x2.splat(centreZ));
  return f64x2.div(f64x2.splat(1), f64x2.sqrt(squaredLength(v128.load(point), dy, dz)));
}

// One component of the unit vectors from the patch's centre to four points.
function direction(coordinates: usize, centre: f64, low: v128, high: v128): v128 {
  return demote(
    f64x2.mul(f64x2.sub(v128.load(coordinates), f64x2.splat(centre)), low),
    f64x2.mul(f64x2.sub(v128.load(coordinates, 16), f64x2.splat(centre)), high),
  );
}

// One side's share of (r² − r₀²)/r₀, in wavelengths, for a cell at `offset` from the centre.
function share(offset: v128, u: v128, curvature: v128): v128 {
  return f32x4.mul(offset, f32x4.sub(f32x4.mul(offset, curvature), f32x4.add(u, u)));
}

// CYCLES ← (r − r₀)/λ and AMPLITUDES ← r₀/r, where r₀ = λ/curvature leads to the centre. Both are small, so f32 holds them.
function trace(uy: v128, uz: v128, curvature: v128): void {
  const one = f32x4.splat(1);
  for (let j: usize = 0; j < 16 * columns; j += 16)
    v128.store(j, share(v128.load(j, COLUMNS), uz, curvature), BY_COLUMN);
  for (let i: usize = 0, at: usize = 0; i < 16 * rows; i += 16) {
    const row = share(v128.load(i, ROWS), uy, curvature);
    for (let j: usize = 0; j < 16 * columns; j += 16, at += 16) {
      const squares = f32x4.add(row, v128.load(j, BY_COLUMN));
      const ratio = f32x4.sqrt(multiplyAdd(squares, curvature, one));
      v128.store(at, f32x4.div(squares, f32x4.add(ratio, one)), CYCLES);
      v128.store(at, f32x4.div(one, ratio), AMPLITUDES);
    }
  }
}

function sumTerms(weights: usize, threeHalves: bool, outRe: usize, outIm: usize): void {
  let re = f32x4.splat(0);
  let im = f32x4.splat(0);
  for (let at: usize = 0, end = cells * 16; at < end; at += 16, weights += 32) {
    const cycles = v128.load(at, CYCLES);
    const halves = halfCycles(cycles);
    const rest = restOf(cycles, halves);
    let size = v128.load(at, AMPLITUDES);
    if (threeHalves) size = f32x4.mul(size, f32x4.sqrt(size));
    const amplitude = signed(size, halves);
    const cos = f32x4.mul(amplitude, cosine(rest));
    const sin = f32x4.mul(amplitude, sine(rest));
    const a = v128.load(weights);
    const b = v128.load(weights, 16);
    re = f32x4.add(re, f32x4.add(f32x4.mul(a, cos), f32x4.mul(b, sin)));
    im = f32x4.add(im, f32x4.sub(f32x4.mul(b, cos), f32x4.mul(a, sin)));
  }
  v128.store(outRe, re);
  v128.store(outIm, im);
}
