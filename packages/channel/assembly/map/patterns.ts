// Restates the patterns of antennas/patterns/. The caller gives any other as a factor for each term.
import { AMPLITUDES, BASES, demote, multiplyAdd } from "../memory";
import { applyExponentials, applyPower } from "../power";
import { findAngles } from "./angles";
import { AXES, narrow } from "./grid";
import { AZIMUTHS, WAY_X, WAY_Y, WAY_Z, ZENITHS } from "./memory";
import { affine, cells } from "./shape";
import { readTable, tableAxis } from "./table";

const NONE = 0;
const HORN = 1;
const DIPOLE = 2;
const TR38901 = 3;
const TABLE = 4;

let pattern: i32 = NONE;
let hornExponent: f32 = 0;
let hornReference: f64 = 0;

export function setPattern(kind: i32, exponent: f32): void {
  pattern = kind;
  hornExponent = exponent;
}

export function hasPattern(): bool {
  return pattern != NONE;
}

/** A horn's amplitude is then a share of that at this tan²ψ. Far down its skirt, f32 would otherwise lose digits and range. */
export function setHornReference(squaredTangent: f64): void {
  hornReference = squaredTangent;
}

// Sets `scale` times the way to each cell, for the two points at `half`. In f64, it keeps its digits at poles and edges.
function findWays(point: usize, stride: usize, scale: v128, half: usize): void {
  point += half;
  for (let k: usize = 0; k < 3; k++) {
    const signedAxis = pattern == TABLE ? tableAxis(k) : <i32>k + 1;
    const axis = point + (AXES + 3 * <usize>(abs(signedAxis) - 1)) * stride;
    const factor = signedAxis < 0 ? f64x2.neg(scale) : scale;
    const x = f64x2.mul(v128.load(axis), factor);
    const y = f64x2.mul(v128.load(axis + stride), factor);
    const z = f64x2.mul(v128.load(axis + 2 * stride), factor);
    const along = f64x2.add(f64x2.mul(y, v128.load(point + stride)), f64x2.mul(z, v128.load(point + 2 * stride)));
    affine(WAY_X + k * (WAY_Y - WAY_X) + half, f64x2.neg(f64x2.add(f64x2.mul(x, v128.load(point)), along)), y, z);
  }
}

/** Multiplies AMPLITUDES by the pattern. `low` and `high` are the inverse distances of the four points. */
export function applyPattern(point: usize, stride: usize, low: v128, high: v128): void {
  if (pattern == NONE) return;
  findWays(point, stride, low, 0);
  findWays(point, stride, high, 16);
  if (pattern == HORN) applyHorn();
  else if (pattern == DIPOLE) applyDipole();
  else {
    findAngles();
    if (pattern == TR38901) readSector();
    else if (pattern == TABLE) readTable();
    applyExponentials(4 * cells);
  }
}

export function applyFactors(factors: usize): void {
  for (let at: usize = 0; at < 16 * cells; at += 16)
    v128.store(at, f32x4.mul(v128.load(at, AMPLITUDES), v128.load(factors + at)), AMPLITUDES);
}

function squares(a: v128, b: v128): v128 {
  return multiplyAdd(a, a, f32x4.mul(b, b));
}

// (tan²ψ − reference)·x² for two points.
function pastReference(at: usize, reference: v128): v128 {
  const x = v128.load(at, WAY_X);
  const y = v128.load(at, WAY_Y);
  const z = v128.load(at, WAY_Z);
  return f64x2.sub(f64x2.add(f64x2.mul(y, y), f64x2.mul(z, z)), f64x2.mul(f64x2.mul(x, x), reference));
}

// cosⁿ ψ as (1 + tan²ψ)^(−n/2), and 0 from 90° on, to rounding.
function applyHorn(): void {
  const edge = f32x4.splat(1e-14);
  const reference = f64x2.splat(hornReference);
  for (let at: usize = 0, end = cells * 16; at < end; at += 16) {
    const x = narrow(WAY_X + 2 * at);
    const isLit = f32x4.lt(edge, x);
    const past = demote(pastReference(2 * at, reference), pastReference(2 * at + 16, reference));
    v128.store(at, v128.and(f32x4.div(past, f32x4.mul(x, x)), isLit), BASES);
    v128.store(at, v128.and(v128.load(at, AMPLITUDES), isLit), AMPLITUDES);
  }
  applyPower(4 * cells, <f32>(1 / (1 + hornReference)), -hornExponent / 2);
}

function applyDipole(): void {
  for (let at: usize = 0, end = cells * 16; at < end; at += 16) {
    const across = squares(narrow(WAY_X + 2 * at), narrow(WAY_Y + 2 * at));
    const z = narrow(WAY_Z + 2 * at);
    const sine = f32x4.sqrt(f32x4.div(across, multiplyAdd(z, z, across)));
    v128.store(at, f32x4.mul(v128.load(at, AMPLITUDES), sine), AMPLITUDES);
  }
}

// BASES ← log₂ of the amplitude of 3GPP TR 38.901's element.
function readSector(): void {
  const level = f64x2.splat(Math.PI / 2);
  const perDecibel = -Math.LN10 / Math.LN2 / 20;
  const slope = f32x4.splat(<f32>(12 * perDecibel * (180 / 65 / Math.PI) * (180 / 65 / Math.PI)));
  const floor = f32x4.splat(<f32>(30 * perDecibel));
  for (let at: usize = 0, end = cells * 16; at < end; at += 16) {
    const tilt = demote(
      f64x2.sub(v128.load(2 * at, ZENITHS), level),
      f64x2.sub(v128.load(2 * at, ZENITHS + 16), level),
    );
    v128.store(at, f32x4.pmax(f32x4.mul(squares(tilt, narrow(AZIMUTHS + 2 * at)), slope), floor), BASES);
  }
}
