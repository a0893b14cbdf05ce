import { configure, type KernelOptions, type Link, type Setting } from "@xlirs/channel";
import { settingWarnings } from "../evaluate/warnings.js";
import type { Warning } from "../warning.js";

/** The options of work that holds the surface in one setting. */
export interface FixedOptions extends KernelOptions {
  /** Default: what `configure` gives for the link, which is its given phases or the best setting for its user. */
  readonly setting?: Setting;
}

/** The setting that a beam map or a band response holds fixed, with the warnings about its link. */
export function fixedSetting(link: Link, options: FixedOptions): { setting: Setting; warnings: Warning[] } {
  const setting = options.setting ?? configure(link, { kernel: options.kernel });
  return { setting, warnings: settingWarnings(link, setting) };
}
