import type { Link, Scene } from "@xlirs/channel";
import type { Scenario, Variation } from "@xlirs/scenario";
import type { WorkOptions } from "../options.js";
import { bandJob, type BandResult } from "./band.js";
import type { FixedOptions } from "./fixed-setting.js";
import { createJobRunner, jobResult, type Job, type JobResult } from "./job.js";
import { mapJob, type Axes, type MapKind, type MapOptions, type MapResult } from "./map.js";
import { joinParts, splitSlice, wholeSlice } from "./slice.js";
import { sweepJob, type SweepOptions, type SweepResult } from "./sweep.js";

function runJob(job: Job, { onProgress }: WorkOptions): JobResult {
  const [run, whole] = [createJobRunner(job), wholeSlice(job)];
  const parts = splitSlice(job, whole, 0.1).map((slice, k, all) => {
    const part = run(slice);
    onProgress?.((k + 1) / all.length);
    return part;
  });
  return jobResult(job.layout, joinParts(whole, job.width, parts));
}

/** The models' SNRs for every combination of the variations' values. `parseVariation` reads those from text. */
export function sweepScenario(
  scenario: Scenario,
  variations: readonly Variation[],
  options: SweepOptions & WorkOptions = {},
): SweepResult {
  return runJob(sweepJob(scenario, variations, options), options) as SweepResult;
}

/** The SNR of a user at each point of a line, a plane or a box. Behind the surface that is the direct path, or −∞. */
export function mapSnr(
  link: Link | Scene,
  kind: MapKind,
  axes: Axes,
  options: MapOptions & WorkOptions = {},
): MapResult {
  return runJob(mapJob(link, kind, axes, options), options) as MapResult;
}

/** The SNR of one setting over frequency, and its 3 dB band. `frequencies` is a list in hertz, or how many to choose. */
export function bandResponse(
  link: Link | Scene,
  frequencies: readonly number[] | number,
  options: FixedOptions & WorkOptions = {},
): BandResult {
  return runJob(bandJob(link, frequencies, options), options) as BandResult;
}
