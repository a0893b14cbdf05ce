import { CHANNEL_LIMITS, estimateSnr, idealized, withOneAntenna, type Link } from "@xlirs/channel";
import { elementCount, rowAxis } from "@xlirs/geometry";

/** How much of a link's growth with size there is time for. */
interface GrowthPlan {
  /** Of the curve; 0 where it is left out. */
  readonly points: number;
  readonly hasMilestones: boolean;
}

/** The points of the curve where time is no concern. */
export const USUAL_SIZES = 40;

const FEWEST_SIZES = 10;

// Evaluations of the summand that take about a second and a half.
const BUDGET = 1.2e7;

// The searches for the milestones take about this many sums over a large surface.
const MILESTONE_SUMS = 30;

/** Every sum is quick unless the 90° edge of a wide horn crosses a large surface, so this tries the largest. */
export function planGrowth(link: Link): GrowthPlan {
  const { surface, bs, user } = idealized(link);
  const hasHorn = bs.pattern === "horn" || user.pattern === "horn";
  if (!hasHorn || rowAxis(surface.array) !== null) return { points: USUAL_SIZES, hasMilestones: true };
  const side = CHANNEL_LIMITS.elementsPerSide;
  const largest: Link = { ...link, surface: { ...surface, array: { ...surface.array, counts: [side, side] } } };
  // With several antennas the curve has two sums.
  const summed = elementCount(bs.array) > 1 ? [largest, withOneAntenna(largest)] : [largest];
  const evaluations = summed.reduce((total, each) => total + estimateSnr(each, 1e-4).evaluations, 0);
  // About a third of the curve's sizes are that large.
  const points = Math.min(USUAL_SIZES, Math.floor((3 * BUDGET) / evaluations));
  return {
    points: points >= FEWEST_SIZES ? points : 0,
    hasMilestones: points === USUAL_SIZES && MILESTONE_SUMS * evaluations <= BUDGET,
  };
}
