import { requireInteger } from "@xlirs/geometry/checks";
import { cellReflections } from "../cells/setting.js";
import { entry, plus, squaredMagnitude, times, type ComplexVector } from "../math/complex.js";
import type { DenseMatrix } from "../math/dense.js";
import { directMatrix } from "../propagation/direct-path.js";
import { streamGain } from "../stream/beams.js";
import { litSurfaces } from "../stream/refusals.js";
import { followedByArrays, followedByOne, type GainDrawer } from "./followed.js";
import { heldPaths } from "./held.js";
import { fadingDirect, fadingSurface } from "./hops.js";
import { gaussianOf } from "./moments.js";
import { copyOf } from "./paths.js";
import type { FadingPlan } from "./plan.js";
import { randomOf } from "./random.js";

function byMoments(moments: NonNullable<FadingPlan["moments"]>, isHeld: boolean, clear: DenseMatrix): GainDrawer {
  const reflected = gaussianOf(moments);
  return (random, direct) => {
    // Ideal cells line up with the direct wave that the controller knows.
    const known = entry(isHeld ? clear : direct, 0);
    const size = Math.hypot(known.re, known.im);
    const turn = moments.isAligned && size > 0 ? { re: known.re / size, im: known.im / size } : { re: 1, im: 0 };
    return squaredMagnitude(plus(entry(direct, 0), times(turn, reflected(random))));
  };
}

function gainsOf({ scene, knowledge, cells, moments }: FadingPlan, clear: DenseMatrix): GainDrawer {
  if (moments) return byMoments(moments, knowledge === "statistical", clear);
  const lit = litSurfaces(scene);
  const surfaces = lit.map((k) => fadingSurface(scene, scene.surfaces[k]));
  const held = (): ComplexVector[] => lit.map((k) => cellReflections(scene.surfaces[k], cells[k]));
  if (knowledge === "instant")
    return clear.re.length === 1 ? followedByOne(surfaces) : followedByArrays(surfaces, held());
  const drawers = held().map((reflections, k) => heldPaths(surfaces[k], reflections));
  return (random, direct) => {
    const channel = copyOf(direct);
    for (const addPaths of drawers) addPaths(random, channel);
    return streamGain(channel);
  };
}

/**
 * The SNRs of any run of a plan's draws, as ratios. Each depends on nothing but the plan and its own number.
 *
 * @example
 * const snrs = fadedSnrs(planFading(scene, { knowledge: "instant", seed: 1 }))(0, 10_000);
 */
export function fadedSnrs(plan: FadingPlan): (first: number, count: number) => Float64Array {
  const { scene, seed, draws } = plan;
  const clear = directMatrix(scene, scene.users[0]);
  const [drawDirect, drawGain] = [fadingDirect(scene, clear), gainsOf(plan, clear)];
  return (first, count) => {
    requireInteger("count", count, 0, draws - requireInteger("first", first, 0, draws));
    return new Float64Array(count).map((_, k) => {
      const random = randomOf(seed, first + k);
      return scene.power.transmitSnr * drawGain(random, drawDirect(random));
    });
  };
}
