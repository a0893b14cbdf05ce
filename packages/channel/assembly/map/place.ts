// Puts the user's antenna at each point of a grid. It restates antennas/pose.ts.
import { AXES, DISTANCE, planeOf, pointCount, RE, setHeader, SOFT_DISTANCE, strideOf, X } from "./grid";

// A placement is these f64 vectors of the surface's frame.
const WORLD: usize = 0; // the world's x, y and z
const AIM: usize = 72;
const UP: usize = 96;
const TURNING_OFFSET: usize = 120; // from the point to the antenna, in the antenna's own frame
const FIXED_AXES: usize = 144; // the antenna's x, y and z where it does not aim

// Nearer than this sine to `up`, a boresight has no frame here. The point's field is then NaN.
const LEAST_SINE: f64 = 1e-6;

let placement: usize = 0;
let hasAxes: bool = false;
let aims: bool = false;

export function setPlacement(vectors: usize, needsAxes: bool, isAimed: bool): void {
  placement = vectors;
  hasAxes = needsAxes;
  aims = isAimed;
}

function given(vector: usize, component: usize): f64 {
  return load<f64>(placement + vector + 8 * component);
}

/** Starts an empty grid from f64 world coordinates about the surface's centre, with z fastest. */
export function layGrid(
  grid: usize,
  xs: usize,
  nx: usize,
  ys: usize,
  ny: usize,
  zs: usize,
  nz: usize,
  y: f64,
  z: f64,
  softening: f64,
): void {
  setHeader(grid, nx * ny * nz, y, z);
  for (let component: usize = 0; component < 3; component++) layComponent(grid, component, xs, nx, ys, ny, zs, nz);
  const stride = strideOf(grid);
  const first = planeOf(grid, X);
  const end = first + 8 * pointCount(grid);
  if (aims) for (let at = first; at < end; at += 16) aim(at, stride);
  else if (hasAxes)
    for (let k: usize = 0; k < 9; k++) fill(planeOf(grid, AXES + k), pointCount(grid), given(FIXED_AXES, k));
  for (let at = first; at < end; at += 16) {
    const squares = squaredLength(
      v128.load(at),
      f64x2.sub(v128.load(at + stride), f64x2.splat(y)),
      f64x2.sub(v128.load(at + 2 * stride), f64x2.splat(z)),
    );
    const distance = f64x2.sqrt(squares);
    v128.store(at + DISTANCE * stride, distance);
    v128.store(
      at + SOFT_DISTANCE * stride,
      softening > 0 ? f64x2.sqrt(f64x2.add(squares, f64x2.splat(softening * softening))) : distance,
    );
  }
  memory.fill(planeOf(grid, RE), 0, 2 * stride);
}

function layComponent(
  grid: usize,
  component: usize,
  xs: usize,
  nx: usize,
  ys: usize,
  ny: usize,
  zs: usize,
  nz: usize,
): void {
  let at = planeOf(grid, component);
  const alongZ = given(WORLD + 48, component);
  const alongY = given(WORLD + 24, component);
  let value: f64 = 0;
  for (let i: usize = 0; i < nx; i++) {
    const plane = load<f64>(xs + 8 * i) * given(WORLD, component);
    for (let j: usize = 0; j < ny; j++) {
      const line = plane + load<f64>(ys + 8 * j) * alongY;
      for (let k: usize = 0; k < nz; k++, at += 8) store<f64>(at, (value = line + load<f64>(zs + 8 * k) * alongZ));
    }
  }
  fill(at, 3, value);
}

function fill(at: usize, count: usize, value: f64): void {
  for (let k: usize = 0; k < count; k++) store<f64>(at + 8 * k, value);
}

export function squaredLength(x: v128, y: v128, z: v128): v128 {
  return f64x2.add(f64x2.add(f64x2.mul(x, x), f64x2.mul(y, y)), f64x2.mul(z, z));
}

function splat(vector: usize, component: usize): v128 {
  return f64x2.splat(given(vector, component));
}

function crossTerm(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.sub(f64x2.mul(a, b), f64x2.mul(c, d));
}

// Stores a vector as a unit one in three planes; as NaN where it is no longer than `least`.
function storeUnit(at: usize, stride: usize, x: v128, y: v128, z: v128, least: f64): void {
  const length = f64x2.sqrt(squaredLength(x, y, z));
  const scale = v128.or(f64x2.div(f64x2.splat(1), length), f64x2.le(length, f64x2.splat(least)));
  v128.store(at, f64x2.mul(x, scale));
  v128.store(at + stride, f64x2.mul(y, scale));
  v128.store(at + 2 * stride, f64x2.mul(z, scale));
}

// x aims, y = up × x, and z = x × y, for two points.
function aim(point: usize, stride: usize): void {
  const x = point + AXES * stride;
  const y = x + 3 * stride;
  const z = y + 3 * stride;
  storeUnit(
    x,
    stride,
    f64x2.sub(splat(AIM, 0), v128.load(point)),
    f64x2.sub(splat(AIM, 1), v128.load(point + stride)),
    f64x2.sub(splat(AIM, 2), v128.load(point + 2 * stride)),
    1e-8,
  );
  const x0 = v128.load(x);
  const x1 = v128.load(x + stride);
  const x2 = v128.load(x + 2 * stride);
  storeUnit(
    y,
    stride,
    crossTerm(splat(UP, 1), x2, splat(UP, 2), x1),
    crossTerm(splat(UP, 2), x0, splat(UP, 0), x2),
    crossTerm(splat(UP, 0), x1, splat(UP, 1), x0),
    LEAST_SINE,
  );
  v128.store(z, crossTerm(x1, v128.load(y + 2 * stride), x2, v128.load(y + stride)));
  v128.store(z + stride, crossTerm(x2, v128.load(y), x0, v128.load(y + 2 * stride)));
  v128.store(z + 2 * stride, crossTerm(x0, v128.load(y + stride), x1, v128.load(y)));
  for (let at: usize = 0; at < 3 * stride; at += stride) {
    const sideways = f64x2.mul(v128.load(y + at), splat(TURNING_OFFSET, 1));
    const offset = f64x2.add(sideways, f64x2.mul(v128.load(z + at), splat(TURNING_OFFSET, 2)));
    v128.store(point + at, f64x2.add(v128.load(point + at), offset));
  }
}
