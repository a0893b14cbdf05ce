import type { Pose, Vec3 } from "@xlirs/geometry";
import { dot, norm, scale, subtract } from "@xlirs/geometry/vector";
import type { Block } from "./blocks.js";

/** The coordinates of a grid along the world's x, y and z. Its points have z fastest. */
export type Coordinates = readonly Float64Array[];

/** A box of a grid whose coordinates ascend. */
export interface Tile {
  readonly coordinates: Coordinates;
  /** The index of its first coordinate along each axis of the whole grid. */
  readonly starts: readonly number[];
  readonly sides: readonly number[];
  readonly count: number;
  readonly centre: Vec3;
  /** Half its length along each axis, and half its diagonal. */
  readonly half: Vec3;
  readonly radius: number;
}

export function tileOf(coordinates: Coordinates, starts: readonly number[] = [0, 0, 0]): Tile {
  const [x, y, z] = coordinates;
  const half: Vec3 = [halfOf(x), halfOf(y), halfOf(z)];
  return {
    coordinates,
    starts,
    sides: [x.length, y.length, z.length],
    count: x.length * y.length * z.length,
    centre: [x[0] + half[0], y[0] + half[1], z[0] + half[2]],
    half,
    radius: Math.sqrt(half[0] ** 2 + half[1] ** 2 + half[2] ** 2),
  };
}

function halfOf(values: Float64Array): number {
  return (values[values.length - 1] - values[0]) / 2;
}

/** Two tiles with half the points each: by default across the longest side. */
export function halvesOf({ coordinates, starts, half }: Tile, axis = half.indexOf(Math.max(...half))): Tile[] {
  const middle = coordinates[axis].length >> 1;
  const part = (from: number, to?: number): Tile =>
    tileOf(
      coordinates.map((values, a) => (a === axis ? values.subarray(from, to) : values)),
      starts.map((start, a) => (a === axis ? start + from : start)),
    );
  return [part(0, middle), part(middle)];
}

/** Calls `visit` for each point of a tile in turn, with its index in a grid of these `sides` that the tile is part of. */
export function forEachPoint(
  { coordinates: [x, y, z], starts }: Tile,
  sides: readonly number[],
  visit: (point: number, index: number) => void,
): void {
  for (let i = 0, point = 0; i < x.length; i++) {
    for (let j = 0; j < y.length; j++) {
      const first = ((starts[0] + i) * sides[1] + starts[1] + j) * sides[2] + starts[2];
      for (let k = 0; k < z.length; k++) visit(point++, first + k);
    }
  }
}

export function pointOf([x, y, z]: readonly ArrayLike<number>[], index: number): Vec3 {
  const line = Math.floor(index / z.length);
  return [x[Math.floor(line / y.length)], y[line % y.length], z[index % z.length]];
}

/** How far a tile reaches from its centre along a direction. */
export function reachOf({ half }: Tile, direction: Vec3): number {
  return half[0] * Math.abs(direction[0]) + half[1] * Math.abs(direction[1]) + half[2] * Math.abs(direction[2]);
}

/** The least and the greatest height of a tile over a surface. */
export function heightsOf(tile: Tile, { normal }: Pose): [least: number, most: number] {
  const [middle, reach] = [dot(tile.centre, normal), reachOf(tile, normal)];
  return [middle - reach, middle + reach];
}

/** The gap along one axis of the world between a tile, which is measured from the surface's centre, and a block. */
export function gapAlong(axis: number, { centre, half }: Tile, block: Block, { right, up }: Pose): number {
  const reach = block.reachY * Math.abs(right[axis]) + block.reachZ * Math.abs(up[axis]);
  return Math.abs(centre[axis] - block.y * right[axis] - block.z * up[axis]) - reach - half[axis];
}

/** At most the least distance between the two: the greater of the gaps between their boxes in either frame. */
export function gapBetween(tile: Tile, block: Block, pose: Pose): number {
  const inWorld = squaredGap(
    gapAlong(0, tile, block, pose),
    gapAlong(1, tile, block, pose),
    gapAlong(2, tile, block, pose),
  );
  const onSurface = squaredGap(
    gapFrom(tile, pose.normal, 0),
    gapFrom(tile, pose.right, block.y) - block.reachY,
    gapFrom(tile, pose.up, block.z) - block.reachZ,
  );
  return Math.sqrt(Math.max(inWorld, onSurface));
}

/**
 * At most the least distance from a tile to the line through `point` along a unit `direction`. `reach` gives how far the
 * point may move along any vector.
 */
export function gapAcross(tile: Tile, point: Vec3, direction: Vec3, reach?: (vector: Vec3) => number): number {
  const way = subtract(tile.centre, point);
  const across = subtract(way, scale(direction, dot(way, direction)));
  const distance = norm(across);
  return distance > 0 ? Math.max(0, distance - (reachOf(tile, across) + (reach?.(across) ?? 0)) / distance) : 0;
}

function gapFrom(tile: Tile, direction: Vec3, value: number): number {
  const { centre } = tile;
  return (
    Math.abs(centre[0] * direction[0] + centre[1] * direction[1] + centre[2] * direction[2] - value) -
    reachOf(tile, direction)
  );
}

function squaredGap(x: number, y: number, z: number): number {
  return Math.max(0, x) ** 2 + Math.max(0, y) ** 2 + Math.max(0, z) ** 2;
}
