import { requireBetween, requireFinite, requirePositive } from "@xlirs/geometry/checks";
import { CHANNEL_LIMITS } from "../limits.js";
import type { Panel } from "../scene/scene.js";

/** What an element's gain depends on. */
export interface Element {
  readonly wavelength: number;
  readonly surface: Pick<Panel, "array" | "q" | "aperture">;
}

/** cos^q ε: an element's amplitude at the angle ε < 90° from its normal, as a share of its peak. */
export function elementAmplitude(cosine: number, q: number): number {
  if (q === 0.5) return Math.sqrt(cosine);
  if (q === 1) return cosine;
  // exp and log together are faster than `**`.
  return q === 0 ? 1 : Math.exp(q * Math.log(cosine));
}

/** γ′ = 2(2q + 1) of (5): the peak gain with which cos^(2q) ε integrates to 4π over the half sphere, (4). */
export function patternPeakGain(q: number): number {
  return 2 * (2 * requireBetween("q", q, 0, CHANNEL_LIMITS.q) + 1);
}

/** The element pattern (3) at `angle` radians from the normal: γ′·cos^(2q) ε in front, and 0 from 90° on. */
export function elementGain(q: number, angle: number): number {
  const cosine = Math.cos(requireFinite("angle", angle));
  // cos(π/2) is 6e-17 in doubles, not 0.
  return patternPeakGain(q) * (cosine > Number.EPSILON ? elementAmplitude(cosine, q) ** 2 : 0);
}

/** An element's effective area μ in m²: λ²γ′/4π of (6) for the aperture `pattern`, and d_y·d_z for `cell`. */
export function effectiveAperture({ wavelength, surface }: Element): number {
  const { spacing } = surface.array;
  if (surface.aperture === "cell") return spacing[0] * spacing[1];
  return (requirePositive("wavelength", wavelength) ** 2 * patternPeakGain(surface.q)) / (4 * Math.PI);
}

/** An element's gain along its normal, 4πμ/λ², as a ratio. */
export function elementPeakGain(element: Element): number {
  return (4 * Math.PI * effectiveAperture(element)) / requirePositive("wavelength", element.wavelength) ** 2;
}
