import {
  linkSketch,
  settingOfLink,
  type KernelOptions,
  type Link,
  type Scene,
  type SceneSetting,
  type Setting,
} from "@xlirs/channel";
import { findSetting } from "../configured.js";
import { oneUser, type SubjectOptions } from "../subject.js";
import type { Warning } from "../warning.js";
import { settingWarnings } from "../warnings/index.js";

/** The options of work that holds the surfaces in one setting. */
export interface FixedOptions extends KernelOptions, Pick<SubjectOptions, "given" | "user"> {
  /** Default: the given phases, or else the best setting for the user. */
  readonly setting?: Setting | SceneSetting;
}

/** A scene with one user, in the setting that is held, with the warnings about both. */
export interface Fixed {
  readonly scene: Scene;
  readonly setting: SceneSetting;
  readonly warnings: readonly Warning[];
}

/** What a beam map, a band response or a held sweep keeps fixed. */
export function fixedSetting(input: Link | Scene, options: FixedOptions): Fixed {
  const { scene, given } = oneUser(input, options);
  const chosen = options.setting ?? findSetting(scene, { given, kernel: options.kernel });
  const { cells, beam } = "cells" in chosen ? chosen : settingOfLink(linkSketch(scene), chosen);
  // A setting that a search found brings its SNR, and whether it converged.
  return { scene, setting: { cells, beam }, warnings: settingWarnings(scene, chosen, { given }) };
}
