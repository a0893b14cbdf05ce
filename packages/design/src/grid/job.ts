import { ArgumentError, requireInteger } from "@xlirs/geometry/checks";
import { bandFiller, type BandJob, type BandResult } from "./band.js";
import { mapFiller, type MapJob, type MapResult } from "./map.js";
import { readNotices, tally, type Notice } from "./notices.js";
import type { Filler, Slice } from "./points.js";
import { emptyColumns, joinParts, sliceSize, wholeSlice, type JobPart } from "./slice.js";
import { sweepFiller } from "./sweep-rows.js";
import type { SweepJob, SweepResult } from "./sweep.js";

/** Work on a grid, as plain data that can be sent to a worker. Its points can be computed apart and in any order. */
export type Job = SweepJob | MapJob | BandJob;

/** The result of a {@link Job}. */
export type JobResult = SweepResult | MapResult | BandResult;

function fillerOf(job: Job): Filler {
  if (job.layout.kind === "sweep") return sweepFiller(job as SweepJob);
  return job.layout.kind === "band" ? bandFiller(job as BandJob) : mapFiller(job as MapJob);
}

/** Loads a job. The function returned computes any slice, and a point's bits do not depend on the slice it is in. */
export function createJobRunner(job: Job): (slice: Slice) => JobPart {
  const fill = fillerOf(job);
  return (slice) => {
    if (slice.tiling && JSON.stringify(slice.tiling) !== JSON.stringify(job.tiling))
      throw new ArgumentError("slice.tiling must be the job's own; start from wholeSlice(job)");
    const all = slice.tiling ? wholeSlice(job).count : job.count;
    requireInteger("slice.first", slice.first, 0);
    requireInteger("slice.step", slice.step, 1);
    requireInteger("slice.count", slice.count, 0, Math.max(0, Math.ceil((all - slice.first) / slice.step)));
    const [columns, notices] = [emptyColumns(job.width, sliceSize(slice)), new Map<string, Notice>()];
    fill(slice, columns, (topic, message, first) => tally(notices, { topic, message, first, count: 1 }));
    return { slice, columns, notices: [...notices.values()] };
  };
}

/** The result of a job, from its layout and the part that holds all its points. */
export function jobResult(layout: Job["layout"], part: JobPart): JobResult {
  const inOrder = wholeSlice({ count: sliceSize(part.slice) });
  const { slice, columns, notices } = part.slice.tiling ? joinParts(inOrder, part.columns.length, [part]) : part;
  const { warnings, reasons } = readNotices(notices, layout.kind === "sweep" ? layout.models : [], slice.count);
  if (layout.kind === "sweep") {
    return {
      ...layout,
      snrDb: Object.fromEntries(layout.models.map((model, k) => [model, columns[k]])),
      ...(layout.objective && { value: columns[0] }),
      reasons,
      warnings,
    };
  }
  const common = { snrDb: columns[0], warnings: [...layout.warnings, ...warnings] };
  return layout.kind === "band" ? { ...layout, ...common } : { ...layout, ...common, directDb: columns[1] ?? null };
}
