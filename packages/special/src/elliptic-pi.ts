import { oneMinusScaledSine, reduceAmplitude, requireCompleteParameter, withHalfTurns } from "./amplitude.js";
import { rc } from "./carlson-rc.js";
import { rf } from "./carlson-rf.js";
import { rj } from "./carlson-rj.js";
import { refuse, requireModerate } from "./domain.js";

/**
 * Π(n; φ|m) = ∫₀^φ dθ/((1 − n·sin²θ)√(1 − m·sin²θ)), over the same φ and m as `ellipticF`.
 * Past the pole at n·sin²θ = 1 it is the Cauchy principal value.
 */
export function ellipticPi(n: number, phi: number, m: number): number {
  requireModerate("ellipticPi", "n", n);
  requireModerate("ellipticPi", "m", m);
  const { halfTurns, sin, cos, deltaSquared } = reduceAmplitude("ellipticPi", phi, m);
  if (oneMinusScaledSine(n, sin, cos, phi) === 0) refuse("ellipticPi", "phi", phi, `with n = ${n} that is the pole`);
  const rest = withinQuarterTurn(n, m, phi, sin, cos, deltaSquared);
  return halfTurns === 0 ? rest : withHalfTurns("ellipticPi", halfTurns, rest, completeEllipticPi(n, m));
}

/** Π(n|m) = Π(n; π/2|m), for m ≤ 1. It is infinite at m = 1 and at n = 1, and the Cauchy principal value for n > 1. */
export function completeEllipticPi(n: number, m: number): number {
  requireModerate("completeEllipticPi", "n", n);
  requireModerate("completeEllipticPi", "m", m);
  requireCompleteParameter("completeEllipticPi", m);
  if (m === 1 || n === 1) return n > 1 ? -Infinity : Infinity;
  return withinQuarterTurn(n, m, Math.PI / 2, 1, 0, 1 - m);
}

function withinQuarterTurn(n: number, m: number, phi: number, sin: number, cos: number, deltaSquared: number): number {
  if (!Number.isFinite(n) || m === -Infinity) return 0;
  const p = oneMinusScaledSine(n, sin, cos, phi);
  const third = (k: number, pole: number): number => ((k * sin * sin) / 3) * rj(cos * cos, deltaSquared, 1, pole);
  const mirror = m / n;
  if (p < 0 || (n < -1 && mirror < 0.5)) {
    // F + n·R_J/3 cancels for large |n|. DLMF 19.7.8 trades n for m/n, and F drops out.
    const mirrorP = oneMinusScaledSine(mirror, sin, cos, phi);
    return sin * (rc(cos * cos * deltaSquared, p * mirrorP) - third(mirror, mirrorP));
  }
  return sin * (rf(cos * cos, deltaSquared, 1) + third(n, p));
}
