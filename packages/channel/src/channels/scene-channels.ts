import { elementCount } from "@xlirs/geometry";
import { ArgumentError } from "@xlirs/geometry/checks";
import { createFieldMap, type FieldValues } from "../engines/field/map.js";
import type { GridAxes } from "../engines/field/plan.js";
import type { KernelOptions } from "../engines/kernel/kernel.js";
import { totalRows } from "../propagation/field.js";
import { sceneMatrices } from "../propagation/matrices.js";
import { checkScene } from "../scene/check-scene.js";
import type { Scene } from "../scene/scene.js";
import { forUser } from "../scene/select.js";
import type { SceneSetting } from "../stream/setting.js";
import { whyNoChannels } from "./arrays.js";
import { createChannels, type Channels } from "./channels.js";

/** Channels that know their geometry, and so reach points where no user is. */
export interface SceneChannels extends Required<Channels> {
  /** The SNR of one beam on a grid, for the antennas of `user`, who needs naming where there are several. */
  field(setting: SceneSetting, axes: GridAxes, user?: string | number): FieldValues;
}

/**
 * A scene's channels. The cells run surface by surface, and the surfaces' loss is left to the reflections:
 * `hardware` has it. Fading plays no part.
 *
 * @example
 * const channels = sceneChannels(scene);
 * const whole = channels.apply(reflectionsOf({ phases }));
 */
export function sceneChannels(scene: Scene, options: KernelOptions = {}): SceneChannels {
  const { surfaces, bs, users, power } = checkScene(scene);
  const receivers = users.reduce((sum, { array }) => sum + elementCount(array), 0);
  const reason = whyNoChannels(totalRows(surfaces), elementCount(bs.array), receivers);
  if (reason) throw new ArgumentError(reason);
  const [names, weights] = [users.map(({ name }) => name), users.map(({ weight }) => weight)];
  const hardware = surfaces.map(({ array, efficiency, states }) => ({
    count: elementCount(array),
    amplitude: Math.sqrt(efficiency),
    states,
  }));
  const withHardware = (channels: Channels): Required<Channels> => ({
    ...channels,
    hardware,
    forUser: (user) => withHardware(channels.forUser(user)),
  });
  return {
    ...withHardware(
      createChannels({ ...sceneMatrices(scene), transmitSnr: power.transmitSnr, names, weights }, options),
    ),
    field: (setting, axes, user) => createFieldMap(forUser(scene, user), setting, options)(axes),
  };
}
