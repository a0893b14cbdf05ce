import type { Link } from "@xlirs/channel";
import { elementCount } from "@xlirs/geometry";
import { centreValue, snrFromSum } from "./scene.js";

/**
 * The far-field law (36) for a co-phased surface, and N times that for N antennas: every element counts as the one at
 * the centre does. A horn aims there, so it has its peak gain.
 */
export function farFieldSnr(link: Link): number {
  return snrFromSum(link, ({ ends, q }) => elementCount(link.surface.array) * centreValue(ends, q));
}
