import type { Input, Order, Output, Reply, TaskName } from "./protocol.js";
import TaskWorker from "./worker.js?worker&inline";

/** One worker that does one task at a time, always for the newest input. */
export interface Lane<K extends TaskName> {
  /** Replaces whatever is running or waiting. */
  readonly run: (input: Input<K>, onOutput: (output: Output<K>) => void, onFailure: (message: string) => void) => void;
  readonly drop: () => void;
}

interface Request<K extends TaskName> {
  readonly input: Input<K>;
  readonly onOutput: (output: Output<K>) => void;
  readonly onFailure: (message: string) => void;
}

/**
 * A task that is replaced is told to stop, and its worker is terminated if it has not within `graceMs`. With
 * `keepLate`, what it yields meanwhile is still delivered, so that a steady stream of input gets answers.
 */
export function createLane<K extends TaskName>(task: K, { graceMs = 80, keepLate = false } = {}): Lane<K> {
  let worker: Worker | undefined;
  let running: Request<K> | undefined;
  let waiting: Request<K> | undefined;
  // Set while the running task is unwanted.
  let deadline: number | undefined;

  const send = (order: Order): void => (worker ??= spawn()).postMessage(order);
  const advance = (): void => {
    clearTimeout(deadline);
    [running, waiting, deadline] = [waiting, undefined, undefined];
    if (running) send({ task, input: running.input });
  };
  const terminate = (): void => {
    if (worker) worker.onmessage = worker.onerror = null;
    worker?.terminate();
    worker = undefined;
  };
  const finish = (failure?: string): void => {
    const wanted = deadline === undefined ? running : undefined;
    advance();
    if (failure !== undefined) wanted?.onFailure(failure);
  };
  const spawn = (): Worker => {
    const fresh = new TaskWorker();
    fresh.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("done" in data) finish(data.failure);
      else if (keepLate || deadline === undefined) running?.onOutput(data.output as Output<K>);
    };
    fresh.onerror = ({ message }) => {
      terminate();
      finish(`the computation stopped: ${message ?? "this browser would not start a worker"}`);
    };
    return fresh;
  };
  const replace = (request?: Request<K>): void => {
    waiting = request;
    if (!running) return advance();
    if (deadline !== undefined) return;
    send("drop");
    deadline = setTimeout(() => {
      terminate();
      advance();
    }, graceMs);
  };
  return { run: (input, onOutput, onFailure) => replace({ input, onOutput, onFailure }), drop: () => replace() };
}
