import { SPEED_OF_LIGHT, toDb, wavelengthResponse, type KernelOptions, type Link, type Setting } from "@xlirs/channel";
import { arraySize, distanceBetween } from "@xlirs/geometry";

/** The band about the carrier in which the SNR stays above half of the carrier's. Frequencies are in hertz. */
export interface HalfPowerBand {
  readonly carrier: number;
  /** Null where the SNR does not fall that far by half the carrier. */
  readonly lower: number | null;
  /** Null where it does not by twice the carrier. */
  readonly upper: number | null;
  /** Null unless both edges were found. */
  readonly width: number | null;
}

// Frequencies for each side in one pass over the elements.
const BATCH = 12;

/** The response at these frequencies, in decibels. */
export function responseDb(
  link: Link,
  setting: Setting,
  frequencies: readonly number[],
  options: KernelOptions,
): Float64Array {
  const wavelengths = frequencies.map((frequency) => SPEED_OF_LIGHT / frequency);
  return wavelengthResponse(link, setting, wavelengths, options).map(toDb);
}

// No two paths differ by more than this, in metres, so the response has no feature narrower than about c over it.
function pathSpread({ surface, bs, user, direct }: Link): number {
  const centre = surface.pose.position;
  const detour =
    distanceBetween(bs.position, centre) +
    distanceBetween(centre, user.position) -
    distanceBetween(bs.position, user.position);
  return 2 * (Math.hypot(...arraySize(surface.array)) + Math.hypot(...arraySize(bs.array))) + (direct ? detour : 0);
}

/** Walks outward from the carrier to the first fall of 3.01 dB on each side, then narrows in on it. */
export function halfPowerBand(link: Link, setting: Setting, options: KernelOptions): HalfPowerBand {
  const carrier = SPEED_OF_LIGHT / link.wavelength;
  const [carrierDb] = responseDb(link, setting, [carrier], options);
  if (carrierDb === -Infinity) return { carrier, lower: null, upper: null, width: null };
  const edgeDb = carrierDb + toDb(0.5);
  const finest = Math.min(carrier / 50, SPEED_OF_LIGHT / (6 * pathSpread(link)));

  const edge = (sign: number, reach: number): number | null => {
    let inside = { offset: 0, snrDb: carrierDb };
    // Moves `inside` along the offsets, and returns the first that is outside.
    const firstOutside = (offsets: number[]): typeof inside | null => {
      const figures = responseDb(
        link,
        setting,
        offsets.map((offset) => carrier + sign * offset),
        options,
      );
      for (const [k, offset] of offsets.entries()) {
        if (figures[k] < edgeDb) return { offset, snrDb: figures[k] };
        inside = { offset, snrDb: figures[k] };
      }
      return null;
    };
    let outside: typeof inside | null = null;
    while (!outside) {
      if (inside.offset >= reach) return null;
      let offset = inside.offset;
      outside = firstOutside(
        Array.from({ length: BATCH }, () => (offset = Math.min(reach, offset + Math.max(finest, offset / 8)))),
      );
    }
    const [from, step] = [inside.offset, (outside.offset - inside.offset) / (BATCH + 1)];
    outside = firstOutside(Array.from({ length: BATCH }, (_, k) => from + (k + 1) * step)) ?? outside;
    const share = (inside.snrDb - edgeDb) / (inside.snrDb - outside.snrDb);
    return carrier + sign * (inside.offset + share * (outside.offset - inside.offset));
  };
  const [lower, upper] = [edge(-1, carrier / 2), edge(1, carrier)];
  return { carrier, lower, upper, width: lower === null || upper === null ? null : upper - lower };
}
