import { elementCount } from "@xlirs/geometry";
import { ArgumentError } from "@xlirs/geometry/checks";
import { checkStateNumbers, stateNumbers } from "./cells/states.js";
import { incidentField, userChannel } from "./channels.js";
import { checkLink } from "./check-link.js";
import { dot, multiplyInPlace, norm, plus, requireValues, squaredMagnitude, type ComplexVector } from "./complex.js";
import { directChannel } from "./direct-path.js";
import { tracePaths } from "./field.js";
import type { Link } from "./link.js";
import { referenceCycles, sourceOf } from "./source.js";
import { requireElementWork, requireOneAntenna } from "./work.js";

/** How the cells are set, by element index. */
export interface CellSetting {
  /** θ in radians. */
  readonly phases: Float64Array;
  /** Each cell's state, where the surface has states. By default they are looked up by phase. */
  readonly stateNumbers?: Uint8Array;
}

/** How the cells and the base station are set. */
export interface Setting extends CellSetting {
  /** v, of unit length, by antenna index. One antenna needs none. */
  readonly beam?: ComplexVector;
}

/** The best phases (16) in [0, 2π), by element index, for one antenna. */
export function bestPhases(link: Link): Float64Array {
  requireOneAntenna(checkLink(link), "bestPhases", "optimizeBeam");
  requireElementWork(link);
  const [bs, user] = [sourceOf(link, link.bs), sourceOf(link, link.user)];
  const common = referenceCycles(bs) + referenceCycles(user);
  const toUser = tracePaths(user, link.surface.array).excess;
  return tracePaths(bs, link.surface.array).excess.map((excess, m) => {
    const cycles = common + (excess + toUser[m]) / link.wavelength;
    return 2 * Math.PI * ((cycles - Math.floor(cycles)) % 1);
  });
}

/** The setting's beam, checked. */
export function beamOf(link: Link, { beam }: Setting): ComplexVector {
  const antennas = elementCount(link.bs.array);
  if (!beam && antennas > 1) throw new ArgumentError(`setting.beam is needed for ${antennas} antennas`);
  if (!beam) return { re: Float64Array.of(1), im: Float64Array.of(0) };
  requireValues("setting.beam.re", beam.re, antennas);
  requireValues("setting.beam.im", beam.im, antennas);
  if (Math.abs(norm(beam) - 1) > 1e-6)
    throw new ArgumentError(`setting.beam must have length 1, but has ${norm(beam)}`);
  return beam;
}

/** The magnitude of each cell's reflection under a setting, with the surface's loss. */
export function reflectionAmplitudes({ surface }: Link, setting: CellSetting): Float64Array {
  const { states, efficiency, array } = surface;
  requireValues("setting.phases", setting.phases, elementCount(array));
  const amplitudes = new Float64Array(setting.phases.length).fill(Math.sqrt(efficiency));
  if (!states) return amplitudes;
  const numbers = setting.stateNumbers
    ? checkStateNumbers("setting", states, setting.stateNumbers, setting.phases)
    : stateNumbers(states, setting.phases);
  for (let m = 0; m < amplitudes.length; m++) amplitudes[m] *= states[numbers[m]].amplitude;
  return amplitudes;
}

/** The diagonal of Θ in (14), with the cells' amplitudes. */
export function reflections(link: Link, setting: CellSetting): ComplexVector {
  const re = reflectionAmplitudes(link, setting);
  const im = new Float64Array(re.length);
  for (let m = 0; m < re.length; m++) {
    im[m] = re[m] * Math.sin(setting.phases[m]);
    re[m] *= Math.cos(setting.phases[m]);
  }
  return { re, im };
}

/** The SNR (15), (45) for any phases and beam, in double precision, with the direct path where the link has one. */
export function settingSnr(link: Link, setting: Setting): number {
  requireElementWork(checkLink(link));
  const beam = beamOf(link, setting);
  const reflected = dot(multiplyInPlace(reflections(link, setting), userChannel(link)), incidentField(link, beam));
  return link.power.transmitSnr * squaredMagnitude(plus(reflected, dot(directChannel(link), beam)));
}
