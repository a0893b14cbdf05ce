// A grid holds points in the surface's frame, in metres, and the field summed at them so far. The field is relative to a
// carrier about a point c of the surface: exp(−jkR)/A^(q+1), with R = |p − c| and A² = R² + a softening².
// After a header, it is a row of planes with one f64 for each point. Points are padded to whole groups of four.
import { demote } from "../memory";

/** The first of three planes: x, y and z. */
export const X: usize = 0;
export const DISTANCE: usize = 3;
export const SOFT_DISTANCE: usize = 4;
export const RE: usize = 5;
export const IM: usize = 6;
/** The first of nine planes: the antenna's own x, y and z. */
export const AXES: usize = 7;

const HEADER: usize = 64;

export function setHeader(grid: usize, count: usize, y: f64, z: f64): void {
  store<u32>(grid, (count + 3) & ~3);
  store<f64>(grid, y, 8);
  store<f64>(grid, z, 16);
}

/** With the padding. */
export function pointCount(grid: usize): usize {
  return load<u32>(grid);
}

export function carrierY(grid: usize): f64 {
  return load<f64>(grid, 8);
}

export function carrierZ(grid: usize): f64 {
  return load<f64>(grid, 16);
}

/** From one plane to the next. The gap keeps long planes from sharing cache sets. */
export function strideOf(grid: usize): usize {
  return 8 * pointCount(grid) + 64;
}

export function planeOf(grid: usize, plane: usize): usize {
  return grid + HEADER + plane * strideOf(grid);
}

/** Four f64 as one f32 vector. */
export function narrow(address: usize): v128 {
  return demote(v128.load(address), v128.load(address, 16));
}

/** field ← scale·(the grid's sums) in f32, as `count` real parts and then as many imaginary ones. */
export function takeField(grid: usize, count: usize, scale: f64, field: usize): void {
  const factor = f64x2.splat(scale);
  for (let part: usize = 0; part < 2; part++, field += 4 * count) {
    const sums = planeOf(grid, RE + part);
    for (let at: usize = 0; at < 4 * count; at += 16) {
      const low = f64x2.mul(v128.load(sums + 2 * at), factor);
      v128.store(field + at, demote(low, f64x2.mul(v128.load(sums + 2 * at, 16), factor)));
    }
  }
}
