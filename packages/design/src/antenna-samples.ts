import { CHANNEL_LIMITS, stationPose, type Scene, type Station } from "@xlirs/channel";
import { arraySize, elementCount, elementPosition, planarArray, toWorld } from "@xlirs/geometry";
import { oneAntenna } from "./variants.js";

/** Single antennas that each stand for an equal share of a station's: its own, or one per `step` metres. */
export function antennaSamples<T extends Station>(scene: Scene, station: T, step: number): T[] {
  const { array, position } = station;
  if (elementCount(array) === 1) return [station];
  // An array too large for the exact H gets no more samples than the largest that is not.
  const most = elementCount(array) > CHANNEL_LIMITS.exactAntennas ? Math.sqrt(CHANNEL_LIMITS.exactAntennas) : Infinity;
  const extents = arraySize(array);
  const [across, up] = array.counts.map((count, side) => Math.min(count, most, Math.ceil(extents[side] / step)));
  const samples = planarArray([across, up], [extents[0] / across, extents[1] / up]);
  const own = station.normal || station.facing ? stationPose(scene, station) : null;
  const pose = own ?? { ...scene.surfaces[0].pose, position };
  const single = { ...station, ...oneAntenna(station), normal: own && own.normal, facing: null };
  return Array.from({ length: across * up }, (_, n) => ({
    ...single,
    position: toWorld(pose, elementPosition(samples, n)),
  }));
}

/**
 * The reflected path's `snr` for each pair of antennas alone, added up, by {@link antennaSamples} at both ends. For the
 * ideal SNR that bounds what they give together: Σₙ|Σₘ Hₘₙφₘgₘ|² ≤ Σₙ(Σₘ|Hₘₙgₘ|)².
 */
export function sumOverAntennas(scene: Scene, step: number, snr: (pair: Scene) => number): number {
  const [bs, user] = [scene.bs, scene.users[0]];
  const receivers = antennaSamples(scene, user, step);
  const each = antennaSamples(scene, bs, step).flatMap((sender) =>
    receivers.map((receiver) => snr({ ...scene, bs: sender, users: [receiver], direct: null })),
  );
  return (each.reduce((sum, value) => sum + value) / each.length) * elementCount(bs.array) * elementCount(user.array);
}
