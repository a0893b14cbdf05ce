import type { GivenCells, Scene } from "@xlirs/channel";
import { requireOptions } from "@xlirs/geometry/checks";
import { optimize } from "@xlirs/optimize";
import type { WorkOptions } from "../options.js";
import { prepareOptimum, type OptimumOptions } from "./job.js";
import type { SceneOptimum } from "./optimum.js";

/**
 * Sets every surface and the precoder together for all the scene's users. Surfaces with `given` cells keep them. The
 * same scene and seed always give the same result.
 *
 * @example
 * const { answer, cells } = optimizeScene(scene, { objective: "max-min" });
 */
export function optimizeScene(
  scene: Scene,
  options: OptimumOptions & WorkOptions & { readonly given?: GivenCells } = {},
): SceneOptimum {
  const keys = ["objective", "given", "seed", "effort", "baselines", "kernel", "onProgress"] as const;
  const { onProgress, ...job } = requireOptions("options", options, keys);
  const prepared = prepareOptimum({ ...job, scene });
  return prepared.finish(optimize(prepared.channels, { ...prepared.options, onProgress }));
}
