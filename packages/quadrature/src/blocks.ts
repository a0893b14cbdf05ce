import { requireArgument } from "./contract.js";
import { sharedGaussRule } from "./gauss-rule.js";
import type { Box, Peak, PlaneFunction, Samples, Side } from "./plane.js";

/** The order of the rule on each side of a block. */
export const ORDER = 12;

// A block's half-width over its distance to a peak. At ½ the rule's error falls as (2 + √5)^(−2·ORDER) = 1e-15.
// At 1 it falls as (1 + √2)^(−2·ORDER) = 7e-10, with a third of the blocks.
export const [GRADING, COARSE_GRADING] = [0.5, 1];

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

// A whole side as runs that end at these coordinates.
function partSide(side: Side, cuts: readonly number[] = []): Run[] {
  const { count, spacing, continuous } = side;
  const places = cuts.map((cut) => cut / spacing + count / 2).map((place) => (continuous ? place : Math.round(place)));
  const ends = [...new Set([0, ...places.filter((place) => place > 0 && place < count), count])].sort((a, b) => a - b);
  return ends.slice(1).map((end, k) => ({ side, centre: (ends[k] + end - count) / 2, count: end - ends[k] }));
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

/** Checks a lattice, parts it at the cuts, and halves it until every block is small beside its distance to every peak. */
export function gradeBlocks(
  { peaks, cuts, needsEveryPoint }: PlaneFunction,
  y: Side,
  z: Side,
  grading = GRADING,
): Block[] {
  for (const { count, spacing } of [y, z]) {
    requireArgument(Number.isSafeInteger(count) && count >= 1, "count", count, "a whole number of at least 1");
    requireArgument(Number.isFinite(spacing) && spacing > 0, "spacing", spacing, "finite and above 0");
  }
  const faulty = peaks.find((peak) => !(Number.isFinite(peak.y + peak.z) && peak.width > 0));
  if (faulty) requireArgument(false, "each of peaks", JSON.stringify(faulty), "finite, with a width above 0");
  const graded: Block[] = [];
  const alongZ = partSide(z, cuts?.z);
  const open = partSide(y, cuts?.y).flatMap((run) => alongZ.map((other): Block => [run, other]));
  for (let block = open.pop(); block; block = open.pop()) {
    const halves = isTooNear(block, peaks, grading) || needsEveryPoint?.(boxOf(block)) ? halveBlock(block) : null;
    if (halves) open.push(halves[0], halves[1]);
    else graded.push(block);
  }
  return graded;
}

function isTooNear([y, z]: Block, peaks: readonly Peak[], grading: number): boolean {
  const needed = (Math.max(openWidth(y), openWidth(z)) / grading) ** 2;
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
