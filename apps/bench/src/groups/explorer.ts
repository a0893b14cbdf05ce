import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathOf } from "../processes.js";
import { duration, short, skipped, type Row } from "../row.js";

// The script's exit code where Chromium is absent.
const NO_BROWSER = 3;

type Latency = Record<"medianMs" | "p95Ms" | "frameMs", number> & { readonly mapMs?: number | null };

/** Times drags on the built explorer in `folder`: of a link's user, or of a floor's surface. Null without Chromium. */
export function dragLatency(folder: string, scene: "link" | "floor" = "link"): Latency | null {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(folder, "test/drag-latency.js"), scene], {
    encoding: "utf8",
  });
  if (status === NO_BROWSER) return null;
  if (status !== 0) throw new Error(`the drag could not be timed: ${stderr}`);
  return JSON.parse(stdout) as Latency;
}

const TASKS = [
  ["link", "Explorer, from a drag to figures and curve, 1e8 elements"],
  ["floor", "Explorer, from a drag of the office floor's surface to every user's figures"],
] as const;

export function* explorer(): Generator<Row, void, void> {
  for (const [scene, task] of TASKS) {
    const latency = dragLatency(pathOf("../explorer"), scene);
    if (!latency) return yield skipped(task, "Chromium");
    const { medianMs, p95Ms, frameMs, mapMs } = latency;
    const ratio = (ms: number): string => `${short(ms / frameMs)} × an idle move (${duration(frameMs / 1000)})`;
    const measured = `${duration(medianMs / 1000)}; 95% within ${duration(p95Ms / 1000)}`;
    yield { task, measured, ratio: ratio(medianMs) };
    if (mapMs)
      yield {
        task: "Explorer, between coverage maps in that drag",
        measured: duration(mapMs / 1000),
        ratio: ratio(mapMs),
      };
  }
}
