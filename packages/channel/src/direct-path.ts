import { toLocal } from "@xlirs/geometry";
import { checkLink } from "./check-link.js";
import { delayed, norm, zeros, type ComplexVector } from "./complex.js";
import type { Link } from "./link.js";
import { freeSpaceGain } from "./pattern.js";
import { antennaSources, hornFactor, referenceCycles, sourceOf, type Source } from "./source.js";

/** The direct path from each of `antennas` to the user, at the link's wavelength. Zeros where the link has none. */
export function directWaves(link: Link, antennas: readonly Source[]): ComplexVector {
  const waves = zeros(antennas.length);
  if (!link.direct) return waves;
  const user = sourceOf(link, link.user);
  const [x, y, z] = toLocal(link.surface.pose, link.user.position);
  const gains = link.direct.transmission * link.bs.gain * link.user.gain;
  antennas.forEach((antenna, n) => {
    const distance = Math.hypot(antenna.x - x, antenna.y - y, antenna.z - z);
    const horns = hornFactor(antenna, x, y, z) * hornFactor(user, antenna.x, antenna.y, antenna.z);
    // Relative to the antenna's reference, like the reflected paths, so that their difference keeps its digits.
    const squares = x * (x - 2 * antenna.x) + y * (y - 2 * antenna.y) + z * (z - 2 * antenna.z);
    const excess = antenna.lead + squares / (distance + antenna.distance);
    const cycles = referenceCycles(antenna, link.wavelength) + excess / link.wavelength;
    const wave = delayed(horns * Math.sqrt(gains * freeSpaceGain(link.wavelength, distance)), cycles);
    waves.re[n] = wave.re;
    waves.im[n] = wave.im;
  });
  return waves;
}

/** The direct channel from each antenna to the user; zeros where the link has none. Horns stay aimed at the surface. */
export function directChannel(link: Link): ComplexVector {
  return directWaves(checkLink(link), antennaSources(link));
}

/** The SNR of the direct path alone, with the beam aimed along it. */
export function directSnr(link: Link): number {
  return checkLink(link).direct ? link.power.transmitSnr * norm(directChannel(link)) ** 2 : 0;
}
