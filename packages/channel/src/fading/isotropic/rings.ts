// sinc(2·distance/λ) is the mean of a plane wave over all directions. This is a rule for that mean, good to 1e-7 over a
// whole surface: Gauss's in the angle from the longer side, and the midpoint rule round each ring.
import { gaussRule } from "@xlirs/quadrature";
import { extentOf, type Axes } from "./torus.js";

/** Directions at one angle from the longer side. */
export interface Ring {
  readonly cosine: number;
  readonly sine: number;
  /** Its share of the power. */
  readonly weight: number;
  /** The waves that stand for it, evenly over half a turn. */
  readonly waves: number;
}

// A panel of this order follows a phase that runs this many radians to each side of its middle.
const [ORDER, REACH] = [32, 42];

/** The number of rings, without building them. */
export function ringCount([long, short]: Axes): number {
  const radians = 2 * Math.PI * Math.hypot(extentOf(long), extentOf(short));
  return ORDER * Math.ceil(((radians + 1) * Math.PI) / 2 / REACH);
}

/** The waves of a ring. n of them miss the mean J₀(x) by 2·J₂ₙ(x), which dies away within a few ∛x of 2n = x. */
export function waveCount(axes: Axes, sine: number): number {
  const radians = 2 * Math.PI * extentOf(axes[1]) * sine;
  return Math.ceil(radians / 2 + 3 * Math.cbrt(radians) + 1);
}

export function ringsOf(axes: Axes): Ring[] {
  const { nodes, weights } = gaussRule(ORDER);
  const count = ringCount(axes);
  const width = (Math.PI * ORDER) / count;
  return Array.from({ length: count }, (_, k) => {
    const angle = width * (Math.floor(k / ORDER) + (1 + nodes[k % ORDER]) / 2);
    const sine = Math.sin(angle);
    const weight = (width * weights[k % ORDER] * sine) / 2;
    return { cosine: Math.cos(angle), sine, weight, waves: waveCount(axes, sine) };
  });
}
