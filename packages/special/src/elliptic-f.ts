import { reduceAmplitude, requireCompleteParameter, withHalfTurns } from "./amplitude.js";
import { rf } from "./carlson-rf.js";

/** F(φ|m) = ∫₀^φ dθ/√(1 − m·sin²θ), for any real φ when m ≤ 1, and for |φ| ≤ asin(1/√m) when m > 1. */
export function ellipticF(phi: number, m: number): number {
  const { halfTurns, sin, cos, deltaSquared } = reduceAmplitude("ellipticF", phi, m);
  const rest = m === -Infinity ? 0 : sin * rf(cos * cos, deltaSquared, 1);
  return halfTurns === 0 ? rest : withHalfTurns("ellipticF", halfTurns, rest, completeEllipticK(m));
}

/** K(m) = F(π/2|m), for m ≤ 1. K(1) is ∞, and K(−∞) is 0. */
export function completeEllipticK(m: number): number {
  requireCompleteParameter("completeEllipticK", m);
  if (m === 1) return Infinity;
  if (m === -Infinity) return 0;
  // The arithmetic-geometric mean doubles its digits each step, so a gap of 1e-8 is the last.
  let a = 1;
  let b = Math.sqrt(1 - m);
  while (Math.abs(a - b) > 1e-8 * a) [a, b] = [(a + b) / 2, Math.sqrt(a * b)];
  return Math.PI / (a + b);
}
