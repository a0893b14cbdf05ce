export { estimateSeconds, type Work } from "./cost.js";
export type { BudgetItem } from "./evaluate/budget.js";
export { evaluateLink, type Evaluation } from "./evaluate/evaluate.js";
export type { EvaluateOptions } from "./evaluate/figures.js";
export { settingWarnings } from "./evaluate/warnings.js";
export { bandJob, type BandJob, type BandLayout, type BandResult } from "./grid/band.js";
export type { FixedOptions } from "./grid/fixed-setting.js";
export type { HalfPowerBand } from "./grid/half-power.js";
export {
  createJobRunner,
  jobResult,
  joinParts,
  splitSlice,
  type Job,
  type JobPart,
  type JobResult,
} from "./grid/job.js";
export {
  coverageShare,
  mapJob,
  type Axes,
  type Coverage,
  type MapJob,
  type MapKind,
  type MapLayout,
  type MapResult,
} from "./grid/map.js";
export type { Notice } from "./grid/notices.js";
export { gridCount, type Extent, type Slice } from "./grid/points.js";
export { bandResponse, mapSnr, sweepScenario } from "./grid/run.js";
export {
  sweepJob,
  sweepValues,
  type SweepJob,
  type SweepLayout,
  type SweepOptions,
  type SweepResult,
} from "./grid/sweep.js";
export { MODEL_NAMES, MODELS, type ByModel, type Model } from "./models.js";
export type { WorkOptions } from "./options.js";
export { placeSurface, type Placement, type PlaceOptions, type Site } from "./place/place.js";
export type { Region } from "./place/region.js";
export { sizeCurve, sizeMilestones, type SizeMilestones, type SizePoint, type SurfaceSize } from "./size/growth.js";
export { sizeSurface, type Sizing } from "./size/size.js";
export { standInFor, type StandIn } from "./stand-in.js";
export { suggestAxes } from "./views/map-axes.js";
export { contributionImage, phaseImage, type SurfaceImage } from "./views/surface-image.js";
export type { Warning, WarningCode } from "./warning.js";
