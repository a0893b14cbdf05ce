// Products with G·diag(φ)·H in f32. H and Gᵀ lie by block of 128 rows, then by column, then by group of four rows as a
// real and an imaginary vector. A vector over rows lies the same way, as one column. Small operands are f64 pairs.
// `picks` lists, as f64, the `count` rows of G that take part.
import { PANEL, promoteHigh } from "./memory";

/** The bytes of one column of a block. */
const BLOCK: usize = 1024;

const FIRST: usize = PANEL;
const SECOND: usize = PANEL + BLOCK;

function productRe(aRe: v128, aIm: v128, bRe: v128, bIm: v128): v128 {
  return f32x4.sub(f32x4.mul(aRe, bRe), f32x4.mul(aIm, bIm));
}

function productIm(aRe: v128, aIm: v128, bRe: v128, bIm: v128): v128 {
  return f32x4.add(f32x4.mul(aRe, bIm), f32x4.mul(aIm, bRe));
}

function splat(address: usize): v128 {
  return f32x4.splat(<f32>load<f64>(address));
}

function picked(picks: usize, index: usize): usize {
  return BLOCK * <usize>load<f64>(picks + 8 * index);
}

/** out = a∘b, or out += a∘b. */
function times(a: usize, b: usize, out: usize, adds: bool): void {
  for (let at: usize = 0; at < BLOCK; at += 32) {
    const aRe = v128.load(a + at);
    const aIm = v128.load(a + at, 16);
    const bRe = v128.load(b + at);
    const bIm = v128.load(b + at, 16);
    const re = productRe(aRe, aIm, bRe, bIm);
    const im = productIm(aRe, aIm, bRe, bIm);
    v128.store(out + at, adds ? f32x4.add(re, v128.load(out + at)) : re);
    v128.store(out + at, adds ? f32x4.add(im, v128.load(out + at, 16)) : im, 16);
  }
}

/** Adds the lanes of a real and an imaginary vector to an f64 pair. */
function addLanes(out: usize, re: v128, im: v128): void {
  const halves = f32x4.add(v128.shuffle<f32>(re, im, 0, 4, 1, 5), v128.shuffle<f32>(re, im, 2, 6, 3, 7));
  v128.store(out, f64x2.add(v128.load(out), f64x2.add(f64x2.promote_low_f32x4(halves), promoteHigh(halves))));
}

/** out_n += Σ_m x_m·B_mn, for `count` columns in a row. Two at a time share the loads of x. */
function project(x: usize, columns: usize, count: usize, out: usize): void {
  for (let n: usize = 0; n < count; n += 2, out += 32, columns += BLOCK) {
    let re0 = f32x4.splat(0);
    let im0 = re0;
    let re1 = re0;
    let im1 = re0;
    const paired = n + 1 < count;
    for (let at = x; at < x + BLOCK; at += 32, columns += 32) {
      const xRe = v128.load(at);
      const xIm = v128.load(at, 16);
      let bRe = v128.load(columns);
      let bIm = v128.load(columns, 16);
      re0 = f32x4.add(re0, productRe(xRe, xIm, bRe, bIm));
      im0 = f32x4.add(im0, productIm(xRe, xIm, bRe, bIm));
      if (!paired) continue;
      bRe = v128.load(columns, BLOCK);
      bIm = v128.load(columns, BLOCK + 16);
      re1 = f32x4.add(re1, productRe(xRe, xIm, bRe, bIm));
      im1 = f32x4.add(im1, productIm(xRe, xIm, bRe, bIm));
    }
    addLanes(out, re0, im0);
    if (paired) addLanes(out + 16, re1, im1);
  }
}

/** out_m += Σ_n B_mn·v_n, for `count` columns in a row. Two at a time share the stores. */
function mix(columns: usize, count: usize, v: usize, out: usize): void {
  for (let n: usize = 0; n < count; n += 2, columns += BLOCK, v += 32) {
    const paired = n + 1 < count;
    const re0 = splat(v);
    const im0 = splat(v + 8);
    const re1 = splat(v + 16);
    const im1 = splat(v + 24);
    for (let at = out; at < out + BLOCK; at += 32, columns += 32) {
      let bRe = v128.load(columns);
      let bIm = v128.load(columns, 16);
      let re = f32x4.add(v128.load(at), productRe(re0, im0, bRe, bIm));
      let im = f32x4.add(v128.load(at, 16), productIm(re0, im0, bRe, bIm));
      if (paired) {
        bRe = v128.load(columns, BLOCK);
        bIm = v128.load(columns, BLOCK + 16);
        re = f32x4.add(re, productRe(re1, im1, bRe, bIm));
        im = f32x4.add(im, productIm(re1, im1, bRe, bIm));
      }
      v128.store(at, re);
      v128.store(at, im, 16);
    }
  }
}

let H: usize = 0;
let G: usize = 0;
let antennas: usize = 0;
let receivers: usize = 0;
let blocks: usize = 0;

/** Says where H and Gᵀ lie, with the columns of each and their blocks. */
export function setCascade(h: usize, hColumns: usize, g: usize, gColumns: usize, blockCount: usize): void {
  H = h;
  antennas = hColumns;
  G = g;
  receivers = gColumns;
  blocks = blockCount;
}

/** out += G·diag(φ)·H. */
export function cascade(picks: usize, count: usize, phi: usize, out: usize): void {
  for (let b: usize = 0; b < blocks; b++) {
    for (let r: usize = 0; r < count; r++) {
      times(phi + b * BLOCK, G + b * receivers * BLOCK + picked(picks, r), FIRST, false);
      project(FIRST, H + b * antennas * BLOCK, antennas, out + 16 * r * antennas);
    }
  }
}

/** out_m += Σ_rn G_rm·H_mn·X_rn. */
export function cascadeTranspose(picks: usize, count: usize, x: usize, out: usize): void {
  for (let b: usize = 0; b < blocks; b++) {
    for (let r: usize = 0; r < count; r++) {
      memory.fill(FIRST, 0, BLOCK);
      mix(H + b * antennas * BLOCK, antennas, x + 16 * r * antennas, FIRST);
      times(FIRST, G + b * receivers * BLOCK + picked(picks, r), out + b * BLOCK, true);
    }
  }
}

/** out += G·diag(φ)·H·v. */
export function cascadeBeam(picks: usize, count: usize, phi: usize, v: usize, out: usize): void {
  for (let b: usize = 0; b < blocks; b++) {
    memory.fill(FIRST, 0, BLOCK);
    mix(H + b * antennas * BLOCK, antennas, v, FIRST);
    times(FIRST, phi + b * BLOCK, FIRST, false);
    for (let r: usize = 0; r < count; r++)
      project(FIRST, G + b * receivers * BLOCK + picked(picks, r), 1, out + 16 * r);
  }
}

/** byRow += (Gᵀ·x)∘(H·v), and byColumn += xᵀ·G·diag(φ)·H. */
export function cascadeBeamTranspose(
  picks: usize,
  count: usize,
  phi: usize,
  v: usize,
  x: usize,
  byRow: usize,
  byColumn: usize,
): void {
  for (let b: usize = 0; b < blocks; b++) {
    memory.fill(FIRST, 0, 2 * BLOCK);
    mix(H + b * antennas * BLOCK, antennas, v, FIRST);
    for (let r: usize = 0; r < count; r++) mix(G + b * receivers * BLOCK + picked(picks, r), 1, x + 16 * r, SECOND);
    times(FIRST, SECOND, byRow + b * BLOCK, true);
    times(SECOND, phi + b * BLOCK, SECOND, false);
    project(SECOND, H + b * antennas * BLOCK, antennas, byColumn);
  }
}
