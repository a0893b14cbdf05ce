import type { User } from "@xlirs/channel";
import type { Vec3 } from "@xlirs/geometry";
import { climb, searchDirections, type Stride } from "./climb.js";
import { bestFirst, vector, type Objective, type Spot } from "./region.js";
import { gridSeeds, terminalSeeds } from "./seeds.js";
import { shadowSeeds } from "./shadow-seeds.js";
import { followRidge } from "./simplex.js";
import { gapAt, type Siting } from "./siting.js";

// Ridges are followed from so many of the highest peaks, each until a fresh simplex gains under 0.0004 dB.
const RIDGES = { peaks: 4, restarts: 5, gain: 1e-4, evaluations: 250 };

/** The peaks of an objective for these users, from the highest down. */
export function findPeaks(
  siting: Siting,
  users: readonly User[],
  objective: Objective,
  report: (share: number) => void,
): Spot[] {
  const { box, surface } = siting;
  const scene = { ...siting.scene, users };
  const directions = searchDirections(box, scene.surfaces[surface].pose.normal);
  // Shadows and a choice of users put edges in the objective, on which fine steps gain nothing.
  const hasEdges = scene.walls.length > 0 || users.length > 1;
  const stride = ({ position }: Spot, evaluations: number): Stride => {
    // A short first step, so that a search stays on its own hill.
    const first = Math.min(box.diagonal / 16, Math.max(scene.wavelength, gapAt(siting, position)) / 2);
    const least = Math.max(first * (hasEdges ? 1e-4 : 1e-6), box.diagonal * 1e-14, Number.MIN_VALUE);
    return { first, least, evaluations };
  };
  report(0);
  const seeds = [
    ...terminalSeeds(objective, box, scene, surface, directions),
    ...gridSeeds(objective, box, 6),
    ...shadowSeeds(objective, box, scene, surface),
  ].filter(({ value }) => value > 0);
  const peaks = seeds.map((seed, k) => {
    report(0.4 + (0.6 * k) / seeds.length);
    return climb(objective, box, directions, seed, stride(seed, hasEdges ? 300 : 3000));
  });
  if (!hasEdges || box.free.length < 2) return distinct(objective, peaks);
  const alongRidge = (peak: Spot): Spot => {
    let best = peak;
    for (let restart = 0, before = 0; restart < RIDGES.restarts && best.value > before * (1 + RIDGES.gain); restart++) {
      before = best.value;
      best = followRidge(objective, box, best, stride(best, RIDGES.evaluations));
    }
    return best;
  };
  return distinct(objective, distinct(objective, peaks).slice(0, RIDGES.peaks).map(alongRidge));
}

/** The highest spot of each hill. Two are on one hill unless the line between them dips below both. */
export function distinct(objective: Objective, spots: readonly Spot[]): Spot[] {
  const kept: Spot[] = [];
  const parted = (a: Vec3, b: Vec3): boolean => {
    const floor = Math.min(objective(a), objective(b)) * (1 - 1e-4);
    return [0.5, 0.25, 0.75, 0.1, 0.9].some((t) => objective(vector((k) => a[k] + t * (b[k] - a[k]))) < floor);
  };
  for (const spot of bestFirst(spots))
    if (kept.every(({ position }) => parted(position, spot.position))) kept.push(spot);
  return kept;
}
