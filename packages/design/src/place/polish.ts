import type { Scene } from "@xlirs/channel";
import { distanceBetween } from "@xlirs/geometry";
import { antennaPairs, cellCount } from "../variants.js";
import { climb, searchDirections } from "./climb.js";
import { distinct } from "./peaks.js";
import { bestFirst, type Objective, type Spot } from "./region.js";
import { scatterAbout } from "./seeds.js";
import type { Siting } from "./siting.js";
import type { FairPeaks } from "./worst-user.js";

// The tries at each peak: as many as set this many cells in all, within these bounds.
const TRIES = { cells: 1e7, fewest: 16, most: 4000 };

// A search for a beam sets each cell some fifteen times, and once more for each antenna. Ideal cells are only sampled.
// To start one costs as much as 500 cells.
function cellsSet(scene: Scene, hasStates: boolean): number {
  const [cells, antennas] = [cellCount(scene), antennaPairs(scene)];
  return antennas === 1 ? cells : (500 + (hasStates ? cells : Math.min(cells, 1e4))) * (15 + antennas);
}

/** Refines peaks on the `actual` objective. States make it ripple about the estimate, and arrays shift its peaks. */
export function polish(siting: Siting, fair: FairPeaks, actual: Objective, report: (share: number) => void): Spot[] {
  const { scene, surface, box } = siting;
  const peaks = fair.peaks.slice(0, 3);
  const directions = searchDirections(box, scene.surfaces[surface].pose.normal);
  const hasStates = scene.surfaces.some(({ states }) => states);
  const cells = fair.deciding.reduce((sum, user) => sum + cellsSet({ ...scene, users: [user] }, hasStates), 0);
  const each = Math.round(Math.min(TRIES.most, Math.max(TRIES.fewest, TRIES.cells / cells / peaks.length)));
  let done = 0;
  const counted: Objective = (position, floor) => {
    report(Math.min(1, done++ / (each * peaks.length)));
    return actual(position, floor);
  };
  const polished = peaks.map((peak) => {
    const scattered = box.free.length > 0 ? scatterAbout(fair.objective, box, peak, hasStates ? each >> 1 : 4) : [];
    const spread = Math.max(0, ...scattered.map((position) => distanceBetween(position, peak.position)));
    const starts = bestFirst([peak.position, ...scattered].map((position) => ({ position, value: counted(position) })));
    const climbs = hasStates ? Math.ceil(each / 400) : 1;
    const first = spread / Math.max(1, scattered.length / 4) ** (1 / Math.max(1, box.free.length));
    const stride = {
      first,
      least: Math.max(first * 1e-3, Number.MIN_VALUE),
      evaluations: (each - scattered.length) / climbs,
    };
    return bestFirst(starts.slice(0, climbs).map((start) => climb(counted, box, directions, start, stride)))[0];
  });
  return distinct(fair.objective, polished);
}
