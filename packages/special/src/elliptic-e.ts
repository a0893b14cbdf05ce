import { reduceAmplitude, requireCompleteParameter, type Amplitude } from "./amplitude.js";
import { rd } from "./carlson-rd.js";
import { rf } from "./carlson-rf.js";
import { requireModerate } from "./domain.js";

/** E(φ|m) = ∫₀^φ √(1 − m·sin²θ) dθ, for any real φ when m ≤ 1, and for |φ| ≤ asin(1/√m) when m > 1. */
export function ellipticE(phi: number, m: number): number {
  requireModerate("ellipticE", "m", m);
  const amplitude = reduceAmplitude("ellipticE", phi, m);
  if (m === -Infinity) return phi === 0 ? 0 : phi * Infinity;
  const rest = withinQuarterTurn(amplitude, m);
  return amplitude.halfTurns === 0 ? rest : rest + 2 * amplitude.halfTurns * completeEllipticE(m);
}

// DLMF 19.25.9 to 19.25.11: each range of m takes the form whose terms all have one sign.
function withinQuarterTurn({ sin, cos, deltaSquared }: Amplitude, m: number): number {
  if (m === 1) return sin;
  const cosSquared = cos * cos;
  const delta = Math.sqrt(deltaSquared);
  if (m > 1) return sin * ((((m - 1) * sin * sin) / 3) * rd(deltaSquared, 1, cosSquared) + delta / cos);
  const first = rf(cosSquared, deltaSquared, 1);
  const third = (m * sin * sin) / 3;
  if (m <= 0) return sin * (first - third * rd(cosSquared, deltaSquared, 1));
  return sin * ((1 - m) * (first + third * rd(cosSquared, 1, deltaSquared)) + (m * cos) / delta);
}

/** E(m) = E(π/2|m), for m ≤ 1. */
export function completeEllipticE(m: number): number {
  requireModerate("completeEllipticE", "m", m);
  requireCompleteParameter("completeEllipticE", m);
  if (m === 1) return 1;
  if (m === -Infinity) return Infinity;
  // DLMF 19.25.1, where the usual K − m·R_D/3 would cancel as m → 1.
  return ((1 - m) / 3) * (rd(0, 1 - m, 1) + rd(0, 1, 1 - m));
}
