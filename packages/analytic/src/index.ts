export { arrayFactor } from "./array-factor.js";
export { diskSnr, snrBounds, type SnrBounds } from "./bounds.js";
export { closedFormSnr, rowLimitClosedForm } from "./closed-form.js";
export { boresightDiskFactor, cosineDiskFactor, cosineSquareDiskFactor, distantBsDiskFactor } from "./disk-factors.js";
export { farFieldSnr } from "./far-field.js";
export { formulaObstacle, type Formula } from "./formula.js";
export { integralSnr } from "./integral.js";
export {
  boresightLimitFactor,
  cosineLimitFactor,
  cosineSquareLimitFactor,
  equalDistanceLimitFactor,
} from "./limit-factors.js";
export { asymptoticSnr } from "./limit.js";
