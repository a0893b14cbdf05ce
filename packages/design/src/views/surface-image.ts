import {
  bestPhases,
  checkLink,
  cophasedSummand,
  idealized,
  toDb,
  withOneAntenna,
  type Link,
  type Setting,
} from "@xlirs/channel";
import { arraySize, axisOffsets, elementCount, type Pair } from "@xlirs/geometry";
import { ArgumentError, requireInteger } from "@xlirs/geometry/checks";

/** A value at each point of a grid on the surface. */
export interface SurfaceImage {
  /** Ascending, in metres from the centre, in the surface's own frame. */
  readonly y: readonly number[];
  readonly z: readonly number[];
  /** The distance between neighbouring points along y and z, which one point alone would not tell. */
  readonly spacing: Pair;
  /** Flat, with z fastest. */
  readonly values: Float64Array;
}

/**
 * How much each part of the surface adds to the co-phased signal, in decibels below the strongest part: 20·log₁₀ of the
 * summand of (18), sampled on at most `points` × `points` equal tiles. Several antennas count as one at their centre.
 */
export function contributionImage(link: Link, points = 64): SurfaceImage {
  requireInteger("points", points, 1, 4096);
  const { plane, scale } = cophasedSummand(withOneAntenna(link));
  const [y, z] = arraySize(link.surface.array).map((length, side) => {
    const tiles = Math.min(points, link.surface.array.counts[side]);
    return Array.from({ length: tiles }, (_, i) => ((i + 0.5) / tiles - 0.5) * length);
  });
  const values = new Float64Array(y.length * z.length);
  const [atY, atZ] = [0, 1].map(() => ({ length: 1, points: new Float64Array(1), weights: Float64Array.of(1) }));
  for (let m = 0; m < values.length && scale > 0; m++) {
    atY.points[0] = y[Math.floor(m / z.length)];
    atZ.points[0] = z[m % z.length];
    values[m] = plane.weightedSum(atY, atZ);
  }
  const strongest = values.reduce((most, value) => Math.max(most, value), Number.MIN_VALUE);
  const [width, height] = arraySize(link.surface.array);
  return {
    y,
    z,
    spacing: [width / y.length, height / z.length],
    values: values.map((value) => 2 * toDb(value / strongest)),
  };
}

/**
 * The phases, in [0, 2π), of the central `points` × `points` elements or so; skipping elements instead would alias.
 * Without a `setting` they are the ideal phases (16) for one antenna, at any size.
 */
export function phaseImage(link: Link, setting: Setting | null, points = 256): SurfaceImage {
  const { array } = checkLink(link).surface;
  requireInteger("points", points, 2, 4096);
  if (setting && setting.phases.length !== elementCount(array)) {
    throw new ArgumentError(
      `setting.phases must hold ${elementCount(array)} values, but holds ${setting.phases.length}`,
    );
  }
  const margins = array.counts.map((count) => Math.max(0, Math.ceil((count - points) / 2)));
  const counts: Pair = [array.counts[0] - 2 * margins[0], array.counts[1] - 2 * margins[1]];
  const patch = { ...array, counts };
  const ideal = withOneAntenna(idealized(link));
  const values = setting
    ? Float64Array.from({ length: elementCount(patch) }, (_, m) => {
        const phase =
          setting.phases[(margins[0] + Math.floor(m / counts[1])) * array.counts[1] + margins[1] + (m % counts[1])];
        return phase - 2 * Math.PI * Math.floor(phase / (2 * Math.PI));
      })
    : bestPhases({ ...ideal, surface: { ...ideal.surface, array: patch } });
  return { y: Array.from(axisOffsets(patch, 0)), z: Array.from(axisOffsets(patch, 1)), spacing: array.spacing, values };
}
