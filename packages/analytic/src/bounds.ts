import type { Link, Scene } from "@xlirs/channel";
import { diskRadii } from "@xlirs/geometry";
import { requireRadius } from "./disk-factors.js";
import { diskIntegral } from "./disk-integral.js";
import { linkFor } from "./formula.js";
import { snrFromIntegral } from "./surface-sum.js";
import { integralTolerance } from "./tolerance.js";

/** The SNRs of the disks inside and around the surface, as ratios. */
export interface SnrBounds {
  readonly lower: number;
  readonly upper: number;
}

/**
 * The bounds (23), and (53) for several antennas, by closed form where there is one: (28), (30), (55). They bound the
 * integral over the rectangle L_y × L_z, not the sum. `tolerance` is the relative error, from 1e-10 (the default) to 0.1.
 */
export function snrBounds(subject: Link | Scene, tolerance?: number): SnrBounds {
  const link = linkFor("snrBounds", subject, "bounds");
  const { inner, outer } = diskRadii(link.surface.array);
  return { lower: diskSnr(link, inner, tolerance), upper: diskSnr(link, outer, tolerance) };
}

/**
 * f(R, q) of (24), and U(R, q) of (54) for several antennas: the integral's SNR if the surface were a disk of this
 * radius in metres. `tolerance` is that of {@link snrBounds}.
 */
export function diskSnr(subject: Link | Scene, radius: number, tolerance?: number): number {
  const link = linkFor("diskSnr", subject, "bounds");
  const relativeTolerance = integralTolerance(tolerance);
  if (requireRadius(radius) === 0) return 0;
  return snrFromIntegral(link, (integrand) => diskIntegral(integrand, radius, relativeTolerance));
}
