// Statistical knowledge: the cells keep one setting.
import { dot, zeros, type ComplexVector } from "../math/complex.js";
import type { DenseMatrix } from "../math/dense.js";
import { once } from "../math/once.js";
import { byPort, type FadingSurface, type Hop } from "./hops.js";
import { riceShares } from "./law.js";
import { addPaths, reflect } from "./paths.js";
import type { Random } from "./random.js";
import { INDEPENDENT } from "./scattering.js";

/** Adds one draw of a surface's paths to a channel. */
export type PathDrawer = (random: Random, channel: DenseMatrix) => void;

/**
 * Where one end has one antenna, only its hop is drawn. Given that, what each antenna of the other end gets is a sum of
 * Gaussians, so it is one Gaussian, exactly. Without fading or faults on the lone side, its moments never change.
 */
function byLoneAntenna(
  surface: FadingSurface,
  reflections: ComplexVector,
  lone: Hop,
  others: readonly Hop[],
): PathDrawer {
  const { cells, scattering, faults } = surface;
  const { steady, scattered } = riceShares(others[0].factor);
  const [reflected, noise] = [lone.sizes.length, others.length].map(zeros);
  const ports = byPort(reflected, cells);
  const deviationOf = (sizes: Float64Array): number =>
    scattered *
    Math.sqrt(ports.reduce((sum, port, k) => sum + scattering.variance(port, sizes.subarray(k * cells)), 0) / 2);
  const momentsOf = (rows: ComplexVector, fault?: ComplexVector): { re: number; im: number; deviation: number }[] => {
    reflect(rows, reflections, fault, reflected);
    return others.map(({ clear, sizes }) => {
      const { re, im } = dot(reflected, clear);
      return { re: steady * re, im: steady * im, deviation: scattered > 0 ? deviationOf(sizes) : 0 };
    });
  };
  const fixed = lone.factor === null && !faults ? once(() => momentsOf(lone.clear)) : null;
  return (random, channel) => {
    const moments = fixed?.() ?? momentsOf(lone.draw(random), faults?.(random));
    INDEPENDENT.draw(random, noise);
    moments.forEach(({ re, im, deviation }, k) => {
      channel.re[k] += re + deviation * noise.re[k];
      channel.im[k] += im + deviation * noise.im[k];
    });
  };
}

/** Draws of the paths by way of a surface whose cells have these reflections. */
export function heldPaths(surface: FadingSurface, reflections: ComplexVector): PathDrawer {
  const { bs, user, faults } = surface;
  if (user.length === 1 && (bs.length > 1 || user[0].factor === null))
    return byLoneAntenna(surface, reflections, user[0], bs);
  if (bs.length === 1) return byLoneAntenna(surface, reflections, bs[0], user);
  const scratch = zeros(bs[0].sizes.length);
  return (random, channel) => {
    const hops = { bs: bs.map((hop) => hop.draw(random)), user: user.map((hop) => hop.draw(random)) };
    addPaths(channel, hops, reflections, faults?.(random), scratch);
  };
}
