// The thread that draws the bar of `withProgress`.
import { workerData } from "node:worker_threads";
import cliProgress from "cli-progress";
import { formatDuration, type ProgressData } from "./progress.js";
import { printErrorVerbatim } from "./streams.js";

const { label, expectedSeconds, columns, share } = workerData as ProgressData;
const started = performance.now();

function state(): { done: number; left: string } {
  const elapsed = (performance.now() - started) / 1000;
  const done = share[0] > 0 ? share[0] : elapsed / Math.max(expectedSeconds, 1.25 * elapsed);
  return { done, left: formatDuration((elapsed * (1 - done)) / done) };
}

// A worker's own stream goes through the main thread, which is busy.
const stream = { isTTY: true, columns, write: printErrorVerbatim } as unknown as NodeJS.WritableStream;

// Line wrapping and the cursor are left alone, since Ctrl-C gives no chance to restore them.
const format = `${label} [{bar}] {percentage}%, about {left} left`;
const bar = new cliProgress.SingleBar({ format, stream, barsize: 24, linewrap: true, gracefulExit: false });

setTimeout(() => {
  bar.start(1, state().done, state());
  setInterval(() => bar.update(state().done, state()), 200);
}, 950);
