import { elementCount } from "@xlirs/geometry";
import { ArgumentError } from "@xlirs/geometry/checks";
import { effectiveAperture } from "../../cells/element.js";
import type { CellSetting } from "../../cells/setting.js";
import { formatCount } from "../../limits.js";
import { addScaled, delayed, norm, times, zeros, type ComplexVector } from "../../math/complex.js";
import { matrixTimes } from "../../math/dense.js";
import { directPaths } from "../../propagation/direct-path.js";
import { referenceCycles } from "../../propagation/hop.js";
import { sourcesOf } from "../../propagation/source.js";
import { checkScene, requireLength } from "../../scene/check-scene.js";
import type { Panel, Scene } from "../../scene/scene.js";
import { requireStream } from "../../stream/refusals.js";
import { checkSetting, type SceneSetting } from "../../stream/setting.js";
import { checkKernel, type KernelOptions } from "../kernel/kernel.js";
import { createCrossings } from "./crossings.js";
import { griddedSums, type DelaySums } from "./delay-sums.js";
import { directSums } from "./direct-sums.js";
import { surfaceTerms } from "./surface-terms.js";
import { varyingCells } from "./varying-cells.js";

/** A setting's SNR over frequency. A wavelength's bits do not depend on what else is asked. */
export interface FrequencyResponse {
  readonly snr: (wavelengths: ArrayLike<number>) => Float64Array;
  /** A bound under the ripple between the surfaces and the direct path: the strongest less all the others, or 0. */
  readonly troughs: (wavelengths: ArrayLike<number>) => Float64Array;
}

// What one route brings to the user's antennas, at each wavelength.
type Route = (wavelengths: readonly number[]) => ComplexVector[];

// Cells × the base station's antennas × the user's. So many take about a minute.
const MOST_PATHS = 2e9;

// Wavelengths for one visit of the direct sum.
const BATCH = 128;

function surfaceRoute(scene: Scene, panel: Panel, setting: CellSetting, beam: ComplexVector, isDirect: boolean): Route {
  const [senders, receivers] = [scene.bs, scene.users[0]].map((station) => sourcesOf(scene, panel, station));
  const [cells, crossings] = [varyingCells(panel, setting), createCrossings(scene.walls)];
  const terms = surfaceTerms({ array: panel.array, cells, senders, receivers, beam, crossings });
  const sums: DelaySums = isDirect ? (list) => directSums(terms, list) : griddedSums(terms, scene.wavelength);
  const aperture = (wavelength: number): number => effectiveAperture({ wavelength, surface: panel });
  return (wavelengths) => {
    const factors = wavelengths.map(cells.factors);
    return sums(wavelengths).map((groups, i) => {
      const [wavelength, received] = [wavelengths[i], zeros(receivers.length)];
      const cycles = referenceCycles(senders[0], wavelength) + referenceCycles(receivers[0], wavelength);
      // Each hop's power is proportional to μ.
      const common = delayed(aperture(wavelength) / aperture(scene.wavelength), cycles);
      groups.forEach((sum, number) => {
        const { receiver, state, crossings: code } = terms.groupAt(number);
        const { re, im } = times(times(sum, factors[i][state]), common);
        const through = crossings.amplitude(code, wavelength);
        received.re[receiver] += through * re;
        received.im[receiver] += through * im;
      });
      return received;
    });
  };
}

function requireFewPaths({ surfaces, bs, users }: Scene): void {
  const cells = surfaces.reduce((sum, { array }) => sum + elementCount(array), 0);
  const counts = [cells, elementCount(bs.array), elementCount(users[0].array)];
  if (counts[0] * counts[1] * counts[2] <= MOST_PATHS) return;
  throw new ArgumentError(
    `the cells and the two stations' antennas make ${counts.map(formatCount).join(" × ")} paths, ` +
      `and a band response is limited to ${formatCount(MOST_PATHS)}`,
  );
}

/**
 * The SNR of one user over frequency, while the geometry, the cells' states and the beam stay fixed. States with a
 * response follow it, and so do walls of a material. The first call visits every path; later wavelengths cost little.
 * The error is at most 1e-5 of the sum of the terms' magnitudes. With `float64`, each wavelength visits every path.
 *
 * @example
 * const [low, high] = createFrequencyResponse(scene, solveStream(scene).setting()).snr([0.11, 0.09]);
 */
export function createFrequencyResponse(
  scene: Scene,
  setting: SceneSetting,
  options: KernelOptions = {},
): FrequencyResponse {
  requireStream(checkScene(scene), "setting");
  requireFewPaths(scene);
  const { cells, beam } = checkSetting(scene, setting);
  const isDirect = checkKernel(options) === "float64";
  const routes = scene.surfaces.map((panel, k) => surfaceRoute(scene, panel, cells[k], beam, isDirect));
  const direct = directPaths(scene);
  if (scene.direct) routes.push((list) => list.map((at) => matrixTimes(direct(scene.users[0], at), beam)));
  const joined = (amplitude: (waves: ComplexVector[]) => number) => (wavelengths: ArrayLike<number>) => {
    const all = Array.from(wavelengths, (wavelength, i) => requireLength(`wavelengths[${i}]`, wavelength));
    const snr = new Float64Array(all.length);
    for (let first = 0; first < all.length; first += BATCH) {
      const waves = routes.map((route) => route(all.slice(first, first + BATCH)));
      waves[0].forEach((_, i) => {
        snr[first + i] = scene.power.transmitSnr * amplitude(waves.map((route) => route[i])) ** 2;
      });
    }
    return snr;
  };
  return {
    snr: joined((waves) => norm(waves.reduce((sum, wave) => addScaled(sum, { re: 1, im: 0 }, wave)))),
    troughs: joined((waves) => {
      const sizes = waves.map(norm);
      return Math.max(0, 2 * Math.max(...sizes) - sizes.reduce((sum, size) => sum + size));
    }),
  };
}
