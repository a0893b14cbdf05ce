import type { Scene } from "@xlirs/channel";
import { elementCount } from "@xlirs/geometry";
import { optimizeStepWork, whyNoSearch, type ChannelCounts, type ObjectiveName } from "@xlirs/optimize";

function countsOf({ surfaces, bs, users }: Scene): ChannelCounts {
  return {
    ports: surfaces.reduce(
      (sum, panel) => sum + elementCount(panel.array) * (panel.polarization === "both" ? 2 : 1),
      0,
    ),
    antennas: elementCount(bs.array),
    userAntennas: users.map(({ array }) => elementCount(array)),
  };
}

/** Why `optimizeScene` would refuse this scene for its size, as a clause; or null. */
export function whyNoOptimum(scene: Scene, objective?: ObjectiveName): string | null {
  return whyNoSearch(countsOf(scene), objective);
}

/** A small search has more starts, so it takes about the same time whatever its size. */
export function searchSeconds(counts: ChannelCounts, objective?: ObjectiveName): number {
  return 0.35 + 1e-6 * optimizeStepWork(counts, objective);
}

/** The rough time of `optimizeScene` on one core, for plans and progress bars. */
export function optimizeSeconds(scene: Scene, objective?: ObjectiveName): number {
  return searchSeconds(countsOf(scene), objective);
}
