import { boxOf, halfWidth, halveBlock, isExact, openWidth, partBlock, type Block, type Run } from "./blocks.js";
import { requireArgument } from "./contract.js";
import type { Peak, PlaneFunction, Side } from "./plane.js";

// A block's half-width over its distance to a peak. At ½ the rule's error falls as (2 + √5)^(−2·ORDER) = 1e-15.
// At 1 it falls as (1 + √2)^(−2·ORDER) = 7e-10, with a third of the blocks.
export const [GRADING, COARSE_GRADING] = [0.5, 1];

/** A block, with the function as it is within the block's box. */
export interface Region {
  readonly block: Block;
  readonly f: PlaneFunction;
}

function regionOf(outer: PlaneFunction, block: Block): Region {
  return { block, f: outer.within?.(boxOf(block)) ?? outer };
}

/** The two halves of a region, or null where its block has none. */
export function halveRegion({ block, f }: Region): Region[] | null {
  return halveBlock(block)?.map((half) => regionOf(f, half)) ?? null;
}

/** Checks a lattice, halves it until every block is small beside its distance to every peak, and parts it at the cuts. */
export function gradeBlocks(whole: PlaneFunction, y: Side, z: Side, grading = GRADING): Region[] {
  for (const { count, spacing } of [y, z]) {
    requireArgument(Number.isSafeInteger(count) && count >= 1, "count", count, "a whole number of at least 1");
    requireArgument(Number.isFinite(spacing) && spacing > 0, "spacing", spacing, "finite and above 0");
  }
  const faulty = whole.peaks.find((peak) => !(Number.isFinite(peak.y + peak.z) && peak.width > 0));
  if (faulty) requireArgument(false, "each of peaks", JSON.stringify(faulty), "finite, with a width above 0");
  const runOf = (side: Side): Run => ({ side, centre: 0, count: side.count });
  const graded: Region[] = [];
  const open = [regionOf(whole, [runOf(y), runOf(z)])];
  for (let region = open.pop(); region; region = open.pop()) {
    const { block, f } = region;
    const parts = isTooNear(block, whole.peaks, grading)
      ? halveBlock(block)
      : (cutBlock(region) ?? (f.needsEveryPoint?.(boxOf(block)) ? halveBlock(block) : null));
    if (parts) open.push(regionOf(f, parts[0]), regionOf(f, parts[1]));
    else graded.push(region);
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

// A region's block in two at the cut that is nearest to its middle; null where no cut crosses it, or none would help.
function cutBlock({ block, f: { cuts } }: Region): Block[] | null {
  if (!cuts || block.every(isExact)) return null;
  const [alongY, alongZ] = [cellsBelowCut(block[0], cuts.y), cellsBelowCut(block[1], cuts.z)];
  return alongY > 0 ? partBlock(block, 0, alongY) : alongZ > 0 ? partBlock(block, 1, alongZ) : null;
}

// The cells of a run that lie below the cut nearest to its middle; 0 where no cut is inside it.
function cellsBelowCut({ side, centre, count }: Run, cuts: readonly number[]): number {
  // On a continuous side, rounding can leave the cut that made a run's end just inside it.
  const margin = 1e-13 * (Math.abs(centre) + count);
  let best = 0;
  for (const cut of cuts) {
    const place = cut / side.spacing - (centre - count / 2);
    const below = side.continuous ? place : Math.round(place);
    if (below > margin && below < count - margin && Math.abs(2 * below - count) < Math.abs(2 * best - count))
      best = below;
  }
  return best;
}
