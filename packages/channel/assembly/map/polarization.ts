// Restates antennas/polarization.ts and `portCouplings`. The ports' vectors p_y and p_z span the same plane as θ̂ and φ̂, and
// θ̂ is against the part of the antenna's z that lies in it. So (θ̂·p_y, θ̂·p_z) is the unit vector along −(z·p_y, z·p_z).
// That is found in f64, which keeps the digits of a nearly crossed polarisation, and those near a pole.
import { multiplyAdd } from "../memory";
import { AXES } from "./grid";
import { COUPLINGS, MIXED_WEIGHTS, POLE_COUPLINGS, SECOND_WEIGHTS, WEIGHTS } from "./memory";
import { cells, centreY, centreZ, columns, pitchY, pitchZ, reachY, reachZ, rows } from "./shape";

let slantCos: f64 = 1;
let slantSin: f64 = 0;

/** The antenna's vector is cos·θ̂ + sin·φ̂. The caller folds a circular one into the weights. */
export function setSlant(cos: f64, sin: f64): void {
  slantCos = cos;
  slantSin = sin;
}

/** MIXED_WEIGHTS ← (e·p_y)·WEIGHTS + (e·p_z)·SECOND_WEIGHTS. `low` and `high` are the inverse distances of the four points. */
export function mixPorts(point: usize, stride: usize, low: v128, high: v128): void {
  project(point, stride, low, false, COUPLINGS);
  project(point + 16, stride, high, false, COUPLINGS + 8);
  const pole = f32x4.splat(1e-24);
  if (!v128.any_true(f32x4.le(mix(), pole))) return;
  project(point, stride, low, true, POLE_COUPLINGS);
  project(point + 16, stride, high, true, POLE_COUPLINGS + 8);
  for (let at: usize = 0; at < cells * 32; at += 32) {
    const isPole = f32x4.le(squaredLength(at), pole);
    for (let port = at; port < at + 32; port += 16)
      v128.store(port, v128.bitselect(v128.load(port, POLE_COUPLINGS), v128.load(port, COUPLINGS), isPole), COUPLINGS);
  }
  mix();
}

function dot(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.add(f64x2.mul(a, b), f64x2.mul(c, d));
}

// The slant turns the plane of the ports. These are a vector's components after that.
function turnedY(y: v128, z: v128): v128 {
  return dot(y, f64x2.splat(slantCos), z, f64x2.splat(slantSin));
}

function turnedZ(y: v128, z: v128): v128 {
  return dot(y, f64x2.splat(-slantSin), z, f64x2.splat(slantCos));
}

// Writes a multiple of −(v·p_y, v·p_z) at each cell for two points. v is the antenna's z; on a pole, where φ counts as 0, it
// is ∓x. With the way a from the cell to the antenna, v·p_t = v_t − a_t·(v·a + |a|·v_x)/(|a|·(|a| + a_x)).
function project(point: usize, stride: usize, scale: v128, isPole: bool, out: usize): void {
  const z = point + (AXES + 6) * stride;
  const axis = isPole ? point + AXES * stride : z;
  const sign = isPole ? v128.and(v128.load(z), f64x2.splat(-0.0)) : f64x2.splat(0);
  const vx = v128.xor(v128.load(axis), sign);
  const ownY = v128.xor(v128.load(axis + stride), sign);
  const ownZ = v128.xor(v128.load(axis + 2 * stride), sign);
  const vy = turnedY(ownY, ownZ);
  const vz = turnedZ(ownY, ownZ);
  const ax = f64x2.mul(v128.load(point), scale);
  const firstZ = f64x2.mul(f64x2.sub(v128.load(point + 2 * stride), f64x2.splat(centreZ - reachZ)), scale);
  const stepY = f64x2.mul(scale, f64x2.splat(-pitchZ * slantSin));
  const stepZ = f64x2.mul(scale, f64x2.splat(-pitchZ * slantCos));
  for (let i: usize = 0; i < rows; i++) {
    const row = f64x2.mul(f64x2.sub(v128.load(point + stride), f64x2.splat(centreY - reachY + <f64>i * pitchY)), scale);
    let ay = turnedY(row, firstZ);
    let az = turnedZ(row, firstZ);
    for (const end = out + columns * 32; out < end; out += 32) {
      const length = f64x2.sqrt(f64x2.add(f64x2.mul(ax, ax), dot(ay, ay, az, az)));
      const sum = f64x2.add(length, ax);
      const multiple = f64x2.mul(length, sum);
      const along = f64x2.add(dot(vy, ay, vz, az), f64x2.mul(vx, sum));
      v128.store64_lane(out, f32x4.demote_f64x2_zero(f64x2.sub(f64x2.mul(ay, along), f64x2.mul(vy, multiple))), 0);
      v128.store64_lane(out, f32x4.demote_f64x2_zero(f64x2.sub(f64x2.mul(az, along), f64x2.mul(vz, multiple))), 0, 16);
      ay = f64x2.add(ay, stepY);
      az = f64x2.add(az, stepZ);
    }
  }
}

function squaredLength(at: usize): v128 {
  const y = v128.load(at, COUPLINGS);
  const z = v128.load(at, COUPLINGS + 16);
  return multiplyAdd(y, y, f32x4.mul(z, z));
}

// Mixes the weights by the unit vectors along COUPLINGS, and returns the least squared length among those.
function mix(): v128 {
  const one = f32x4.splat(1);
  let least = one;
  for (let at: usize = 0, end = cells * 32; at < end; at += 32) {
    const squares = squaredLength(at);
    least = f32x4.pmin(least, squares);
    const scale = f32x4.div(one, f32x4.sqrt(squares));
    const y = f32x4.mul(v128.load(at, COUPLINGS), scale);
    const z = f32x4.mul(v128.load(at, COUPLINGS + 16), scale);
    v128.store(at, mixed(at, y, z), MIXED_WEIGHTS);
    v128.store(at, mixed(at + 16, y, z), MIXED_WEIGHTS + 16);
  }
  return least;
}

function mixed(at: usize, y: v128, z: v128): v128 {
  return multiplyAdd(y, v128.load(at, WEIGHTS), f32x4.mul(z, v128.load(at, SECOND_WEIGHTS)));
}
