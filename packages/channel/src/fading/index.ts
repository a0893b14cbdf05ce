export { FADING_LIMITS } from "./limits.js";
export { fadedMatrices, type DrawnArray, type FadedMatrices } from "./matrices.js";
export {
  FADING_METHODS,
  KNOWLEDGE,
  type DrawOptions,
  type FadingMethod,
  type FadingOptions,
  type Knowledge,
} from "./options.js";
export { fadingCost, planFading, type FadingCost, type FadingPlan } from "./plan.js";
export { fadedSnrs } from "./snrs.js";
