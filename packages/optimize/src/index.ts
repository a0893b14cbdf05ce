export type { CellGroup } from "./cells.js";
export { OPTIMIZE_LIMITS, optimizeStepWork, whyNoSearch, type ChannelCounts } from "./limits.js";
export { OBJECTIVES, type Objective, type ObjectiveName, type Signals } from "./objective.js";
export { createOptimizeWorker, optimize, optimizeInParallel, type Optimum, type Outcome } from "./optimize.js";
export type { OptimizeOptions } from "./options.js";
