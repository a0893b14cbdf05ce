import { prepareOptimum, type OptimumJob, type SceneOptimum } from "@xlirs/design";
import { optimize, optimizeInParallel } from "@xlirs/optimize";
import { withProgress } from "../terminal/progress.js";
import { runTask, threadCount, withTask } from "../threads/task.js";
import { task as drawTask } from "../threads/tasks/optimize-draws.js";
import { task } from "../threads/tasks/optimize.js";

// No round of a search has work for more.
const THREADS_PER_EFFORT = 12;

// Each thread compiles the search anew, which takes about this long.
const WARM_UP_SECONDS = 1;

/** The optimum of each job. Threads share the moves of a single search, or else take a whole search each. */
export async function searchAll(jobs: readonly OptimumJob[], wanted?: number): Promise<SceneOptimum[]> {
  const [job] = jobs;
  const { channels, options, seconds: each, bytes, finish } = prepareOptimum(job);
  const seconds = jobs.length * each;
  const workload = { threads: wanted, seconds: seconds - WARM_UP_SECONDS, bytes };
  const threads = threadCount(workload, jobs.length > 1 ? jobs.length : THREADS_PER_EFFORT * (job.effort ?? 1));
  return withProgress("Optimising", seconds / threads, async (onProgress) => {
    if (jobs.length > 1) return runTask(drawTask, null, [...jobs.entries()], { ...workload, threads, onProgress });
    const optimum =
      threads === 1
        ? optimize(channels, { ...options, onProgress })
        : await withTask(task, job, threads, (run) => optimizeInParallel(channels, { ...options, onProgress }, run));
    return [finish(optimum)];
  });
}
