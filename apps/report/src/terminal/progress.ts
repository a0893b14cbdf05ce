import { printError } from "./streams.js";

/** What the thread that draws the bar is given. */
export interface ProgressData {
  readonly label: string;
  readonly expectedSeconds: number;
  readonly columns: number;
  /** The share that is done, shared with the working thread. 0 until the first report. */
  readonly share: Float64Array;
}

/**
 * Runs `work`, with a bar on standard error once it has taken a second, on a terminal only. Another thread draws it,
 * so it moves during a single long call too; until `work` reports, it goes by `expectedSeconds`.
 */
export async function withProgress<T>(
  label: string,
  expectedSeconds: number,
  work: (onProgress: (share: number) => void) => T | Promise<T>,
): Promise<T> {
  // The first test spares a quick command from loading the terminal's module.
  if (expectedSeconds < 0.1 || !(await import("node:tty")).isatty(2)) return work(() => undefined);
  const { Worker } = await import("node:worker_threads");
  const share = new Float64Array(new SharedArrayBuffer(8));
  const workerData: ProgressData = { label, expectedSeconds, columns: process.stderr.columns, share };
  const drawer = new Worker(new URL("./progress-bar.js", import.meta.url), { workerData });
  // The work matters more than its bar.
  drawer.on("error", () => undefined);
  try {
    return await work((done) => void (share[0] = done));
  } finally {
    await drawer.terminate();
    printError("\r\x1b[K");
  }
}
