// Restates propagation/walls.ts. With its ends a and b from a wall's plane on either side, a path crosses that plane
// inside a border g where b·g(antenna) + a·g(cell) > 0.
import { AMPLITUDES } from "../memory";
import { SHADED, WAY_X } from "./memory";
import { affine, cells, centreY, centreZ, reachY, reachZ } from "./shape";

// A wall is f64: its amplitude, the clearance and how many borders it has; and from byte 32 on, its plane and those
// borders, each as a constant and three slopes.
const WALL_BYTES: usize = 192;

// Where an edge lies, for two points: the patch is outside it for both, inside it for both, or neither.
const OUTSIDE = 1;
const INSIDE = 2;

let walls: usize = 0;
let wallCount: usize = 0;

/** The walls whose shadows may cross the patches that follow. */
export function setWalls(first: usize, count: usize): void {
  walls = first;
  wallCount = count;
}

export function hasWalls(): bool {
  return wallCount > 0;
}

/** Multiplies AMPLITUDES by what the walls let through. Spoils WAY_X. */
export function applyWalls(point: usize, stride: usize): void {
  for (let k: usize = 0, wall = walls; k < wallCount; k++, wall += WALL_BYTES) {
    if (!findShadow(wall, point, stride)) continue;
    const through = f32x4.splat(<f32>load<f64>(wall));
    for (let at: usize = 0, end = cells * 16; at < end; at += 16) {
      const amplitude = v128.load(at, AMPLITUDES);
      v128.store(at, v128.bitselect(f32x4.mul(amplitude, through), amplitude, v128.load(at, SHADED)), AMPLITUDES);
    }
  }
}

// Fills SHADED, or returns false where nothing is.
function findShadow(wall: usize, point: usize, stride: usize): bool {
  let crossing = 0;
  const edges = <usize>load<f64>(wall, 16) + 1;
  for (let k: usize = 0; k < edges; k++) {
    const lies = edgeOf(wall, k, point, stride, 0) & edgeOf(wall, k, point + 16, stride, 0);
    if (lies == OUTSIDE) return false;
    if (lies != INSIDE) crossing |= 1 << (<i32>k);
  }
  const all = i32x4.splat(-1);
  for (let at: usize = 0, end = cells * 16; at < end; at += 16) v128.store(at, all, SHADED);
  for (let k: usize = 0; k < edges; k++) {
    if (!(crossing & (1 << (<i32>k)))) continue;
    edgeOf(wall, k, point, stride, WAY_X);
    edgeOf(wall, k, point + 16, stride, WAY_X + 16);
    const zero = f64x2.splat(0);
    for (let at: usize = 0, end = cells * 16; at < end; at += 16) {
      const inside = v128.shuffle<i32>(
        f64x2.lt(zero, v128.load(2 * at, WAY_X)),
        f64x2.lt(zero, v128.load(2 * at, WAY_X + 16)),
        0,
        2,
        4,
        6,
      );
      v128.store(at, v128.and(inside, v128.load(at, SHADED)), SHADED);
    }
  }
  return true;
}

function entry(plane: usize, index: usize): v128 {
  return v128.load64_splat(plane + 8 * index);
}

function valueAt(plane: usize, point: usize, stride: usize): v128 {
  const across = f64x2.add(
    f64x2.mul(entry(plane, 2), v128.load(point + stride)),
    f64x2.mul(entry(plane, 3), v128.load(point + 2 * stride)),
  );
  return f64x2.add(f64x2.add(entry(plane, 0), f64x2.mul(entry(plane, 1), v128.load(point))), across);
}

// Edge 0 is the wall's plane, and the others are its borders. Its values at the cells go to `out`, unless that is 0.
function edgeOf(wall: usize, edge: usize, point: usize, stride: usize, out: usize): i32 {
  const plane = wall + 32;
  const border = plane + 32 * edge;
  const clearance = entry(wall, 1);
  const side = valueAt(plane, point, stride);
  const depth = f64x2.abs(side);
  // Times the cell's value of the plane, this is b; or 0 for an antenna within the clearance.
  const beyond = v128.and(f64x2.div(f64x2.neg(side), depth), f64x2.lt(clearance, depth));
  const ofPlane = edge ? f64x2.mul(beyond, valueAt(border, point, stride)) : beyond;
  const ofBorder = edge ? depth : f64x2.splat(0);
  let a = blend(plane, ofPlane, border, ofBorder, 0);
  if (!edge) a = f64x2.sub(a, clearance);
  const b = blend(plane, ofPlane, border, ofBorder, 2);
  const c = blend(plane, ofPlane, border, ofBorder, 3);
  if (out) affine(out, a, b, c);
  const middle = f64x2.add(a, f64x2.add(f64x2.mul(b, f64x2.splat(centreY)), f64x2.mul(c, f64x2.splat(centreZ))));
  const reach = f64x2.add(f64x2.mul(f64x2.abs(b), f64x2.splat(reachY)), f64x2.mul(f64x2.abs(c), f64x2.splat(reachZ)));
  if (i64x2.all_true(f64x2.lt(reach, middle))) return INSIDE;
  return i64x2.all_true(f64x2.le(middle, f64x2.neg(reach))) ? OUTSIDE : 0;
}

function blend(plane: usize, ofPlane: v128, border: usize, ofBorder: v128, index: usize): v128 {
  return f64x2.add(f64x2.mul(ofPlane, entry(plane, index)), f64x2.mul(ofBorder, entry(border, index)));
}
