import {
  CHANNEL_LIMITS,
  checkLink,
  SPEED_OF_LIGHT,
  toDb,
  wavelengthResponse,
  type KernelName,
  type Link,
  type Setting,
} from "@xlirs/channel";
import { requireBetween, requireInteger } from "@xlirs/geometry/checks";
import { estimateBytes, estimateSeconds } from "../cost.js";
import type { Warning } from "../warning.js";
import { fixedSetting, type FixedOptions } from "./fixed-setting.js";
import { halfPowerBand, type HalfPowerBand } from "./half-power.js";
import { gridCount, type Extent, type Filler } from "./points.js";

/** What a band response's numbers mean. */
export interface BandLayout {
  readonly kind: "band";
  /** In hertz. */
  readonly frequencies: readonly number[];
  /** Found by its own search, so it does not depend on `frequencies`. */
  readonly bandwidth: HalfPowerBand;
  readonly warnings: readonly Warning[];
}

/** A band response that is ready to run. */
export interface BandJob extends Extent {
  readonly layout: BandLayout;
  readonly link: Link;
  readonly setting: Setting;
  readonly kernel?: KernelName;
}

/** The `configured` SNR at each frequency, while geometry, reflections and beam stay fixed. */
export interface BandResult extends BandLayout {
  readonly snrDb: Float64Array;
}

/**
 * Checks a band response, and finds the setting and its 3 dB band. `frequencies` is a list in hertz, or how many to
 * spread evenly over a few times that band.
 */
export function bandJob(link: Link, frequencies: readonly number[] | number, options: FixedOptions = {}): BandJob {
  checkLink(link);
  const listed = typeof frequencies === "number" ? null : frequencies;
  const count = gridCount([listed?.length ?? requireInteger("frequencies", frequencies as number, 2)], "frequencies");
  const { minLength, maxLength } = CHANNEL_LIMITS;
  for (const value of listed ?? [])
    requireBetween("frequencies", value, SPEED_OF_LIGHT / maxLength, SPEED_OF_LIGHT / minLength);
  const { kernel } = options;
  const { setting, warnings } = fixedSetting(link, options);
  const bandwidth = halfPowerBand(link, setting, { kernel });
  const layout: BandLayout = { kind: "band", frequencies: listed ?? spreadOver(bandwidth, count), bandwidth, warnings };
  // Each slice traces every path again, which costs as much as some sixty frequencies.
  return {
    layout,
    link,
    setting,
    kernel,
    count,
    width: 1,
    secondsEach: estimateSeconds(link, "band"),
    batch: 128,
    bytes: estimateBytes(link, false),
  };
}

function spreadOver({ carrier, lower, upper }: HalfPowerBand, count: number): number[] {
  const half = Math.min(carrier / 2, 4 * Math.min(carrier - (lower ?? 0), (upper ?? Infinity) - carrier));
  return Array.from({ length: count }, (_, k) => carrier + half * ((2 * k) / (count - 1) - 1));
}

export function bandFiller({ layout, link, setting, kernel }: BandJob): Filler {
  return ({ first, step, count }, [column]) => {
    const wavelengths = Array.from({ length: count }, (_, i) => SPEED_OF_LIGHT / layout.frequencies[first + i * step]);
    column.set(wavelengthResponse(link, setting, wavelengths, { kernel }).map(toDb));
  };
}
