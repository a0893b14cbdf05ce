import type { Vec3 } from "@xlirs/geometry";
import { cellReflections } from "../../cells/setting.js";
import { addScaled, fromEntries, norm, type ComplexVector } from "../../math/complex.js";
import { matrixTimes } from "../../math/dense.js";
import { once } from "../../math/once.js";
import { directPaths } from "../../propagation/direct-path.js";
import { scaleRows } from "../../propagation/field.js";
import { sourcesOf } from "../../propagation/source.js";
import { checkScene } from "../../scene/check-scene.js";
import type { Panel, Scene, Station } from "../../scene/scene.js";
import { forUser } from "../../scene/select.js";
import { requireStream } from "../../stream/refusals.js";
import { checkSetting, type SceneSetting } from "../../stream/setting.js";
import { fieldSum } from "../kernel/field-sum.js";
import { checkKernel, type KernelOptions } from "../kernel/kernel.js";
import { stationProducts } from "../products/station.js";

/** A surface in a fixed setting, under the base station's beam. */
export interface LitSurface {
  readonly panel: Panel;
  /** Θ·H·v: the wave that leaves each port. */
  readonly weights: ComplexVector;
  /** Its field at each antenna of a station, by the direct sum. */
  readonly fieldAt: (station: Station) => ComplexVector;
}

/** Checks a scene of one user and its setting, and finds what each surface sends. That visits every element. */
export function litSurfacesOf(scene: Scene, setting: SceneSetting, options: KernelOptions): LitSurface[] {
  requireStream(forUser(checkScene(scene)), "setting");
  const { cells, beam } = checkSetting(scene, setting);
  checkKernel(options);
  return scene.surfaces.map((panel, k) => {
    const incident = stationProducts(scene, panel, scene.bs, options).multiply(beam);
    const weights = scaleRows(incident, cellReflections(panel, cells[k]));
    const sum = once(() => fieldSum(panel.array, weights, options));
    return { panel, weights, fieldAt: (station) => fromEntries(sourcesOf(scene, panel, station).map(sum())) };
  });
}

/** The scene's one user at another position. Throws an `ArgumentError` where it cannot be there. */
export function movedUser(scene: Scene, position: Vec3): Station {
  return checkScene({ ...scene, users: [{ ...scene.users[0], position }] }).users[0];
}

/**
 * The SNR that the scene's one user would get at any world position while the setting stays fixed. It keeps its `normal`,
 * or turns to its `facing` point or the first surface's centre. Each call costs one term an element and antenna; for many
 * points, use `createFieldMap`.
 */
export function createSceneProbe(
  scene: Scene,
  setting: SceneSetting,
  options: KernelOptions = {},
): (position: Vec3) => number {
  const surfaces = litSurfacesOf(scene, setting, options);
  const directTo = directPaths(scene);
  return (position) => {
    const user = movedUser(scene, position);
    const received = matrixTimes(directTo(user), setting.beam);
    for (const { fieldAt } of surfaces) addScaled(received, { re: 1, im: 0 }, fieldAt(user));
    return scene.power.transmitSnr * norm(received) ** 2;
  };
}
