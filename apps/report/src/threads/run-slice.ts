import { availableParallelism } from "node:os";
import { createJobRunner, joinParts, splitSlice, type Job, type JobPart, type Slice } from "@xlirs/design";

interface RunOptions {
  /** By default all cores that memory allows, and one for a small job. */
  readonly threads?: number;
  readonly onProgress: (share: number) => void;
}

// Starting a pool takes about 0.15 s.
const SMALL_JOB_SECONDS = 0.4;

// Short enough that the threads finish together.
const SLICE_SECONDS = 0.05;

function defaultThreads(job: Job, { count }: Slice): number {
  if (count * job.secondsEach < SMALL_JOB_SECONDS) return 1;
  return Math.max(1, Math.min(availableParallelism(), Math.floor(process.availableMemory() / (job.bytes + 1e8))));
}

/** Computes a slice of a job, here or on a pool. The result is the same to the bit. */
export async function runSlice(job: Job, slice: Slice, options: RunOptions): Promise<JobPart> {
  const threads = Math.min(options.threads ?? defaultThreads(job, slice), slice.count);
  const slices = splitSlice(job, slice, SLICE_SECONDS, threads);
  const parts: JobPart[] = [];
  const onPart = (part: JobPart): void => options.onProgress(parts.push(part) / slices.length);
  if (threads > 1) {
    const { runInPool } = await import("./pool.js");
    await runInPool(job, slices, threads, new URL("./worker.js", import.meta.url), onPart);
  } else {
    const run = createJobRunner(job);
    for (const piece of slices) onPart(run(piece));
  }
  return joinParts(slice, job.width, parts);
}
