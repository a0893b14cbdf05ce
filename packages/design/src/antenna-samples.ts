import { CHANNEL_LIMITS, withOneAntenna, type Link } from "@xlirs/channel";
import { arraySize, elementCount, elementPosition, planarArray, toLocal, toWorld, type Vec3 } from "@xlirs/geometry";

/** Antennas within a tenth of their height above the surface of each other see much the same surface. */
export function fineStep({ surface, bs }: Link): number {
  return Math.abs(toLocal(surface.pose, bs.position)[0]) / 10;
}

/** World points that each stand for an equal share of the antennas: their own positions, or one per `step` metres. */
export function antennaSamples({ surface, bs }: Link, step: number): Vec3[] {
  // An array too large for the exact H gets no more samples than the largest that is not.
  const most =
    elementCount(bs.array) > CHANNEL_LIMITS.exactAntennas ? Math.sqrt(CHANNEL_LIMITS.exactAntennas) : Infinity;
  const extents = arraySize(bs.array);
  const [across, up] = bs.array.counts.map((count, side) => Math.min(count, most, Math.ceil(extents[side] / step)));
  if (across * up === 1) return [bs.position];
  const samples = planarArray([across, up], [extents[0] / across, extents[1] / up]);
  const pose = { ...surface.pose, position: bs.position };
  return Array.from({ length: across * up }, (_, n) => toWorld(pose, elementPosition(samples, n)));
}

/**
 * The mean of the reflected path's `snr` over {@link antennaSamples}, each alone. N times the mean ideal SNR bounds what
 * the antennas give together: Σₙ|Σₘ Hₘₙφₘgₘ|² ≤ Σₙ(Σₘ|Hₘₙgₘ|)².
 */
export function antennaMean(link: Link, step: number, snr: (single: Link) => number): number {
  const single = { ...withOneAntenna(link), direct: null };
  const each = antennaSamples(link, step).map((position) => snr({ ...single, bs: { ...single.bs, position } }));
  return each.reduce((sum, value) => sum + value) / each.length;
}
