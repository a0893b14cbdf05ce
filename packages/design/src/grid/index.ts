export { bandJob, type BandJob, type BandLayout, type BandResult } from "./band.js";
export type { FixedOptions } from "./fixed-setting.js";
export type { HalfPowerBand } from "./half-power.js";
export { createJobRunner, jobResult, type Job, type JobResult } from "./job.js";
export {
  coverageShare,
  mapJob,
  type Axes,
  type Coverage,
  type MapJob,
  type MapKind,
  type MapLayout,
  type MapOptions,
  type MapResult,
} from "./map.js";
export type { Notice } from "./notices.js";
export { radiationPattern, type PatternCut, type RadiationPattern } from "./patterns.js";
export { gridCount, type Extent, type Slice } from "./points.js";
export { retuneSetting, type Retuned } from "./retune.js";
export { bandResponse, mapSnr, sweepScenario } from "./run.js";
export { joinParts, sliceSize, splitSlice, wholeSlice, type JobPart } from "./slice.js";
export {
  sweepJob,
  sweepValues,
  type SweepJob,
  type SweepLayout,
  type SweepOptions,
  type SweepResult,
} from "./sweep.js";
export { resultTable, tableRows, type ResultTable } from "./table.js";
export type { Tiling } from "./tiling.js";
