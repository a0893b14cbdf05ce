import { cophasedSummand, type Link, type Summand } from "@xlirs/channel";
import { elementCount, toLocal, type Vec3 } from "@xlirs/geometry";

/** A link as the formulas see it: SNR = scale·(Σ f)² over the elements, with f = Π (cos ε)^(q+1) over `ends`. */
export interface Integrand extends Summand {
  readonly q: number;
  /** The user and the base station in the surface's frame. A base station with several antennas is part of `scale`. */
  readonly ends: readonly Vec3[];
}

// An offset or a difference of heights this small, beside the height, changes an integral only by its square.
const NEGLIGIBLE = 1e-8;

/** The terminals that f depends on. */
export function nearFieldEnds({ surface, bs, user }: Link): Vec3[] {
  return (elementCount(bs.array) > 1 ? [user] : [user, bs]).map(({ position }) => toLocal(surface.pose, position));
}

/** The SNR, given a formula for Σ f. The formula is not called where an end is behind the surface. */
export function snrFromSum(link: Link, sum: (integrand: Integrand) => number): number {
  const summand = cophasedSummand(link);
  if (summand.scale === 0) return 0;
  // The square of the sum alone could underflow.
  return (Math.sqrt(summand.scale) * sum({ ...summand, q: link.surface.q, ends: nearFieldEnds(link) })) ** 2;
}

/** The SNR, given a formula for ∬ f dy dz. */
export function snrFromIntegral(link: Link, integral: (integrand: Integrand) => number): number {
  const { spacing } = link.surface.array;
  return snrFromSum(link, (integrand) => integral(integrand) / (spacing[0] * spacing[1]));
}

/** f at the surface's centre. */
export function centreValue(ends: readonly Vec3[], q: number): number {
  return ends.reduce((product, end) => product * (end[0] / Math.hypot(...end)) ** (q + 1), 1);
}

/** Whether a point lies in front of the surface, on the normal through its centre. */
export function isOnBoresight([x, y, z]: Vec3): boolean {
  return x > 0 && Math.hypot(y, z) <= NEGLIGIBLE * x;
}

export function areEqualHeights(a: number, b: number): boolean {
  return Math.abs(a - b) <= NEGLIGIBLE * a;
}
