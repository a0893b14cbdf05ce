import type { Station } from "../../scene/scene.js";
import { PLANES, type MapKernel } from "../kernel/simd-map.js";
import type { Block } from "./blocks.js";
import { MAX_POINTS } from "./plan.js";
import type { Coordinates } from "./tiles.js";

/** Points in the kernel's memory, with the field summed at them so far. */
export interface Grid {
  readonly address: number;
  readonly count: number;
  readonly sides: readonly number[];
  /** Where the coordinates along each axis are. */
  readonly axes: readonly number[];
}

// The Chebyshev points of the first kind on −1..1, and their barycentric weights.
const rules: { points: Float64Array; weights: Float64Array }[] = [];

function ruleOf(count: number): (typeof rules)[number] {
  if (rules[count]) return rules[count];
  const angles = Float64Array.from({ length: count }, (_, i) => (Math.PI * (i + 0.5)) / count);
  return (rules[count] = {
    points: angles.map((angle) => -Math.cos(angle)),
    weights: angles.map((angle, i) => (i & 1 ? -1 : 1) * Math.sin(angle)),
  });
}

function gridBytes(count: number): number {
  return 64 + PLANES.all * (8 * count + 96);
}

/**
 * The most that the kernel's stack can hold: a piece of the map and one of its halves; grids of nodes within each other,
 * which come to under three times that half; 64 factors for each point of one; and a table with its axes.
 */
export function kernelBytes({ pattern }: Station): number {
  const table = typeof pattern === "object" ? 8 * (pattern.zeniths.length + 2) * (pattern.azimuths.length + 3) : 0;
  return 7 * gridBytes(MAX_POINTS) + table;
}

function lay(kernel: MapKernel, axes: number[], sides: number[], y: number, z: number, softening: number): Grid {
  const count = sides[0] * sides[1] * sides[2];
  const address = kernel.take(gridBytes(count));
  kernel.wasm.layGrid(address, axes[0], sides[0], axes[1], sides[1], axes[2], sides[2], y, z, softening);
  return { address, count, sides, axes };
}

/** A grid of a map's own points, with the carrier of the surface's centre. */
export function pointGrid(kernel: MapKernel, coordinates: Coordinates, softening: number): Grid {
  return lay(
    kernel,
    coordinates.map((values) => kernel.put(values)),
    coordinates.map(({ length }) => length),
    0,
    0,
    softening,
  );
}

/** Chebyshev nodes across a box, with a block's carrier. An axis with as many nodes as `target` has keeps its coordinates. */
export function nodeGrid(
  kernel: MapKernel,
  target: Grid,
  sides: number[],
  centre: ArrayLike<number>,
  half: ArrayLike<number>,
  block: Block,
): Grid {
  const axes = sides.map((count, axis) => {
    if (count === target.sides[axis]) return target.axes[axis];
    const address = kernel.take(8 * count);
    const { points } = ruleOf(count);
    for (let i = 0; i < count; i++) kernel.f64[address / 8 + i] = centre[axis] + half[axis] * points[i];
    return address;
  });
  return lay(kernel, axes, sides, block.y, block.z, 0);
}

/** Interpolates a block's field from its nodes to the target's points, and adds `gain` times that. `size` scales it to f32's range. */
export function addInterpolated(
  kernel: MapKernel,
  nodes: Grid,
  target: Grid,
  block: Block,
  gain: number,
  size: number,
): void {
  const { wasm, top } = kernel;
  let field = kernel.take(8 * nodes.count);
  wasm.takeField(nodes.address, nodes.count, 1 / size, field);
  // The real and imaginary parts count as one more axis, before x.
  let before = 2 * nodes.count;
  let after = 1;
  for (let axis = 2; axis >= 0; after *= target.sides[axis--]) {
    const from = nodes.sides[axis];
    const to = target.sides[axis];
    before /= from;
    if (from === to) continue;
    const matrix = kernel.take(4 * from * (to + 1));
    const output = kernel.take(4 * (before * to * after + 3 * (after > 1 ? after : to)));
    wasm.lagrange(nodes.axes[axis], kernel.put(ruleOf(from).weights), from, target.axes[axis], (to + 1) & ~1, matrix);
    wasm.interpolate(field, before, from, to, after, matrix, output);
    field = output;
  }
  wasm.addField(target.address, field, field + 4 * target.count, block.y, block.z, gain * size);
  kernel.top = top;
}
