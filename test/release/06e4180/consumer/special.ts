import * as special from "@xlirs/special";
import { throws } from "./links.js";

export const figures: Record<string, readonly number[] | boolean> = {
  carlson: [
    special.carlsonRC(1, 2),
    special.carlsonRD(1, 2, 3),
    special.carlsonRF(1, 2, 3),
    special.carlsonRJ(1, 2, 3, 4),
  ],
  complete: [special.completeEllipticK(0.3), special.completeEllipticE(0.3), special.completeEllipticPi(0.2, 0.3)],
  incomplete: [special.ellipticF(1, 0.3), special.ellipticE(1, 0.3), special.ellipticPi(0.2, 1, 0.3)],
  logGamma: [special.logGamma(4.5)],
  refusal: throws(special.DomainError, () => special.carlsonRF(-1, 2, 3)),
};
