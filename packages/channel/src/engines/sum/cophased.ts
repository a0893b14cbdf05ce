import { elementCount } from "@xlirs/geometry";
import type { Estimate, Samples } from "@xlirs/quadrature";
import { CHANNEL_LIMITS } from "../../limits.js";
import { centreSource } from "../../propagation/source.js";
import { checkScene } from "../../scene/check-scene.js";
import type { Panel, Scene } from "../../scene/scene.js";
import { forUser, itemIndex } from "../../scene/select.js";
import { pathSummand, type Summand } from "./summand.js";
import { estimateOver } from "./surface-sum.js";

// A kink or a step makes each further digit costly, so after this many points a sum settles for less.
const USUAL_EVALUATIONS = 2e5;

// What it settles for: 0.003 dB, where the error is a bound on steps that is far from sharp; and 0.001 dB with
// polarisation, where it is an estimate for kinks.
const [ROUGH_SCALAR, ROUGH_POLARIZED] = [6.9e-4, 2.3e-4];

// A search asks for a tolerance of this or more, and then a sum stops after this many points. Among hundreds of
// slanting edges the bound on their steps stays large, long after their errors have averaged out.
const [SEARCH_TOLERANCE, SEARCH_EVALUATIONS] = [1e-4, 1e6];

// A tolerance under this asks for shadows that are exact for each cell.
const EXACT_SHADOWS = 2e-5;

// Following an edge cell by cell takes up to this many points for each row and column.
const EDGE_EVALUATIONS = 200;

function summandOf(scene: Scene, panel: Panel, exactShadows?: boolean): Summand {
  return pathSummand([centreSource(scene, panel, scene.users[0]), centreSource(scene, panel, scene.bs)], exactShadows);
}

/**
 * Σ |g·h| over one surface with its loss, for one antenna at each end, in a time that grows with the logarithm of its
 * size. `tolerance` is relative to the square. Up to the limit for work on each element, shadows are exact for each cell.
 */
export function cophasedAmplitude(scene: Scene, panel: Panel, tolerance: number): Estimate {
  const { array, efficiency } = panel;
  const isVisitable = elementCount(array) <= CHANNEL_LIMITS.visitedElements;
  const { plane, scale } = summandOf(scene, panel, isVisitable && tolerance < EXACT_SHADOWS);
  if (scale === 0) return { value: 0, error: 0, evaluations: 0 };
  const edge = isVisitable ? EDGE_EVALUATIONS * (array.counts[0] + array.counts[1]) : 0;
  const sum = estimateOver(array, plane, {
    tolerance,
    maxEvaluations: tolerance >= SEARCH_TOLERANCE ? SEARCH_EVALUATIONS : undefined,
    settle: { after: USUAL_EVALUATIONS + edge, tolerance: panel.polarization ? ROUGH_POLARIZED : ROUGH_SCALAR },
  });
  const factor = Math.sqrt(scale * efficiency);
  return { value: factor * sum.value, error: factor * sum.error, evaluations: sum.evaluations };
}

/**
 * |Σ g·h| over the ports of a cell at (y, z) of one surface: what that cell adds to the co-phased amplitude. The scene
 * has one user, and each array counts as one antenna at its centre.
 */
export function sceneContribution(scene: Scene, surface?: string | number): (y: number, z: number) => number {
  const panel = scene.surfaces[itemIndex(checkScene(scene).surfaces, surface, "surface")];
  const { plane, scale } = summandOf(forUser(scene), panel);
  const at = (point: number): Samples => ({ length: 1, points: Float64Array.of(point), weights: Float64Array.of(1) });
  return (y, z) => (scale === 0 ? 0 : Math.sqrt(scale) * plane.weightedSum(at(y), at(z)));
}
