import { boxOf, createSampler, gradeBlocks, halveBlock, isExact, ORDER, type Block } from "./blocks.js";
import { requireArgument, resolveTolerance, type Estimate, type Tolerance } from "./contract.js";
import type { PlaneFunction, Side } from "./plane.js";
import { refine } from "./refine.js";

interface Piece extends Estimate {
  readonly block: Block;
}

// The rule that ORDER is compared with for an error estimate.
const CHECK_ORDER = 9;

// What grading alone achieves on a gentle function.
const GRADED_ERROR = 1e-13;

/**
 * Σ f(y, z) over a lattice centred on the origin, in a time that grows with the logarithm of its size. The lattice is
 * halved toward the function's peaks, and each block is summed by the Gauss rule of its own discrete measure. This is
 * the sum itself, not an integral, unless a side is `continuous`.
 *
 * The relative tolerance defaults to 1e-12, and `maxEvaluations` to 1e7.
 */
export function latticeSum(f: PlaneFunction, y: Side, z: Side, tolerance: Tolerance = {}): Estimate {
  for (const { count, spacing } of [y, z]) {
    requireArgument(Number.isSafeInteger(count) && count >= 1, "count", count, "a whole number of at least 1");
    requireArgument(Number.isFinite(spacing) && spacing > 0, "spacing", spacing, "finite and above 0");
  }
  for (const peak of f.peaks) {
    requireArgument(
      Number.isFinite(peak.y + peak.z) && peak.width > 0,
      "each of peaks",
      JSON.stringify(peak),
      "finite, with a width above 0",
    );
  }
  const { relativeTolerance = 1e-12, maxEvaluations = 1e7 } = tolerance;
  const resolved = resolveTolerance({ ...tolerance, relativeTolerance, maxEvaluations });
  const trusted = f.gentle === true && relativeTolerance > GRADED_ERROR;
  const [sampleY, sampleZ] = [createSampler(), createSampler()];

  const measure = (block: Block): Piece => {
    const [alongY, alongZ] = [sampleY(block[0], ORDER), sampleZ(block[1], ORDER)];
    const value = f.weightedSum(alongY, alongZ);
    const evaluations = alongY.length * alongZ.length;
    if (isExact(block[0]) && isExact(block[1])) return { block, value, error: 0, evaluations };
    if (trusted) return { block, value, error: GRADED_ERROR * Math.abs(value), evaluations };
    const bound = f.roughness?.(boxOf(block)) ?? 0;
    if (bound > 0) return { block, value, error: bound * block[0].count * block[1].count, evaluations };
    const check = f.weightedSum(sampleY(block[0], CHECK_ORDER), sampleZ(block[1], CHECK_ORDER));
    return { block, value, error: Math.abs(value - check), evaluations: evaluations + alongY.length * alongZ.length };
  };

  const whole: Block = [
    { side: y, centre: 0, count: y.count },
    { side: z, centre: 0, count: z.count },
  ];
  return refine(
    gradeBlocks(whole, f.peaks).map(measure),
    ({ block }) => halveBlock(block)?.map(measure) ?? null,
    resolved,
  );
}
