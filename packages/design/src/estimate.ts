// Quick, smooth estimates of the `configured` SNR: to guide a search, and for pictures that would take too long.
import {
  linkOfScene,
  sceneDirectSnr,
  solveStream,
  stateEfficiency,
  toDb,
  type Link,
  type Panel,
  type Scene,
} from "@xlirs/channel";
import { sumOverAntennas } from "./antenna-samples.js";
import { subjectOf } from "./subject.js";
import { antennaPairs, NO_REFLECTION, withAntennasInPhase } from "./variants.js";

/** A link that is quick to compute, and what it takes on trust of the link that it stands in for. */
export interface StandIn {
  readonly link: Link;
  /** Clauses for a reader. */
  readonly assumptions: readonly string[];
}

/** The share of the ideal power that a surface's states keep, where the ideal phases are spread evenly. */
export function quantisationEfficiency({ states }: Panel): number {
  return states ? stateEfficiency(states) : 1;
}

/** The scene with cells that take any phase, and lose what their states lose on average. */
export function withAverageCells(scene: Scene): Scene {
  const surfaces = scene.surfaces.map((panel) => {
    const efficiency = Math.max(NO_REFLECTION, Math.min(1, panel.efficiency * quantisationEfficiency(panel)));
    return { ...panel, efficiency, states: null, response: null };
  });
  return { ...scene, surfaces };
}

/** The SNR of the reflected path, with the direct one added in phase. */
export function plusDirect(scene: Scene, reflected: number): number {
  const direct = sceneDirectSnr(scene);
  return reflected === 0 || direct === 0 ? reflected + direct : (Math.sqrt(reflected) + Math.sqrt(direct)) ** 2;
}

/** The ideal SNR of the reflected path to the digits that a search needs. An edge makes each further one costly. */
export function roughIdealSnr(scene: Scene): number {
  const isSmooth = scene.walls.length === 0 && [scene.bs, ...scene.users].every(({ pattern }) => pattern === "flat");
  return solveStream(scene, { tolerance: isSmooth ? 1e-6 : 1e-4 }).exact().snr;
}

/** `configured` for one user, if the antennas add up fully. It takes one fast sum for each `step` metres of them. */
export function approximateSnr(scene: Scene, step: number): number {
  return plusDirect(scene, sumOverAntennas(withAverageCells(scene), step, roughIdealSnr));
}

/**
 * Single antennas and cells that take any phase, scaled so that fast sums estimate the best `configured` SNR of a scene's
 * one user. Null where the scene is that simple already, or its states cannot steer at all.
 */
export function simplifiedScene(scene: Scene): { scene: Scene; assumptions: string[] } | null {
  const shares = scene.surfaces.filter(({ states }) => states).map(quantisationEfficiency);
  const losses = [...new Set(shares.map((share) => `${Math.abs(toDb(share)).toFixed(2)} dB`))];
  const antennas = [scene.bs, scene.users[0]].map(({ array: { counts } }) => counts[0] * counts[1]);
  const assumptions = [
    ...(losses.length > 0 ? [`the cells' states lose their average of ${losses.join(" or ")}`] : []),
    ...(antennas[0] > 1 ? [`all ${antennas[0]} antennas sit at the array's centre and add up in full`] : []),
    ...(antennas[1] > 1 ? [`the user's ${antennas[1]} antennas sit at one point and add up in full`] : []),
  ];
  if (shares.includes(0) || assumptions.length === 0) return null;
  const averaged = withAverageCells(scene);
  return { scene: antennaPairs(scene) > 1 ? withAntennasInPhase(averaged) : averaged, assumptions };
}

/**
 * One antenna and cells that take any phase, scaled so that one fast sum estimates the link's best `configured` SNR.
 * Null where the link is that simple already, or its states cannot steer at all.
 */
export function standInFor(link: Link): StandIn | null {
  const simplified = simplifiedScene(subjectOf(link).scene);
  return simplified && { link: linkOfScene(simplified.scene), assumptions: simplified.assumptions };
}
