import { joinParts, sliceSize, splitSlice, type Job, type JobPart, type Slice } from "@xlirs/design";
import { runTask, threadCount } from "./task.js";
import { task } from "./tasks/grid.js";

// Short enough that the threads finish together.
const SLICE_SECONDS = 0.05;

/** Computes a slice of a job, here or on a pool. The result is the same to the bit. */
export async function runSlice(
  job: Job,
  slice: Slice,
  options: { readonly threads?: number; readonly onProgress: (share: number) => void },
): Promise<JobPart> {
  const workload = { ...options, seconds: sliceSize(slice) * job.secondsEach, bytes: job.bytes };
  const threads = threadCount(workload, slice.count);
  const slices = splitSlice(job, slice, SLICE_SECONDS, threads);
  return joinParts(slice, job.width, await runTask(task, job, slices, { ...workload, threads }));
}
