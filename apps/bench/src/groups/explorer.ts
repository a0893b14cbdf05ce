import { spawnSync } from "node:child_process";
import { pathOf } from "../processes.js";
import { duration, short, skipped, type Row } from "../row.js";

// The script's exit code where Chromium is absent.
const NO_BROWSER = 3;

export function* explorer(): Generator<Row, void, void> {
  const [task, target] = ["Explorer, from a drag to figures and curve, 1e8 elements", "50 ms"];
  const { status, stdout, stderr } = spawnSync(process.execPath, [pathOf("../explorer/test/drag-latency.js")], {
    encoding: "utf8",
  });
  if (status === NO_BROWSER) return yield skipped(task, target, "Chromium");
  if (status !== 0) throw new Error(`the drag could not be timed: ${stderr}`);
  const { medianMs, p95Ms, frameMs } = JSON.parse(stdout) as Record<string, number>;
  const measured = `${duration(medianMs / 1000)}; 95% within ${duration(p95Ms / 1000)}`;
  yield {
    task,
    measured,
    ratio: `${short(medianMs / frameMs)} × an idle move (${duration(frameMs / 1000)})`,
    target,
    met: p95Ms <= 50,
  };
}
