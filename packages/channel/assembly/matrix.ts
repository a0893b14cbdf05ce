// Products with H in f32. H lies by group of four rows, then by column, as a real and an imaginary vector. Its rows
// are padded to whole chunks. Vectors over rows lie the same way, as one column; results over columns are f64 pairs.
import { addTo, CHUNK, multiplyAdd, PANEL, PER_COLUMN } from "./memory";

const GROUPS: usize = CHUNK / 4;

/** out ← H·v, with v as f64 pairs. */
export function multiply(matrix: usize, chunks: usize, columns: usize, v: usize, out: usize): void {
  for (let n: usize = 0; n < 2 * columns; n++) v128.store(16 * n, f32x4.splat(<f32>load<f64>(v + 8 * n)), PER_COLUMN);
  for (let group: usize = 0; group < chunks * GROUPS; group++, out += 32) {
    let re = f32x4.splat(0);
    let im = f32x4.splat(0);
    for (let at: usize = 0; at < 32 * columns; at += 32, matrix += 32) {
      re = f32x4.add(
        re,
        productRe(v128.load(matrix), v128.load(matrix, 16), v128.load(at, PER_COLUMN), v128.load(at, PER_COLUMN + 16)),
      );
      im = f32x4.add(
        im,
        productIm(v128.load(matrix), v128.load(matrix, 16), v128.load(at, PER_COLUMN), v128.load(at, PER_COLUMN + 16)),
      );
    }
    v128.store(out, re);
    v128.store(out, im, 16);
  }
}

/** out ← out + uᵀ·H. */
export function combine(matrix: usize, chunks: usize, columns: usize, u: usize, out: usize): void {
  for (let chunk: usize = 0; chunk < chunks; chunk++) {
    memory.fill(PER_COLUMN, 0, 32 * columns);
    for (let group: usize = 0; group < GROUPS; group++, u += 32) {
      const re = v128.load(u);
      const im = v128.load(u, 16);
      for (let at: usize = 0; at < 32 * columns; at += 32, matrix += 32) {
        const entryRe = v128.load(matrix);
        const entryIm = v128.load(matrix, 16);
        v128.store(at, f32x4.add(v128.load(at, PER_COLUMN), productRe(entryRe, entryIm, re, im)), PER_COLUMN);
        v128.store(at, f32x4.add(v128.load(at, PER_COLUMN + 16), productIm(entryRe, entryIm, re, im)), PER_COLUMN + 16);
      }
    }
    for (let n: usize = 0; n < 2 * columns; n++) addTo(out + 8 * n, v128.load(16 * n, PER_COLUMN));
  }
}

/** out ← out + the upper triangle of (S·H)ᴴ(S·H), by rows, where S is diagonal with the real parts of `scales`. */
export function gram(matrix: usize, chunks: usize, columns: usize, scales: usize, out: usize): void {
  for (let chunk: usize = 0; chunk < chunks; chunk++) {
    for (let group: usize = 0; group < GROUPS; group++, scales += 32) {
      for (let n: usize = 0; n < columns; n++, matrix += 32) {
        const at = 32 * (n * GROUPS + group);
        v128.store(at, f32x4.mul(v128.load(matrix), v128.load(scales)), PANEL);
        v128.store(at, f32x4.mul(v128.load(matrix, 16), v128.load(scales)), PANEL + 16);
      }
    }
    for (let i: usize = 0; i < columns; i++) {
      for (let j = i; j < columns; j++)
        addInnerProduct(PANEL + 32 * GROUPS * i, PANEL + 32 * GROUPS * j, out + 16 * (i * columns + j));
    }
  }
}

function addInnerProduct(a: usize, b: usize, out: usize): void {
  let re = f32x4.splat(0);
  let im = f32x4.splat(0);
  for (const end = a + 32 * GROUPS; a < end; a += 32, b += 32) {
    re = f32x4.add(re, multiplyAdd(v128.load(a), v128.load(b), f32x4.mul(v128.load(a, 16), v128.load(b, 16))));
    im = f32x4.add(im, f32x4.sub(f32x4.mul(v128.load(a), v128.load(b, 16)), f32x4.mul(v128.load(a, 16), v128.load(b))));
  }
  addTo(out, re);
  addTo(out + 8, im);
}

function productRe(aRe: v128, aIm: v128, bRe: v128, bIm: v128): v128 {
  return f32x4.sub(f32x4.mul(aRe, bRe), f32x4.mul(aIm, bIm));
}

function productIm(aRe: v128, aIm: v128, bRe: v128, bIm: v128): v128 {
  return multiplyAdd(aRe, bIm, f32x4.mul(aIm, bRe));
}
