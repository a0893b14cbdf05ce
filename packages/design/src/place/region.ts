import type { Vec3 } from "@xlirs/geometry";
import { ArgumentError, requireFinite } from "@xlirs/geometry/checks";

/** An axis-aligned box of the world's frame, in metres. An axis whose ends are equal is fixed. */
export type Region = Readonly<Record<"x" | "y" | "z", readonly [from: number, to: number]>>;

/** A checked {@link Region} by its corners. */
export interface Box {
  readonly low: Vec3;
  readonly high: Vec3;
  /** The axes along which it has a length. */
  readonly free: readonly number[];
  readonly diagonal: number;
}

/** A point with the objective's value there. */
export interface Spot {
  readonly position: Vec3;
  readonly value: number;
}

/** Where the value is at most `floor`, it may return any number that is, and so stop early. */
export type Objective = (position: Vec3, floor?: number) => number;

export function vector(component: (axis: number) => number): Vec3 {
  return [component(0), component(1), component(2)];
}

export function boxOf(region: Region): Box {
  const ends = (["x", "y", "z"] as const).map((axis) => {
    if (region[axis]?.length !== 2) throw new ArgumentError(`region.${axis} must be two numbers: from and to`);
    return region[axis].map((end) => requireFinite(`region.${axis}`, end));
  });
  const [low, high] = [vector((k) => Math.min(...ends[k])), vector((k) => Math.max(...ends[k]))];
  const lengths = vector((k) => high[k] - low[k]);
  return { low, high, free: [0, 1, 2].filter((k) => lengths[k] > 0), diagonal: Math.hypot(...lengths) };
}

/** The point of the box nearest to `from` + `step`·`direction`. */
export function stepWithin({ low, high }: Box, from: Vec3, direction: Vec3, step: number): Vec3 {
  return vector((k) => Math.min(high[k], Math.max(low[k], from[k] + step * direction[k])));
}

/** The point of the box nearest to `point`. */
export function nearestIn(box: Box, point: Vec3): Vec3 {
  return stepWithin(box, point, point, 0);
}

/** The spots from the highest value down. */
export function bestFirst(spots: readonly Spot[]): Spot[] {
  return spots.toSorted((a, b) => b.value - a.value);
}
