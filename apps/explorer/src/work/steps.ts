import {
  createJobRunner,
  jobResult,
  joinParts,
  splitSlice,
  wholeSlice,
  type Job,
  type JobPart,
  type JobResult,
} from "@xlirs/design";

const SLICE_SECONDS = 0.02;

/** Runs a job, with a chance to be interrupted after each short slice. */
export function* inSteps<T extends JobResult>(job: Job): Generator<null, T, void> {
  const [run, all] = [createJobRunner(job), wholeSlice(job)];
  const parts: JobPart[] = [];
  for (const slice of splitSlice(job, all, SLICE_SECONDS)) {
    parts.push(run(slice));
    yield null;
  }
  return jobResult(job.layout, joinParts(all, job.width, parts)) as T;
}
