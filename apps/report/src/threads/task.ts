import { withProgress } from "../terminal/progress.js";
import { note } from "../terminal/streams.js";
import { threadsWithRoom } from "./address-space.js";
import { defaultThreads } from "./default-threads.js";

/** Work that threads can share. The file `tasks/NAME.ts` exports it as `task`. All that it takes and gives is plain data. */
export interface Task<Data, Input, Output> {
  readonly name: string;
  /** Runs once on each thread. */
  readonly start: (data: Data) => (input: Input) => Output;
}

/** What decides the number of threads. */
export interface Workload {
  /** The user's choice. By default all cores that memory allows, and one for a small job. */
  readonly threads?: number;
  /** The rough time of all the work on one core. */
  readonly seconds: number;
  /** The rough memory of one thread's work. */
  readonly bytes: number;
}

// Starting a pool takes about 0.15 s.
const SMALL_JOB_SECONDS = 0.4;

// Below this, many inputs are queued ahead on their threads.
const SHORT_SECONDS = 0.1;

/** The threads for work that comes in at most `pieces` at a time. */
export function threadCount({ threads, seconds, bytes }: Workload, pieces: number): number {
  return Math.min(threads ?? (seconds < SMALL_JOB_SECONDS ? 1 : defaultThreads(bytes)), pieces);
}

/** Gives `use` the means to run a task, for as long as it lasts: on a pool, or in place for one thread. `areShort` is of the inputs. */
export async function withTask<Data, Input, Output, Result>(
  task: Task<Data, Input, Output>,
  data: Data,
  threads: number,
  use: (run: (input: Input) => Promise<Output>) => Promise<Result>,
  areShort = false,
): Promise<Result> {
  const fitting = threads > 1 ? Math.max(1, Math.min(threads, threadsWithRoom(0))) : 1;
  if (fitting < threads)
    note(`The limit on address space (ulimit -v) leaves room for ${fitting} of the ${threads} threads.`);
  if (fitting > 1) {
    const { withPool } = await import("./pool.js");
    return withPool(new URL("./worker.js", import.meta.url), { name: task.name, data }, fitting, use, areShort);
  }
  const compute = task.start(data);
  // One input after another, so that each is reported before the next starts, and none starts after a failure.
  let last: Promise<unknown> = Promise.resolve();
  return use((input) => (last = last.then(() => compute(input))) as Promise<Output>);
}

/** A task's output for each of `inputs`, in their order. */
export function runTask<Data, Input, Output>(
  task: Task<Data, Input, Output>,
  data: Data,
  inputs: readonly Input[],
  options: Workload & { readonly onProgress?: (share: number) => void },
): Promise<Output[]> {
  let done = 0;
  const report = (output: Output): Output => {
    options.onProgress?.(++done / inputs.length);
    return output;
  };
  return withTask(
    task,
    data,
    threadCount(options, inputs.length),
    (run) => Promise.all(inputs.map((input) => run(input).then(report))),
    inputs.length >= 64 && options.seconds / inputs.length < SHORT_SECONDS,
  );
}

/** {@link runTask}, with its progress shown under `label`. */
export function runWithProgress<Data, Input, Output>(
  label: string,
  task: Task<Data, Input, Output>,
  data: Data,
  inputs: readonly Input[],
  workload: Workload,
): Promise<Output[]> {
  const threads = threadCount(workload, inputs.length);
  return withProgress(label, workload.seconds / threads, (onProgress) =>
    runTask(task, data, inputs, { ...workload, threads, onProgress }),
  );
}
