export type { FadeAnswer, FadeFigures } from "./answer.js";
export { evaluateFading, prepareFade, type Fade, type FadeOptions, type PreparedFade } from "./fade.js";
export { planFade } from "./plan.js";
export { fadingWarnings } from "./warnings.js";
