import { elementCount, type Vec3 } from "@xlirs/geometry";
import { incidentField } from "./channels.js";
import { checkLink, requireLength } from "./check-link.js";
import { delayed, dot, entry, multiplyInPlace, plus, squaredMagnitude, times, type Complex } from "./complex.js";
import { directWaves } from "./direct-path.js";
import { tracePaths } from "./field.js";
import { selectKernel, type KernelOptions } from "./kernel/kernel.js";
import type { Link } from "./link.js";
import { effectiveAperture } from "./pattern.js";
import { beamOf, reflectionAmplitudes, reflections, type Setting } from "./setting.js";
import { antennaSources, referenceCycles, sourceOf, type Source } from "./source.js";
import { requireElementWork } from "./work.js";

/**
 * The SNR that the user would get at any world position while the setting stays fixed. A horn turns to face the
 * surface's centre. Each call costs one term an element.
 */
export function createProbe(link: Link, setting: Setting, options: KernelOptions = {}): (position: Vec3) => number {
  requireElementWork(checkLink(link));
  const beam = beamOf(link, setting);
  const weights = multiplyInPlace(reflections(link, setting), incidentField(link, beam));
  const sum = selectKernel(options).fieldSum(link.surface.array, weights);
  const antennas = antennaSources(link);
  return (position) => {
    const moved = checkLink({ ...link, user: { ...link.user, position } });
    const total = plus(sum(sourceOf(moved, moved.user)), dot(directWaves(moved, antennas), beam));
    return link.power.transmitSnr * squaredMagnitude(total);
  };
}

/**
 * The SNR at any wavelengths while geometry, reflections and beam stay fixed. Each costs one term an entry of H. The
 * paths of one antenna are kept between calls; those of several are traced in each call, so memory does not grow with them.
 */
export function createTuner(
  link: Link,
  setting: Setting,
  options: KernelOptions = {},
): (wavelengths: ArrayLike<number>) => Float64Array {
  requireElementWork(checkLink(link));
  const beam = beamOf(link, setting);
  const { array } = link.surface;
  const [user, antennas] = [sourceOf(link, link.user), antennaSources(link)];
  const [cells, toUser] = [reflectionAmplitudes(link, setting), tracePaths(user, array)];
  const paths = { amplitudes: new Float64Array(elementCount(array)), excess: new Float64Array(elementCount(array)) };
  const load = selectKernel(options).delaySum(cells.length);
  const trace = (antenna: Source): ((wavelength: number) => Complex) => {
    tracePaths(antenna, array, paths);
    for (let m = 0; m < cells.length; m++) {
      paths.amplitudes[m] *= cells[m] * toUser.amplitudes[m];
      paths.excess[m] += toUser.excess[m];
    }
    return load(paths, setting.phases);
  };
  const kept = antennas.length === 1 ? trace(antennas[0]) : null;
  return (wavelengths) => {
    const tuned = Array.from(wavelengths, (wavelength, i) => requireLength(`wavelengths[${i}]`, wavelength));
    const totals = tuned.map((wavelength): Complex => dot(directWaves({ ...link, wavelength }, antennas), beam));
    antennas.forEach((antenna, n) => {
      const sum = kept ?? trace(antenna);
      tuned.forEach((wavelength, i) => {
        // Each hop's power is proportional to μ.
        const gain = effectiveAperture({ ...link, wavelength }) / effectiveAperture(link);
        const common = delayed(gain, referenceCycles(antenna, wavelength) + referenceCycles(user, wavelength));
        totals[i] = plus(totals[i], times(times(entry(beam, n), common), sum(wavelength)));
      });
    });
    return Float64Array.from(totals, (total) => link.power.transmitSnr * squaredMagnitude(total));
  };
}

/** The SNR at each wavelength while geometry, reflections and beam stay fixed: one call of {@link createTuner}. */
export function wavelengthResponse(
  link: Link,
  setting: Setting,
  wavelengths: ArrayLike<number>,
  options: KernelOptions = {},
): Float64Array {
  return createTuner(link, setting, options)(wavelengths);
}
