import { requireBetween, requireFinite, requirePositive } from "@xlirs/geometry/checks";
import { CHANNEL_LIMITS } from "./limits.js";
import type { Link } from "./link.js";

/** γ′ = 2(2q + 1) of (5): the peak gain with which cos^(2q) ε integrates to 4π over the half sphere, (4). */
export function patternPeakGain(q: number): number {
  return 2 * (2 * requireBetween("q", q, 0, CHANNEL_LIMITS.q) + 1);
}

/** The element pattern (3) at `angle` radians from the normal: γ′·cos^(2q) ε in front, and 0 from 90° on. */
export function elementGain(q: number, angle: number): number {
  return patternPeakGain(q) * cosinePower(requireFinite("angle", angle), 2 * q);
}

/** A horn's gain at `angle` radians from its axis: G·cos^(G/2−1) ψ, and 0 from 90° on. G is a ratio of at least 2. */
export function hornGain(peakGain: number, angle: number): number {
  requireBetween("peakGain", peakGain, 2, CHANNEL_LIMITS.gain);
  return peakGain * cosinePower(requireFinite("angle", angle), peakGain / 2 - 1);
}

// cos(π/2) is 6e-17 in doubles, not 0.
function cosinePower(angle: number, exponent: number): number {
  return Math.cos(angle) > Number.EPSILON ? Math.cos(angle) ** exponent : 0;
}

/** An element's effective area μ in m²: λ²γ′/4π of (6) for the aperture `pattern`, and d_y·d_z for `cell`. */
export function effectiveAperture({ wavelength, surface }: Pick<Link, "wavelength" | "surface">): number {
  const { spacing } = surface.array;
  if (surface.aperture === "cell") return spacing[0] * spacing[1];
  return (requirePositive("wavelength", wavelength) ** 2 * patternPeakGain(surface.q)) / (4 * Math.PI);
}

/** An element's gain along its normal, 4πμ/λ², as a ratio. */
export function elementPeakGain(link: Pick<Link, "wavelength" | "surface">): number {
  return (4 * Math.PI * effectiveAperture(link)) / link.wavelength ** 2;
}

/** (λ/4πr)² of Friis's equation (7): the power ratio between two isotropic antennas `distance` metres apart. */
export function freeSpaceGain(wavelength: number, distance: number): number {
  return (requirePositive("wavelength", wavelength) / (4 * Math.PI * requirePositive("distance", distance))) ** 2;
}
