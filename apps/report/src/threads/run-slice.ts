import { joinParts, sliceSize, splitSlice, type Job, type JobPart, type Slice } from "@xlirs/design";
import { runWithProgress, threadCount } from "./task.js";
import { task } from "./tasks/grid.js";

// Short enough that the threads finish together.
const SLICE_SECONDS = 0.05;

/** Computes a slice of a job, here or on a pool, and shows its progress. The result is the same to the bit. */
export async function runSlice(job: Job, slice: Slice, chosenThreads?: number): Promise<JobPart> {
  const workload = { threads: chosenThreads, seconds: sliceSize(slice) * job.secondsEach, bytes: job.bytes };
  const threads = threadCount(workload, slice.count);
  const slices = splitSlice(job, slice, SLICE_SECONDS, threads);
  return joinParts(slice, job.width, await runWithProgress("Computing", task, job, slices, { ...workload, threads }));
}
