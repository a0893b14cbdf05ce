import { directionToLocal, elementCount, elementPosition, toLocal, type Pose, type Vec3 } from "@xlirs/geometry";
import { add, dot, norm } from "@xlirs/geometry/vector";
import type { Antenna } from "../antennas/antenna.js";
import { patternOf } from "../antennas/patterns.js";
import { jonesOf } from "../antennas/polarization.js";
import { antennaOffset, antennaPose, arrayPose } from "../antennas/pose.js";
import { elementPeakGain } from "../cells/element.js";
import { portsOf, type Port } from "../cells/ports.js";
import { CHANNEL_LIMITS } from "../limits.js";
import type { Panel, Scene, Station } from "../scene/scene.js";
import { freeSpaceGain } from "./free-space.js";
import { castShadows, type Shadow } from "./shadows.js";

/** One antenna as one surface sees it, in the surface's frame. The model is reciprocal, so a user's is one too. */
export interface Source {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  /** To the surface's centre. */
  readonly distance: number;
  /** The same for the centre of the antenna's array. Phases are kept relative to it, so a far source keeps its digits. */
  readonly reference: number;
  /** distance − reference, without the subtraction. */
  readonly lead: number;
  readonly wavelength: number;
  readonly q: number;
  /** The channel's amplitude at 1 m along both axes: (λ/4π)·√(gains). 0 behind the surface or in its plane. */
  readonly strength: number;
  readonly antenna: Antenna;
  /** From the antenna to the surface's centre, in the antenna's own frame. */
  readonly toCentre: Vec3;
  /** The ports of each cell; none for scalar fields. */
  readonly ports: readonly Port[];
  readonly shadows: readonly Shadow[];
}

/** Whether a point of the world's frame is in front of a surface. A height under 1 nm counts as in its plane. */
export function isInFrontOf({ pose }: Pick<Panel, "pose">, point: Vec3): boolean {
  return toLocal(pose, point)[0] >= CHANNEL_LIMITS.minLength;
}

/** A {@link Source}'s `strength` in front of the surface. */
export function strengthOf({ wavelength }: Scene, surface: Panel, { gain }: Station): number {
  return Math.sqrt(freeSpaceGain(wavelength, 1) * elementPeakGain({ wavelength, surface }) * gain);
}

/** One source for each antenna of a station, by antenna index. */
export function sourcesOf(scene: Scene, panel: Panel, station: Station): Source[] {
  const count = elementCount(station.array);
  if (count === 1) return [centreSource(scene, panel, station)];
  const pose = arrayPose(scene, station);
  // An array that is parallel to the surface keeps one height exactly.
  const isParallel = pose.normal === panel.pose.normal;
  return Array.from({ length: count }, (_, n) => {
    const offset = antennaOffset(pose, station, n);
    const local = isParallel ? elementPosition(station.array, n) : directionToLocal(panel.pose, offset);
    return sourceAt(scene, panel, station, antennaPose(scene, station, offset), local);
  });
}

/** The source for one antenna at a station's centre. */
export function centreSource(scene: Scene, panel: Panel, station: Station): Source {
  return sourceAt(scene, panel, station, antennaPose(scene, station, [0, 0, 0]), [0, 0, 0]);
}

// `offset` leads from the station's centre to the antenna, in the surface's frame.
function sourceAt(scene: Scene, panel: Panel, station: Station, pose: Pose, offset: Vec3): Source {
  const { wavelength } = scene;
  const centre = toLocal(panel.pose, station.position);
  const position = add(centre, offset);
  const [distance, reference] = [norm(position), norm(centre)];
  const squares = dot(offset, add(position, centre));
  const local = (axis: Vec3): Vec3 => directionToLocal(panel.pose, axis);
  const axes = [local(pose.normal), local(pose.right), local(pose.up)] as const;
  const polarization = station.polarization === null ? null : jonesOf(station.polarization);
  return {
    x: position[0],
    y: position[1],
    z: position[2],
    distance,
    reference,
    lead: squares === 0 ? 0 : squares / (distance + reference),
    wavelength,
    q: panel.q,
    strength: position[0] >= CHANNEL_LIMITS.minLength ? strengthOf(scene, panel, station) : 0,
    antenna: { axes, pattern: patternOf(station), polarization },
    toCentre: [-dot(axes[0], position), -dot(axes[1], position), -dot(axes[2], position)],
    ports: portsOf(panel.polarization),
    shadows: scene.walls.length > 0 ? castShadows(scene, panel, pose.position) : [],
  };
}
