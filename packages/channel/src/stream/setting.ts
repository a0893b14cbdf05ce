import { elementCount } from "@xlirs/geometry";
import { fieldError } from "@xlirs/geometry/checks";
import { setCells } from "../cells/set-cells.js";
import { cellReflections, type CellSetting, type GivenCells } from "../cells/setting.js";
import type { KernelOptions } from "../engines/kernel/kernel.js";
import { stationProducts } from "../engines/products/station.js";
import { addScaled, dot, multiplyInPlace, norm, requireValues, type ComplexVector } from "../math/complex.js";
import { matrixTimes, timesMatrix, type DenseMatrix } from "../math/dense.js";
import { directMatrix } from "../propagation/direct-path.js";
import { scaleRows, sourceField, sumPorts } from "../propagation/field.js";
import { sourcesOf } from "../propagation/source.js";
import { checkScene } from "../scene/check-scene.js";
import type { Panel, Scene } from "../scene/scene.js";
import { forUser } from "../scene/select.js";
import { strongestStream, type Beams } from "./beams.js";
import { tracedReflector } from "./cascade.js";
import { requireStream } from "./refusals.js";

/** How every surface and the base station are set for one stream. A user's array combines by maximum ratio. */
export interface SceneSetting {
  /** By surface. */
  readonly cells: readonly CellSetting[];
  /** v, of length at most 1, by antenna index. */
  readonly beam: ComplexVector;
}

/** A setting with the SNR that it gives. */
export interface SceneConfiguration extends SceneSetting {
  readonly snr: number;
  /** False where the search for the beam ran out of steps. The setting and its SNR still hold. */
  readonly converged: boolean;
}

/** Throws an `ArgumentError` unless a setting has the scene's shape. Each surface's cells are checked where they are used. */
export function checkSetting({ surfaces, bs }: Scene, setting: SceneSetting): SceneSetting {
  if (setting?.cells?.length !== surfaces.length || !setting.beam)
    throw fieldError("setting", `must be { cells, beam }, with cells for each of ${surfaces.length} surfaces`);
  const { beam } = setting;
  requireValues("setting.beam.re", beam.re, elementCount(bs.array));
  requireValues("setting.beam.im", beam.im, elementCount(bs.array));
  if (norm(beam) > 1 + 1e-6) throw fieldError("setting.beam", `must have a length of at most 1, but has ${norm(beam)}`);
  return setting;
}

/** P̄·‖(D + G·Θ·H)·v‖² of (15) and (45) for any setting and one user, term by term in double precision. */
export function sceneSnr(scene: Scene, setting: SceneSetting): number {
  requireStream(checkScene(scene), "setting");
  return snrOfSetting(scene, checkSetting(scene, setting), { kernel: "float64" });
}

/** {@link sceneSnr} for a checked scene and setting. */
export function snrOfSetting(scene: Scene, { cells, beam }: SceneSetting, options: KernelOptions): number {
  const received = matrixTimes(directMatrix(scene, scene.users[0]), beam);
  scene.surfaces.forEach((panel, k) => {
    const reflections = cellReflections(panel, cells[k]);
    const [H, G] = [scene.bs, scene.users[0]].map((station) => stationProducts(scene, panel, station, options));
    addScaled(received, { re: 1, im: 0 }, G.combine(scaleRows(H.multiply(beam), reflections)));
  });
  return scene.power.transmitSnr * norm(received) ** 2;
}

/** The SNR of the direct path alone, with the best beams for it. The scene has one user. */
export function sceneDirectSnr(scene: Scene): number {
  const [user] = forUser(checkScene(scene)).users;
  if (!scene.direct) return 0;
  requireStream(scene, "direct");
  return scene.power.transmitSnr * (strongestStream(directMatrix(scene, user))?.gain ?? 0) ** 2;
}

/** D, plus G·Θ·H of the surfaces among `panels` whose cells are given. */
export function fixedChannel(
  scene: Scene,
  panels: readonly Panel[],
  given: GivenCells,
  options: KernelOptions,
): DenseMatrix {
  const [user] = scene.users;
  const fixed = directMatrix(scene, user);
  scene.surfaces.forEach((panel, k) => {
    const cells = given[k];
    if (!cells || !panels.includes(panel)) return;
    const [reflections, H] = [cellReflections(panel, cells), stationProducts(scene, panel, scene.bs, options)];
    sourcesOf(scene, panel, user).forEach((source, r) => {
      const { re, im } = H.combine(scaleRows(sourceField(source, panel.array), reflections));
      for (let n = 0; n < fixed.columns; n++) {
        fixed.re[r * fixed.columns + n] += re[n];
        fixed.im[r * fixed.columns + n] += im[n];
      }
    });
  });
  return fixed;
}

/** The best cells of some surfaces for fixed beams, in double precision, and the amplitude that they give. */
export function cellsForBeams(
  scene: Scene,
  panels: readonly Panel[],
  fixed: DenseMatrix,
  [v, u]: Beams,
  options: KernelOptions,
): { cells: CellSetting[]; amplitude: number } {
  const surfaces = panels.map((panel) => {
    const { ends, cells, states } = tracedReflector(scene, panel, options);
    return { terms: sumPorts(multiplyInPlace(ends[0].multiply(v), ends[1].multiply(u)), cells), states };
  });
  return setCells(surfaces, dot(timesMatrix(u, fixed), v));
}
