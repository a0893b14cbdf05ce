import { prepareOptimum, type OptimumJob, type SceneOptimum } from "@xlirs/design";
import { optimize } from "@xlirs/optimize";
import { inDraw } from "../../files/channels/in-draw.js";
import type { Task } from "../task.js";

/** Makes the whole search for one draw of the channels. */
export const task: Task<null, readonly [draw: number, job: OptimumJob], SceneOptimum> = {
  name: "optimize-draws",
  start:
    () =>
    ([draw, job]) =>
      inDraw(draw, () => {
        const { channels, options, finish } = prepareOptimum(job);
        return finish(optimize(channels, options));
      }),
};
