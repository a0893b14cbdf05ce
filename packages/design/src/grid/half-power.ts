import {
  createTuner,
  directSnr,
  SPEED_OF_LIGHT,
  wavelengthResponse,
  type KernelOptions,
  type Link,
  type Setting,
} from "@xlirs/channel";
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

// No two paths differ by more than this, in metres, so the response has no feature narrower than about c over it.
function pathSpread({ surface, bs, user, direct }: Link): number {
  const centre = surface.pose.position;
  const detour =
    distanceBetween(bs.position, centre) +
    distanceBetween(centre, user.position) -
    distanceBetween(bs.position, user.position);
  return 2 * (Math.hypot(...arraySize(surface.array)) + Math.hypot(...arraySize(bs.array))) + (direct ? detour : 0);
}

// How far each offset from the carrier is above the band's edge, in any unit.
type Margins = (offsets: readonly number[]) => ArrayLike<number>;

// The first offset from `start` on with no margin left. Steps begin at `finest`, and grow with the way walked.
function firstFall(margins: Margins, start: number, reach: number, finest: number): number | null {
  let inside = { offset: start, margin: NaN };
  // Moves `inside` along the offsets, and returns the first that is outside.
  const firstOutside = (offsets: number[]): typeof inside | null => {
    const found = margins(offsets);
    for (const [k, offset] of offsets.entries()) {
      if (found[k] < 0) return { offset, margin: found[k] };
      inside = { offset, margin: found[k] };
    }
    return null;
  };
  let outside: typeof inside | null = null;
  while (!outside) {
    if (inside.offset >= reach) return null;
    const offsets = [inside.offset];
    while (offsets.length < BATCH) {
      const last = offsets[offsets.length - 1];
      offsets.push(Math.min(reach, last + Math.max(finest, (last - start) / 8)));
    }
    outside = firstOutside(offsets);
  }
  if (outside.offset === start) return start;
  const [from, step] = [inside.offset, (outside.offset - inside.offset) / (BATCH + 1)];
  outside = firstOutside(Array.from({ length: BATCH }, (_, k) => from + (k + 1) * step)) ?? outside;
  return inside.offset + (inside.margin / (inside.margin - outside.margin)) * (outside.offset - inside.offset);
}

// The two sides of the carrier, and an offset on each; null where there is none.
const SIGNS = [-1, 1];
type Offsets = readonly (number | null)[];

/** Walks outward from the carrier to the first fall of 3.01 dB on each side. */
export function halfPowerBand(link: Link, setting: Setting, options: KernelOptions): HalfPowerBand {
  const carrier = SPEED_OF_LIGHT / link.wavelength;
  const edge = Math.sqrt(wavelengthResponse(link, setting, [link.wavelength], options)[0] / 2);
  const walk = (paths: Link, starts: Offsets, ripple: (wavelength: number) => number): Offsets => {
    const tune = createTuner(paths, setting, options);
    const finest = Math.min(carrier / 50, SPEED_OF_LIGHT / (6 * pathSpread(paths)));
    return SIGNS.map((sign, side) => {
      const margins: Margins = (offsets) => {
        const wavelengths = offsets.map((offset) => SPEED_OF_LIGHT / (carrier + sign * offset));
        return tune(wavelengths).map((snr, k) => Math.sqrt(snr) - ripple(wavelengths[k]) - edge);
      };
      const start = starts[side];
      return start === null ? null : firstFall(margins, start, sign < 0 ? carrier / 2 : carrier, finest);
    });
  };
  // A direct path adds a fine ripple. The walk through it starts where a trough could first reach the edge.
  const starts = link.direct
    ? walk({ ...link, direct: null }, [0, 0], (wavelength) => Math.sqrt(directSnr({ ...link, wavelength })))
    : [0, 0];
  const [lower, upper] = walk(link, starts, () => 0).map((offset, side) =>
    offset === null ? null : carrier + SIGNS[side] * offset,
  );
  return { carrier, lower, upper, width: lower === null || upper === null ? null : upper - lower };
}
