import { prepareOptimum, type OptimumJob } from "@xlirs/design";
import { createOptimizeWorker } from "@xlirs/optimize";
import type { Task } from "../task.js";

/** Makes the moves of a search. Each thread builds the channels for itself. */
export const task: Task<OptimumJob, unknown, unknown> = {
  name: "optimize",
  start(job) {
    const { channels, options } = prepareOptimum(job);
    return createOptimizeWorker(channels, options);
  },
};
