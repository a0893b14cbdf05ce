import { THREAD_LIMITS, threadsWithRoom } from "../threads/address-space.js";
import { note, printErrorVerbatim } from "./streams.js";

/** What the thread that draws the bar is given. */
export interface ProgressData {
  readonly label: string;
  readonly expectedSeconds: number;
  readonly columns: number;
  /** The share that is done, shared with the working thread. 0 until the first report. */
  readonly share: Float64Array;
}

/** A rough time, such as `40 s`, `12 min` or `3 h`. */
export function formatDuration(seconds: number): string {
  if (seconds < 120) return `${Math.ceil(seconds)} s`;
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}

// A job of this many seconds is worth a line in a log. Its pace is judged once it has run for the second number.
const [LONG_SECONDS, PACE_SECONDS] = [600, 30];

/** What takes the reports of progress where there is no bar. It says once that a job is long, as soon as that is known. */
export function longJobNotice(
  label: string,
  expectedSeconds: number,
  say = note,
  now = Date.now,
): (share: number) => void {
  const started = now();
  let isSaid = false;
  const tell = (seconds: number): void => {
    if (isSaid || !(seconds >= LONG_SECONDS && seconds < Infinity)) return;
    isSaid = true;
    say(`${label} will take about ${formatDuration(seconds)}, by a rough estimate.`);
  };
  tell(expectedSeconds);
  return (share) => {
    const elapsed = (now() - started) / 1000;
    if (elapsed >= PACE_SECONDS) tell(elapsed / share);
  };
}

/**
 * Runs `work`, with a bar on standard error once it has taken a second, or off a terminal with {@link longJobNotice}.
 * Another thread draws the bar, so it moves during a single long call too; until `work` reports, it goes by `expectedSeconds`.
 */
export async function withProgress<T>(
  label: string,
  expectedSeconds: number,
  work: (onProgress: (share: number) => void) => T | Promise<T>,
): Promise<T> {
  // The first test spares a quick command from loading the terminal's module.
  const hasBar = expectedSeconds >= 0.1 && (await import("node:tty")).isatty(2) && threadsWithRoom(0) > 0;
  if (!hasBar) return work(longJobNotice(label, expectedSeconds));
  const { Worker } = await import("node:worker_threads");
  const share = new Float64Array(new SharedArrayBuffer(8));
  const workerData: ProgressData = { label, expectedSeconds, columns: process.stderr.columns, share };
  const drawer = new Worker(new URL("./progress-bar.js", import.meta.url), {
    workerData,
    resourceLimits: THREAD_LIMITS,
  });
  // The work matters more than its bar.
  drawer.on("error", () => undefined);
  try {
    return await work((done) => void (share[0] = done));
  } finally {
    await drawer.terminate();
    printErrorVerbatim("\r\x1b[K");
  }
}
