export { carlsonRC } from "./carlson-rc.js";
export { carlsonRD } from "./carlson-rd.js";
export { carlsonRF } from "./carlson-rf.js";
export { carlsonRJ } from "./carlson-rj.js";
export { DomainError } from "./domain.js";
export { completeEllipticE, ellipticE } from "./elliptic-e.js";
export { completeEllipticK, ellipticF } from "./elliptic-f.js";
export { completeEllipticPi, ellipticPi } from "./elliptic-pi.js";
export { logGamma } from "./log-gamma.js";
