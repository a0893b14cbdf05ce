import {
  CHANNEL_LIMITS,
  createFrequencyResponse,
  linkSketch,
  sceneOfLink,
  settingOfLink,
  SPEED_OF_LIGHT,
  toDb,
  type KernelName,
  type Link,
  type Scene,
  type SceneSetting,
  type Setting,
  type StateResponse,
} from "@xlirs/channel";
import { ArgumentError, requireBetween, requireInteger } from "@xlirs/geometry/checks";
import { estimateBytes, estimateSeconds } from "../cost.js";
import { antennaPairs, cellCount } from "../variants.js";
import type { Warning } from "../warning.js";
import { gainWarnings } from "../warnings/index.js";
import { requireWithinData, withUsedResponses } from "./cell-data.js";
import { cellsFixedWarnings } from "./cells-fixed.js";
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
  /** The states of the surfaces whose cells vary with frequency, where there are any. */
  readonly cells?: readonly { readonly surface: string; readonly response: readonly StateResponse[] }[];
}

/** A band response that is ready to run. */
export interface BandJob extends Extent {
  readonly layout: BandLayout;
  /** With `held`, these two are only a sketch of its first surface. */
  readonly link: Link;
  readonly setting: Setting;
  /** What is computed, where the job was made from a scene. */
  readonly held?: { readonly scene: Scene; readonly setting: SceneSetting };
  readonly kernel?: KernelName;
}

/** The `configured` SNR at each frequency, while the geometry, the cells' states and the beam stay fixed. */
export interface BandResult extends BandLayout {
  readonly snrDb: Float64Array;
}

// One term of the direct sum.
const TERM_SECONDS = 1e-8;

/**
 * Checks a band response, and finds the setting and its 3 dB band. `frequencies` is a list in hertz, or how many to
 * spread evenly over a few times that band. Where cells vary with frequency, they must all be within the cells' data.
 */
export function bandJob(
  input: Link | Scene,
  frequencies: readonly number[] | number,
  options: FixedOptions = {},
): BandJob {
  const listed = typeof frequencies === "number" ? null : frequencies;
  const count = gridCount([listed?.length ?? requireInteger("frequencies", frequencies as number, 2)], "frequencies");
  const { minLength, maxLength } = CHANNEL_LIMITS;
  for (const value of listed ?? [])
    requireBetween("frequencies", value, SPEED_OF_LIGHT / maxLength, SPEED_OF_LIGHT / minLength);
  const { kernel } = options;
  const { setting, warnings, scene: whole } = fixedSetting(input, options);
  const scene = withUsedResponses(whole, setting);
  const cells = scene.surfaces.flatMap(({ name, response }) => (response ? [{ surface: name, response }] : []));
  if (listed) requireWithinData(scene, listed);
  const bandwidth = halfPowerBand(scene, setting, { kernel });
  return {
    layout: {
      kind: "band",
      frequencies: listed ?? spreadOver(bandwidth, count),
      bandwidth,
      warnings: [...warnings, ...cellsFixedWarnings(scene)],
      ...(cells.length > 0 && { cells }),
    },
    ...("surfaces" in input ? { link: linkSketch(scene), held: { scene, setting } } : { link: input }),
    setting: { ...setting.cells[0], beam: setting.beam },
    kernel,
    count,
    width: 1,
    secondsEach:
      kernel === "float64" ? TERM_SECONDS * cellCount(scene) * antennaPairs(scene) : estimateSeconds(scene, "band"),
    // The direct sum traces every path again for each slice.
    batch: 128,
    bytes: estimateBytes(scene, false),
  };
}

function spreadOver({ carrier, lower, upper, dataRange }: HalfPowerBand, count: number): number[] {
  const [low, high] = dataRange ?? [0, Infinity];
  if (low >= high) throw new ArgumentError("the cell's states are known at one frequency only, so there is no band");
  const half = Math.min(carrier / 2, 4 * Math.min(carrier - (lower ?? 0), (upper ?? Infinity) - carrier));
  const [from, to] = [Math.max(low, carrier - half), Math.min(high, carrier + half)];
  const [middle, reach] = dataRange ? [(from + to) / 2, (to - from) / 2] : [carrier, half];
  return Array.from({ length: count }, (_, k) => middle + reach * ((2 * k) / (count - 1) - 1));
}

export function bandFiller(job: BandJob): Filler {
  const { layout, link, kernel } = job;
  const { scene, setting } = job.held ?? { scene: sceneOfLink(link), setting: settingOfLink(link, job.setting) };
  const { snr } = createFrequencyResponse(scene, setting, { kernel });
  const isWarned = layout.warnings.some(({ code }) => code === "gain-exceeds-one");
  return ({ first, step, count }, [column], notify) => {
    const wavelengths = Array.from({ length: count }, (_, i) => SPEED_OF_LIGHT / layout.frequencies[first + i * step]);
    snr(wavelengths).forEach((value, i) => {
      column[i] = toDb(value);
      if (isWarned) return;
      const warnings = gainWarnings({ ...scene, wavelength: wavelengths[i] }, value);
      for (const { code, message } of warnings) notify(code, message, first + i * step);
    });
  };
}
