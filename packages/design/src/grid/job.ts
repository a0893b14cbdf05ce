import { ArgumentError, requireInteger } from "@xlirs/geometry/checks";
import { bandFiller, type BandJob, type BandResult } from "./band.js";
import { mapFiller, type MapJob, type MapResult } from "./map.js";
import { readNotices, tally, type Notice } from "./notices.js";
import type { Extent, Filler, Slice } from "./points.js";
import { sweepFiller, type SweepJob, type SweepResult } from "./sweep.js";

/** Work on a grid, as plain data that can be sent to a worker. Its points can be computed apart and in any order. */
export type Job = SweepJob | MapJob | BandJob;

/** The result of a {@link Job}. */
export type JobResult = SweepResult | MapResult | BandResult;

/** The figures for one slice of a job. */
export interface JobPart {
  readonly slice: Slice;
  /** One for each figure of a point, in decibels. */
  readonly columns: readonly Float64Array[];
  readonly notices: readonly Notice[];
}

function fillerOf(job: Job): Filler {
  if (job.layout.kind === "sweep") return sweepFiller(job as SweepJob);
  return job.layout.kind === "band" ? bandFiller(job as BandJob) : mapFiller(job as MapJob);
}

function emptyColumns(width: number, count: number): Float64Array[] {
  return Array.from({ length: width }, () => new Float64Array(count).fill(NaN));
}

/** Loads a job. The function returned computes any slice, and a point's bits do not depend on the slice it is in. */
export function createJobRunner(job: Job): (slice: Slice) => JobPart {
  const fill = fillerOf(job);
  return (slice) => {
    requireInteger("slice.first", slice.first, 0);
    requireInteger("slice.step", slice.step, 1);
    requireInteger("slice.count", slice.count, 0, Math.max(0, Math.ceil((job.count - slice.first) / slice.step)));
    const [columns, notices] = [emptyColumns(job.width, slice.count), new Map<string, Notice>()];
    fill(slice, columns, (topic, message, first) => tally(notices, { topic, message, first, count: 1 }));
    return { slice, columns, notices: [...notices.values()] };
  };
}

/**
 * Deals a slice out into slices of about `seconds` each, and into at least `least` where the job allows. They
 * interleave, so costly points are shared out and progress is even.
 */
export function splitSlice(
  { secondsEach, batch }: Extent,
  { first, step, count }: Slice,
  seconds: number,
  least = 1,
): Slice[] {
  const wanted = Math.max(least, Math.ceil((count * secondsEach) / seconds));
  const pieces = Math.min(wanted, Math.max(least, Math.floor(count / batch)), count, 1e4);
  return Array.from({ length: pieces }, (_, k) => ({
    first: first + k * step,
    step: step * pieces,
    count: Math.ceil((count - k) / pieces),
  }));
}

/** Joins parts that together make up `slice`, in any order. Throws unless they hold each of its points once. */
export function joinParts(slice: Slice, width: number, parts: Iterable<JobPart>): JobPart {
  const [columns, notices] = [emptyColumns(width, slice.count), new Map<string, Notice>()];
  const filled = new Uint8Array(slice.count);
  for (const part of parts) {
    for (let i = 0; i < part.slice.count; i++) {
      const point = part.slice.first + i * part.slice.step;
      const place = (point - slice.first) / slice.step;
      if (filled[place] !== 0) throw new ArgumentError(`parts hold point ${point} twice, or outside the slice`);
      filled[place] = 1;
      for (let k = 0; k < width; k++) columns[k][place] = part.columns[k][i];
    }
    for (const notice of part.notices) tally(notices, notice);
  }
  if (filled.includes(0)) throw new ArgumentError(`parts lack point ${slice.first + filled.indexOf(0) * slice.step}`);
  return { slice, columns, notices: [...notices.values()].sort((a, b) => (a.topic < b.topic ? -1 : 1)) };
}

/** The result of a job, from its layout and the part that holds all its points. */
export function jobResult(layout: Job["layout"], { slice, columns, notices }: JobPart): JobResult {
  const { warnings, reasons } = readNotices(notices, layout.kind === "sweep" ? layout.models : [], slice.count);
  if (layout.kind === "sweep") {
    return {
      ...layout,
      snrDb: Object.fromEntries(layout.models.map((model, k) => [model, columns[k]])),
      reasons,
      warnings,
    };
  }
  const common = { snrDb: columns[0], warnings: [...layout.warnings, ...warnings] };
  return layout.kind === "band" ? { ...layout, ...common } : { ...layout, ...common, directDb: columns[1] ?? null };
}
