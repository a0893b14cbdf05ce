import type { Link, Scene } from "@xlirs/channel";
import { elementCount } from "@xlirs/geometry";
import { linkFor } from "./formula.js";
import { centreValue, snrFromSum } from "./surface-sum.js";

/**
 * The far-field law (36) for a co-phased surface, and N times that for N antennas: every element counts as the one at
 * the centre does. A horn aims there, so it has its peak gain.
 */
export function farFieldSnr(subject: Link | Scene): number {
  const link = linkFor("farFieldSnr", subject, "farField");
  return snrFromSum(link, ({ ends, q }) => elementCount(link.surface.array) * centreValue(ends, q));
}
