import { configure, type KernelOptions, type Link, type Setting } from "@xlirs/channel";
import { apertureWarnings, gainWarnings, positionWarnings, UNCONVERGED } from "../evaluate/warnings.js";
import type { Warning } from "../warning.js";

/** The options of work that holds the surface in one setting. */
export interface FixedOptions extends KernelOptions {
  /** Default: what `configure` gives for the link, which is its given phases or the best setting for its user. */
  readonly setting?: Setting;
}

/** The setting that a beam map or a band response holds fixed, with the warnings about its link. */
export function fixedSetting(link: Link, { setting, kernel }: FixedOptions): { setting: Setting; warnings: Warning[] } {
  const warnings = [...apertureWarnings(link), ...positionWarnings(link)];
  if (setting) return { setting, warnings };
  const { snr, converged, ...found } = configure(link, { kernel });
  return { setting: found, warnings: [...warnings, ...gainWarnings(link, snr), ...(converged ? [] : [UNCONVERGED])] };
}
