import { createJobRunner, type Job, type JobPart, type Slice } from "@xlirs/design";
import type { Task } from "../task.js";

/** Computes slices of a sweep, a map or a band response. */
export const task: Task<Job, Slice, JobPart> = { name: "grid", start: createJobRunner };
