export {
  DomainError,
  carlsonRC,
  carlsonRD,
  carlsonRF,
  carlsonRJ,
  completeEllipticE,
  completeEllipticK,
  completeEllipticPi,
  ellipticE,
  ellipticF,
  ellipticPi,
  logGamma,
} from "@xlirs/special";
