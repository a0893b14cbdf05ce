// The entry of each thread of the pool.
import { createJobRunner, type Job, type JobPart, type Slice } from "@xlirs/design";
import { workerData } from "piscina";

const run = createJobRunner(workerData as Job);

export default function compute(slice: Slice): JobPart {
  return run(slice);
}
