import {
  checkGiven,
  createChannels,
  sceneChannels,
  type ChannelInput,
  type Channels,
  type GivenCells,
  type KernelOptions,
  type Scene,
} from "@xlirs/channel";
import { ArgumentError, requireOneOf } from "@xlirs/geometry/checks";
import { OBJECTIVES, type ObjectiveName, type OptimizeOptions, type Optimum } from "@xlirs/optimize";
import { subjectOf } from "../subject.js";
import type { Warning } from "../warning.js";
import { settingWarnings } from "../warnings/index.js";
import { answerOf } from "./answer.js";
import { whyNoOptimum, searchSeconds } from "./cost.js";
import type { SceneOptimum } from "./optimum.js";
import { cellGroups, cellSettings } from "./scene-cells.js";

/** How to search, whatever the channels come from. */
export interface OptimumOptions extends KernelOptions, Pick<OptimizeOptions, "seed" | "effort" | "baselines"> {
  /** Default `sum-rate`. */
  readonly objective?: ObjectiveName;
}

/** A search as plain data, which a thread can receive: of a scene, or of bare channels. */
export type OptimumJob = OptimumOptions &
  (
    | { readonly scene: Scene; readonly given?: GivenCells }
    | ({ readonly arrays: ChannelInput } & Pick<OptimizeOptions, "cells" | "start">)
  );

/** What `@xlirs/optimize` needs for a job, and the way back from its result. */
export interface PreparedOptimum {
  readonly channels: Channels;
  readonly options: OptimizeOptions;
  /** The rough time on one core, and the rough memory of one thread. */
  readonly seconds: number;
  readonly bytes: number;
  /** For bare channels, `cells` is empty. */
  readonly finish: (optimum: Optimum) => SceneOptimum;
}

function sourceOf(job: OptimumJob): {
  readonly channels: Channels;
  readonly hardware: Pick<OptimizeOptions, "cells" | "start">;
  readonly explain: (optimum: Optimum) => Pick<SceneOptimum, "cells"> & { readonly warnings: readonly Warning[] };
} {
  if ("arrays" in job) {
    const hardware = { cells: job.cells, start: job.start };
    return { channels: createChannels(job.arrays, job), hardware, explain: () => ({ cells: [], warnings: [] }) };
  }
  const { scene, given } = subjectOf(job.scene, job);
  const reason = whyNoOptimum(scene, job.objective);
  if (reason) throw new ArgumentError(`cannot optimise: ${reason}`);
  const channels = sceneChannels(scene, job);
  return {
    channels,
    hardware: { cells: cellGroups(scene, channels, checkGiven(scene, given)) },
    explain(optimum) {
      // Only a single stream's SINR is a ratio of powers.
      const isSingle = (k: number): boolean => optimum.streams.indexOf(k) === optimum.streams.lastIndexOf(k);
      const snr = optimum.sinrs.reduce((most, sinr, k) => (isSingle(k) ? Math.max(most, sinr) : most), 0);
      return { cells: cellSettings(scene, given, optimum), warnings: settingWarnings(scene, { snr }, { given }) };
    },
  };
}

/** Makes a job's channels. A scene past a limit is refused first. */
export function prepareOptimum(job: OptimumJob): PreparedOptimum {
  const { objective = "sum-rate", seed = 0, effort = 1, baselines } = job;
  requireOneOf("objective", objective, OBJECTIVES);
  const { channels, hardware, explain } = sourceOf(job);
  const { G, H } = channels.arrays();
  const counts = { ports: H.rows, antennas: H.columns, userAntennas: channels.users.map(({ rows }) => rows.length) };
  return {
    channels,
    options: { ...hardware, objective, seed, effort, baselines },
    seconds: effort * searchSeconds(counts, objective),
    bytes: H.rows * (24 * (H.columns + G.rows) + 600),
    finish(optimum) {
      const { cells, warnings } = explain(optimum);
      return { answer: answerOf(channels, optimum, { objective, seed }, warnings), cells, optimum };
    },
  };
}
