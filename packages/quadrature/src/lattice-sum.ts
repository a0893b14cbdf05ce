import { boxOf, createSampler, isExact, ORDER } from "./blocks.js";
import { resolveTolerance, type Estimate, type Settle, type Tolerance } from "./contract.js";
import { COARSE_GRADING, gradeBlocks, GRADING, halveRegion, type Region } from "./grade.js";
import type { PlaneFunction, Side } from "./plane.js";
import { refine } from "./refine.js";

interface Piece extends Estimate {
  readonly region: Region;
  /** Whether a step crosses it. */
  readonly isRough?: boolean;
}

// A rule's order, and that of the rule which it is compared with for an error estimate.
type Orders = readonly [rule: number, check: number];
const [FULL, BRIEF]: readonly Orders[] = [
  [ORDER, 9],
  [4, 3],
];

// What grading alone achieves on a gentle function, and what coarse grading does.
const [GRADED_ERROR, COARSE_ERROR] = [1e-13, 2e-8];

/**
 * Σ f(y, z) over a lattice centred on the origin, in a time that grows with the logarithm of its size. The lattice is
 * halved toward the function's peaks, and each block is summed by the Gauss rule of its own discrete measure. This is
 * the sum itself, not an integral, unless a side is `continuous`.
 *
 * The relative tolerance defaults to 1e-12, and `maxEvaluations` to 1e7. Where a step or a kink makes each
 * further digit costly, `settle` lets it stop sooner, with a larger `error`.
 */
export function latticeSum(f: PlaneFunction, y: Side, z: Side, tolerance: Tolerance = {}, settle?: Settle): Estimate {
  const { relativeTolerance = 1e-12, maxEvaluations = 1e7 } = tolerance;
  const resolved = resolveTolerance({ ...tolerance, relativeTolerance, maxEvaluations });
  const trusted = f.gentle === true && relativeTolerance > GRADED_ERROR;
  const isCoarse = trusted && !f.roughness && relativeTolerance > COARSE_ERROR;
  const regions = gradeBlocks(f, y, z, isCoarse ? COARSE_GRADING : GRADING);
  const [sampleY, sampleZ] = [createSampler(), createSampler()];

  const sumBy = ({ block, f }: Region, order: number): Omit<Estimate, "error"> => {
    const [ys, zs] = [sampleY(block[0], order), sampleZ(block[1], order)];
    return { value: f.weightedSum(ys, zs), evaluations: ys.length * zs.length };
  };
  const stepError = ({ block, f }: Region): number =>
    block.every(isExact) ? 0 : (f.roughness?.(boxOf(block)) ?? 0) * block[0].count * block[1].count;

  const measure = (region: Region, [order, checkOrder]: Orders = FULL, bound = stepError(region)): Piece => {
    const { value, evaluations } = sumBy(region, bound > 0 || trusted ? ORDER : order);
    if (bound > 0) return { region, value, error: bound, evaluations, isRough: true };
    if (region.block.every(isExact)) return { region, value, error: 0, evaluations };
    if (trusted)
      return { region, value, error: (isCoarse ? COARSE_ERROR : GRADED_ERROR) * Math.abs(value), evaluations };
    const check = sumBy(region, checkOrder);
    return { region, value, error: Math.abs(value - check.value), evaluations: evaluations + check.evaluations };
  };

  // A step's error halves only with both sides of its blocks, and the slivers beside it need few digits.
  const quarter = (half: Region): Piece[] => {
    const bound = stepError(half);
    const quarters = bound > 0 ? halveRegion(half) : null;
    return quarters?.map((region) => measure(region, BRIEF)) ?? [measure(half, BRIEF, bound)];
  };
  const split = ({ region, isRough }: Piece, isSettling: boolean): Piece[] | null =>
    halveRegion(region)?.flatMap((half) => (isRough && isSettling ? quarter(half) : measure(half))) ?? null;

  return refine(
    regions.map((region) => measure(region)),
    split,
    resolved,
    settle,
  );
}
