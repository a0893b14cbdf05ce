import { sharedGaussRule } from "./gauss-rule.js";
import type { Box, Peak, Samples, Side } from "./plane.js";

/** The order of the rule on each side of a block. */
export const ORDER = 12;

// A block's half-width over its distance to a peak. At ½ the rule's error falls as (2 + √5)^(−2·ORDER) = 1e-15.
const GRADING = 0.5;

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

function halfWidth({ side, count }: Run): number {
  return (count * side.spacing) / 2;
}

export function boxOf([y, z]: Block): Box {
  const [yCentre, zCentre] = [y.centre * y.side.spacing, z.centre * z.side.spacing];
  return {
    yMin: yCentre - halfWidth(y),
    yMax: yCentre + halfWidth(y),
    zMin: zCentre - halfWidth(z),
    zMax: zCentre + halfWidth(z),
  };
}

// The half-width that a rule has to cover; 0 where there is nothing left to gain.
function openWidth(run: Run): number {
  return isExact(run) || run.count < 1e-13 * Math.abs(run.centre) ? 0 : halfWidth(run);
}

/** The two halves of a block across its longer open side, or null where it has none. */
export function halveBlock([y, z]: Block): Block[] | null {
  const alongY = openWidth(y) >= openWidth(z);
  const run = alongY ? y : z;
  if (openWidth(run) === 0) return null;
  const { side, centre, count } = run;
  const lower = side.continuous ? count / 2 : Math.floor(count / 2);
  const low = { side, centre: centre - (count - lower) / 2, count: lower };
  const high = { side, centre: centre + lower / 2, count: count - lower };
  return alongY
    ? [
        [low, z],
        [high, z],
      ]
    : [
        [y, low],
        [y, high],
      ];
}

/** Halves `whole` until every block is small beside its distance to every peak. */
export function gradeBlocks(whole: Block, peaks: readonly Peak[]): Block[] {
  const graded: Block[] = [];
  const open = [whole];
  for (let block = open.pop(); block; block = open.pop()) {
    const halves = isTooNear(block, peaks) ? halveBlock(block) : null;
    if (halves) open.push(halves[0], halves[1]);
    else graded.push(block);
  }
  return graded;
}

function isTooNear([y, z]: Block, peaks: readonly Peak[]): boolean {
  const needed = (Math.max(openWidth(y), openWidth(z)) / GRADING) ** 2;
  for (const peak of peaks) {
    const dy = Math.max(0, Math.abs(peak.y - y.centre * y.side.spacing) - halfWidth(y));
    const dz = Math.max(0, Math.abs(peak.z - z.centre * z.side.spacing) - halfWidth(z));
    if (dy * dy + dz * dz + peak.width * peak.width < needed) return true;
  }
  return false;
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
