import type { Vec3 } from "@xlirs/geometry";
import { createSceneProbe } from "../engines/field/probe.js";
import type { KernelOptions } from "../engines/kernel/kernel.js";
import { checkedScene } from "./check-link.js";
import type { Link } from "./link.js";
import { settingOfLink, type Setting } from "./setting.js";
import { requireElementWork } from "./work.js";

/**
 * The SNR that the user would get at any world position while the setting stays fixed. A horn turns to face the
 * surface's centre. Each call costs one term an element; for many points, use `createFieldMap`.
 */
export function createProbe(link: Link, setting: Setting, options: KernelOptions = {}): (position: Vec3) => number {
  const scene = checkedScene(link);
  requireElementWork(link);
  return createSceneProbe(scene, settingOfLink(link, setting), options);
}
