import { ArgumentError } from "@xlirs/geometry/checks";
import { Piscina } from "piscina";
import { causeOf, Failure } from "../failure.js";
import { THREAD_LIMITS } from "./address-space.js";

/** What a worker sends back. An error loses its class between threads, so a refusal of the input travels as text. */
export type Reply<Output> = { readonly output: Output } | { readonly refusal: string };

// Piscina tries require() on the entry before import(). Node 20 and 22 abort the whole process if a thread is ended while
// require() links an ES module, as one that starts late may be.
const IMPORT_ONLY = ["--no-experimental-require-module"].filter((flag) =>
  process.allowedNodeEnvironmentFlags.has(flag),
);

/** Gives `use` the means to run inputs on `threads` workers of the module `entry`. Rejects as soon as one of them fails. */
export async function withPool<Input, Output, Result>(
  entry: URL,
  workerData: unknown,
  threads: number,
  use: (run: (input: Input) => Promise<Output>) => Promise<Result>,
  areShort = false,
): Promise<Result> {
  const pool = new Piscina<Input, Reply<Output>>({
    filename: entry.href,
    minThreads: threads,
    maxThreads: threads,
    // With its next input at hand, a thread never waits to be served. But a long one must go to whichever is free.
    concurrentTasksPerWorker: areShort ? 2 : 1,
    workerData,
    execArgv: IMPORT_ONLY,
    resourceLimits: THREAD_LIMITS,
  });
  const failure = (error: unknown): Failure =>
    new Failure(`a worker thread failed: ${causeOf(error)}. If memory is short, try fewer --threads.`);
  const run = async (input: Input): Promise<Output> => {
    const reply = await pool.run(input).catch((error: unknown) => Promise.reject(failure(error)));
    if ("refusal" in reply) throw new ArgumentError(reply.refusal);
    return reply.output;
  };
  try {
    return await new Promise<Result>((resolve, reject) => {
      pool.on("error", (error) => reject(failure(error)));
      use(run).then(resolve, reject);
    });
  } finally {
    await pool.destroy();
  }
}
