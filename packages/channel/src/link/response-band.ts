import { createFrequencyResponse } from "../engines/band/frequency-response.js";
import type { KernelOptions } from "../engines/kernel/kernel.js";
import { checkedScene } from "./check-link.js";
import type { Link } from "./link.js";
import { settingOfLink, type Setting } from "./setting.js";

/** The SNR at any wavelengths while geometry, reflections and beam stay fixed: {@link createFrequencyResponse} for a link. */
export function createTuner(
  link: Link,
  setting: Setting,
  options: KernelOptions = {},
): (wavelengths: ArrayLike<number>) => Float64Array {
  return createFrequencyResponse(checkedScene(link), settingOfLink(link, setting), options).snr;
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
