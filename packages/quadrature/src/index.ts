export { ConvergenceError, type Estimate, type Settle, type Tolerance } from "./contract.js";
export { gaussRule, type GaussRule } from "./gauss-rule.js";
export { gradedPoints, integrate, type IntegrateOptions } from "./integrate.js";
export { integrate2d, type Interval } from "./integrate-2d.js";
export { latticeRule, type RuleBlock, type RuleOptions } from "./lattice-rule.js";
export { latticeSum } from "./lattice-sum.js";
export { planeFunction, type Box, type Peak, type PlaneFunction, type Samples, type Side } from "./plane.js";
