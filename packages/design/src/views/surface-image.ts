import {
  itemIndex,
  sceneContribution,
  solveStream,
  toDb,
  type CellSetting,
  type Link,
  type Scene,
  type SceneSetting,
  type Setting,
} from "@xlirs/channel";
import { arraySize, axisOffsets, elementCount, type Pair, type PlanarArray } from "@xlirs/geometry";
import { ArgumentError, requireInteger } from "@xlirs/geometry/checks";
import { oneUser, subjectOf, type SubjectOptions } from "../subject.js";
import { oneAntenna, withIdealCells, withOneSurface, withPanel, withStations } from "../variants.js";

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
 * How much each part of a surface adds to the co-phased signal, in decibels below the strongest part: 20·log₁₀ of the
 * summand of (18), sampled on at most `points` × `points` equal tiles. Several antennas count as one at their centre.
 */
export function contributionImage(input: Link | Scene, points = 64, options: SubjectOptions = {}): SurfaceImage {
  requireInteger("points", points, 1, 4096);
  const { scene } = oneUser(input, options);
  const surface = itemIndex(scene.surfaces, options.surface, "surface");
  const { array } = scene.surfaces[surface];
  const [width, height] = arraySize(array);
  const [y, z] = [width, height].map((length, side) => {
    const tiles = Math.min(points, array.counts[side]);
    return Array.from({ length: tiles }, (_, i) => ((i + 0.5) / tiles - 0.5) * length);
  });
  const amplitudeAt = sceneContribution(scene, surface);
  const values = new Float64Array(y.length * z.length).map((_, m) =>
    amplitudeAt(y[Math.floor(m / z.length)], z[m % z.length]),
  );
  const strongest = values.reduce((most, value) => Math.max(most, value), Number.MIN_VALUE);
  return {
    y,
    z,
    spacing: [width / y.length, height / z.length],
    values: values.map((value) => 2 * toDb(value / strongest)),
  };
}

/**
 * The phases, in [0, 2π), of a surface's central `points` × `points` elements or so; skipping elements instead would
 * alias. Without a `setting` they are the ideal phases (16) for one antenna, at any size.
 */
export function phaseImage(
  input: Link | Scene,
  setting: Setting | SceneSetting | null,
  points = 256,
  options: SubjectOptions = {},
): SurfaceImage {
  const { scene } = setting ? subjectOf(input) : oneUser(input, options);
  const surface = itemIndex(scene.surfaces, options.surface, "surface");
  const { array } = scene.surfaces[surface];
  requireInteger("points", points, 2, 4096);
  const [wide, high] = array.counts.map((count) => count - 2 * Math.max(0, Math.ceil((count - points) / 2)));
  const patch: PlanarArray = { ...array, counts: [wide, high] };
  const phases = setting
    ? centralPhases("cells" in setting ? setting.cells[surface] : setting, array, patch)
    : idealPhases(scene, surface, patch);
  const values = phases.map((phase) => phase - 2 * Math.PI * Math.floor(phase / (2 * Math.PI)));
  return { y: Array.from(axisOffsets(patch, 0)), z: Array.from(axisOffsets(patch, 1)), spacing: array.spacing, values };
}

function centralPhases({ phases }: CellSetting, array: PlanarArray, patch: PlanarArray): Float64Array {
  if (phases.length !== elementCount(array))
    throw new ArgumentError(`setting.phases must hold ${elementCount(array)} values, but holds ${phases.length}`);
  const [left, below] = array.counts.map((count, side) => (count - patch.counts[side]) / 2);
  const high = patch.counts[1];
  return new Float64Array(elementCount(patch)).map(
    (_, m) => phases[(left + Math.floor(m / high)) * array.counts[1] + below + (m % high)],
  );
}

function idealPhases(scene: Scene, surface: number, patch: PlanarArray): Float64Array {
  const ideal = withOneSurface(withPanel(withIdealCells(scene), surface, { array: patch }), surface);
  const { cells } = solveStream({ ...withStations(ideal, oneAntenna), direct: null }).setting();
  return cells[cells.length - 1].phases;
}
