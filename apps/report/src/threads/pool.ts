import type { Job, JobPart, Slice } from "@xlirs/design";
import { Piscina } from "piscina";
import { causeOf, Failure } from "../failure.js";

/** Computes slices of a job on `threads` workers that run the module `entry`. Rejects as soon as one of them fails. */
export async function runInPool(
  job: Job,
  slices: readonly Slice[],
  threads: number,
  entry: URL,
  onPart: (part: JobPart) => void,
): Promise<void> {
  const pool = new Piscina<Slice, JobPart>({
    filename: entry.href,
    minThreads: threads,
    maxThreads: threads,
    // A thread has its next slice at hand, and never waits for this one to be scheduled.
    concurrentTasksPerWorker: 2,
    workerData: job,
  });
  try {
    await new Promise<unknown>((resolve, reject) => {
      pool.on("error", reject);
      Promise.all(slices.map((slice) => pool.run(slice).then(onPart))).then(resolve, reject);
    });
  } catch (error) {
    throw new Failure(`a worker thread failed: ${causeOf(error)}. If memory is short, try fewer --threads.`);
  } finally {
    await pool.destroy();
  }
}
