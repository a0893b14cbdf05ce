import {
  createFrequencyResponse,
  SPEED_OF_LIGHT,
  type KernelOptions,
  type Scene,
  type SceneSetting,
} from "@xlirs/channel";
import { arraySize, distanceBetween, type PlanarArray } from "@xlirs/geometry";
import { dataRange } from "./cell-data.js";

/** The band about the carrier in which the SNR stays above half of the carrier's. Frequencies are in hertz. */
export interface HalfPowerBand {
  readonly carrier: number;
  /** Null where the SNR does not fall that far by half the carrier, or within `dataRange`. */
  readonly lower: number | null;
  /** Null where it does not by twice the carrier, or within `dataRange`. */
  readonly upper: number | null;
  /** Null unless both edges were found. */
  readonly width: number | null;
  /** Where cells vary with frequency: the range in which they are all known. The search stays inside it. */
  readonly dataRange?: readonly [low: number, high: number];
}

// Frequencies that are asked for at a time, which the direct sum takes in one pass over the elements.
const BATCH = 12;

// The most steps over the cells' data. Fewer samples than this make fewer steps.
const DATA_STEPS = 500;

// No two paths over one surface differ by more than this, in metres, so they make no feature narrower than about c over it.
function surfaceSpread({ surfaces, bs, users }: Scene): number {
  const across = ({ array }: { array: PlanarArray }): number => Math.hypot(...arraySize(array));
  return 2 * (Math.max(...surfaces.map(across)) + across(bs) + across(users[0]));
}

// The same between the routes: over each surface's centre, and direct.
function routeSpread({ surfaces, bs, users: [user], direct }: Scene): number {
  const stops = [...surfaces.map(({ pose }) => pose.position), ...(direct ? [user.position] : [])];
  const lengths = stops.map((stop) => distanceBetween(bs.position, stop) + distanceBetween(stop, user.position));
  return Math.max(...lengths) - Math.min(...lengths);
}

// How far each offset from the carrier is above the band's edge, in any unit.
type Margins = (offsets: readonly number[]) => ArrayLike<number>;

interface Sample {
  readonly offset: number;
  readonly margin: number;
}

// The last sample inside the band, and the first outside.
type Crossing = readonly [inside: Sample, outside: Sample];

// How often a dip is sampled anew, each time about six times as finely.
const ZOOMS = 3;

function sampled(margins: Margins, offsets: readonly number[]): Sample[] {
  const found = margins(offsets);
  return offsets.map((offset, k) => ({ offset, margin: found[k] }));
}

function subdivided(margins: Margins, from: Sample, to: Sample): Sample[] {
  const step = (to.offset - from.offset) / (BATCH + 1);
  const offsets = Array.from({ length: BATCH }, (_, k) => from.offset + (k + 1) * step);
  return [from, ...sampled(margins, offsets), to];
}

// A trough may reach the edge between samples that are all inside. It is no further below the lowest than that is
// below its higher neighbour, which holds even for the corner of a null.
function firstCrossing(margins: Margins, samples: readonly Sample[], zooms: number): Crossing | null {
  for (let k = 1; k < samples.length; k++) {
    const [before, here, after] = [samples[k - 1], samples[k], samples.at(k + 1)];
    if (here.margin < 0) return [before, here];
    const isTrough = after && here.margin <= Math.min(before.margin, after.margin);
    if (zooms === 0 || !isTrough || 2 * here.margin >= Math.max(before.margin, after.margin)) continue;
    const crossing = firstCrossing(margins, subdivided(margins, before, after), zooms - 1);
    if (crossing) return crossing;
  }
  return null;
}

// The first offset from `start` on with no margin left. Steps grow with the way walked, from `finest` to `coarsest`.
function firstFall(
  margins: Margins,
  start: number,
  reach: number,
  [finest, coarsest]: readonly number[],
): number | null {
  // One step early, so that a trough just past `start` has a sample on each side.
  let [samples, last]: [Sample[], number] = [[], Math.max(0, start - Math.min(finest, coarsest))];
  while (last < reach) {
    const offsets = samples.length > 0 ? [] : [last];
    while (offsets.length < BATCH && last < reach) {
      last = Math.min(reach, last + Math.min(coarsest, Math.max(finest, (last - start) / 8)));
      offsets.push(last);
    }
    samples = [...samples.slice(-2), ...sampled(margins, offsets)];
    if (samples[0].margin < 0) return samples[0].offset;
    const crossing = firstCrossing(margins, samples, ZOOMS);
    if (!crossing) continue;
    const [inside, outside] = firstCrossing(margins, subdivided(margins, ...crossing), 0) ?? crossing;
    return inside.offset + (inside.margin / (inside.margin - outside.margin)) * (outside.offset - inside.offset);
  }
  return null;
}

/** Walks outward from the carrier to the first fall of 3.01 dB on each side. */
export function halfPowerBand(scene: Scene, setting: SceneSetting, options: KernelOptions): HalfPowerBand {
  const carrier = SPEED_OF_LIGHT / scene.wavelength;
  const { snr, troughs } = createFrequencyResponse(scene, setting, options);
  const edge = Math.sqrt(snr([scene.wavelength])[0] / 2);
  const range = dataRange(scene);
  const [low, high] = range ?? [0, Infinity];
  // A cell's resonance can be narrower than anything that the delays make.
  const samples = scene.surfaces.flatMap(({ response }) => response?.map((state) => state.frequencies.length) ?? []);
  const coarsest = (high - low) / Math.min(DATA_STEPS, 2 * samples.reduce((a, b) => Math.max(a, b), 1));
  const [withinSurface, betweenRoutes] = [surfaceSpread(scene), routeSpread(scene)];
  const fall = (sign: number, reach: number): number | null => {
    const walk = (level: typeof snr, start: number, spread: number): number | null => {
      const margins: Margins = (offsets) =>
        level(offsets.map((offset) => SPEED_OF_LIGHT / (carrier + sign * offset))).map((at) => Math.sqrt(at) - edge);
      return firstFall(margins, start, reach, [Math.min(carrier / 50, SPEED_OF_LIGHT / (6 * spread)), coarsest]);
    };
    // Several routes add a fine ripple. The walk through it starts where a trough could first reach the edge.
    const start = scene.direct || scene.surfaces.length > 1 ? walk(troughs, 0, withinSurface) : 0;
    const offset = start === null ? null : walk(snr, start, withinSurface + betweenRoutes);
    return offset === null ? null : carrier + sign * offset;
  };
  const [lower, upper] = [fall(-1, Math.min(carrier / 2, carrier - low)), fall(1, Math.min(carrier, high - carrier))];
  const width = lower === null || upper === null ? null : upper - lower;
  return { carrier, lower, upper, width, ...(range && { dataRange: range }) };
}
