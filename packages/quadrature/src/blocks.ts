import { sharedGaussRule } from "./gauss-rule.js";
import type { Box, Samples, Side } from "./plane.js";

/** The order of the rule on each side of a block. */
export const ORDER = 12;

/** A run of `count` cells whose middle lies `centre` cells from the origin. On a continuous side neither is whole. */
export interface Run {
  readonly side: Side;
  readonly centre: number;
  readonly count: number;
}

export type Block = readonly [y: Run, z: Run];

/** Whether a rule of {@link ORDER} visits every point of the run, and so has no error. */
export function isExact({ side, count }: Run): boolean {
  return !side.continuous && count <= ORDER;
}

export function halfWidth({ side, count }: Run): number {
  return (count * side.spacing) / 2;
}

// From the middle to the last point, which on a lattice is half a cell short of the run's end.
function halfSpan(run: Run): number {
  return halfWidth(run) - (run.side.continuous ? 0 : run.side.spacing / 2);
}

/** The least box that holds a block's points. */
export function boxOf([y, z]: Block): Box {
  const yCentre = y.centre * y.side.spacing;
  const zCentre = z.centre * z.side.spacing;
  return {
    yMin: yCentre - halfSpan(y),
    yMax: yCentre + halfSpan(y),
    zMin: zCentre - halfSpan(z),
    zMax: zCentre + halfSpan(z),
  };
}

/** The half-width that a rule has to cover; 0 where there is nothing left to gain. */
export function openWidth(run: Run): number {
  return isExact(run) || run.count < 1e-13 * Math.abs(run.centre) ? 0 : halfWidth(run);
}

/** A block in two, with `lower` cells of its y (0) or its z (1) in the first. */
export function partBlock(block: Block, axis: 0 | 1, lower: number): Block[] {
  const { side, centre, count } = block[axis];
  const runs = [
    { side, centre: centre - (count - lower) / 2, count: lower },
    { side, centre: centre + lower / 2, count: count - lower },
  ];
  return runs.map((run) => (axis === 0 ? [run, block[1]] : [block[0], run]));
}

/** The two halves of a block across its longer open side, or null where it has none. */
export function halveBlock(block: Block): Block[] | null {
  const axis = openWidth(block[0]) >= openWidth(block[1]) ? 0 : 1;
  const { side, count } = block[axis];
  if (openWidth(block[axis]) === 0) return null;
  return partBlock(block, axis, side.continuous ? count / 2 : Math.floor(count / 2));
}

/** A function that lays a rule on a run. Each call overwrites the samples of the call before. */
export function createSampler(): (run: Run, order: number) => Samples {
  const samples = { length: 0, points: new Float64Array(ORDER), weights: new Float64Array(ORDER) };
  return (run, order) => {
    const { side, centre, count } = run;
    const exact = isExact(run);
    const { nodes, weights } = sharedGaussRule(exact ? ORDER : order, side.continuous ? Infinity : count);
    samples.length = nodes.length;
    for (let i = 0; i < nodes.length; i++) {
      // Lattice points are placed by whole numbers, so that they round as in a direct sum.
      samples.points[i] = (centre + (exact ? i - (count - 1) / 2 : (nodes[i] * count) / 2)) * side.spacing;
      samples.weights[i] = weights[i] * count;
    }
    return samples;
  };
}
