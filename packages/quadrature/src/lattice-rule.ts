import { boxOf, createSampler, halveBlock } from "./blocks.js";
import { gradeBlocks, halveRegion, type Region } from "./grade.js";
import type { Box, PlaneFunction, Samples, Side } from "./plane.js";

/** One block of a rule: every y with every z, weighted by the product of their weights. */
export interface RuleBlock {
  readonly y: Samples;
  readonly z: Samples;
}

/** The options of {@link latticeRule}. */
export interface RuleOptions {
  /** About how many points to spend. Grading toward the peaks may take more, and a small lattice has fewer. */
  readonly points: number;
  /** How much the functions to be summed may vary within a box, in any measure that grows with a rule's error. */
  readonly variation: (box: Box) => number;
}

interface Piece extends RuleBlock {
  readonly region: Region;
  readonly urgency: number;
}

// Many small blocks follow the kinks of a magnitude better than a few of a high order.
const RULE_ORDER = 4;

/**
 * Points and weights that stand in for a lattice in the sums of a whole family of functions, none of which exceeds
 * `envelope`. The blocks with the largest share of the envelope's sum, times their variation, are halved first.
 */
export function latticeRule(envelope: PlaneFunction, y: Side, z: Side, options: RuleOptions): RuleBlock[] {
  const sample = createSampler();
  const measure = (region: Region): Piece => {
    const { block, f } = region;
    const [y, z] = block.map((run): Samples => {
      const { length, points, weights } = sample(run, RULE_ORDER);
      return { length, points: points.slice(0, length), weights: weights.slice(0, length) };
    });
    const box = boxOf(block);
    const rough = (f.roughness?.(box) ?? 0) * block[0].count * block[1].count;
    const urgency = halveBlock(block) ? f.weightedSum(y, z) * options.variation(box) + rough : 0;
    return { region, y, z, urgency };
  };
  const size = ({ y, z }: RuleBlock): number => y.length * z.length;
  let pieces = gradeBlocks(envelope, y, z).map(measure);
  let points = pieces.reduce((sum, piece) => sum + size(piece), 0);
  while (points < options.points) {
    pieces.sort((a, b) => b.urgency - a.urgency);
    const worst = pieces[0].urgency;
    if (!(worst > 0)) break;
    pieces = pieces.flatMap((piece) => {
      const halves = piece.urgency > worst / 4 && points < options.points && halveRegion(piece.region)?.map(measure);
      if (halves) points += size(halves[0]) + size(halves[1]) - size(piece);
      return halves || [piece];
    });
  }
  return pieces.map(({ y, z }) => ({ y, z }));
}
