export { OBJECTIVES, type ObjectiveName } from "@xlirs/optimize";
export type { OptimumAnswer, UserRate, UsersOutcome } from "./answer.js";
export { whyNoOptimum, optimizeSeconds } from "./cost.js";
export { prepareOptimum, type OptimumJob, type OptimumOptions, type PreparedOptimum } from "./job.js";
export { optimizeScene } from "./optimize-scene.js";
export { optimumBeams, type SceneOptimum } from "./optimum.js";
