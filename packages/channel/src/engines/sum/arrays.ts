// Sums over a surface that arrays light. |c·v| varies only as fast as their beams do, so a rule can stand in for the cells.
import { arraySize, type PlanarArray } from "@xlirs/geometry";
import { latticeRule, type Box, type Estimate, type PlaneFunction, type Samples } from "@xlirs/quadrature";
import { magnitudes, multiplyInPlace, type ComplexVector } from "../../math/complex.js";
import { combinedField, sumPorts, type Patch } from "../../propagation/field.js";
import { amplitudeAt, distanceTo } from "../../propagation/hop.js";
import { sourcesOf, type Source } from "../../propagation/source.js";
import type { Panel, Scene, Station } from "../../scene/scene.js";
import { boundWithin, cutsOf, distanceToBox, peaksOf, shadeWithin, STEP_SHARE, type Cuts } from "./features.js";
import { estimateOver, sidesOf } from "./surface-sum.js";

/** A station's antennas as one surface sees them. */
export interface Lighting {
  readonly sources: readonly Source[];
  /** The most radians by which an antenna's phase parts from the centre's, for each radian of direction. */
  readonly phaseRate: number;
}

/** Points of a surface, and how many cells each stands for; null where each is a cell. */
export interface Sampling {
  readonly patches: readonly Patch[];
  readonly weights: Float64Array | null;
}

// The antennas of each end.
type Ends = readonly (readonly Source[])[];

// The most antenna terms that the sum for one beam may take. A point itself costs about 16.
const MAX_TERMS = 2e8;

// A strip between two shadows' edges takes about this many points of that sum.
const STRIP_POINTS = 3000;

export function lightingOf(scene: Scene, panel: Panel, station: Station): Lighting {
  const { counts, spacing } = station.array;
  const span = Math.hypot(...arraySize({ counts: [counts[0] - 1, counts[1] - 1], spacing }));
  return { sources: sourcesOf(scene, panel, station), phaseRate: (Math.PI * span) / scene.wavelength };
}

/** The most radians by which a box's points part from its centre, seen from any antenna. */
export function angleOver({ sources }: Lighting, box: Box): number {
  const nearest = sources.reduce((least, source) => Math.min(least, distanceToBox(source, box)), Infinity);
  return Math.sqrt((box.yMax - box.yMin) ** 2 + (box.zMax - box.zMin) ** 2) / 2 / nearest;
}

function patchOf(y: Samples, z: Samples): Patch {
  return { ys: y.points.subarray(0, y.length), zs: z.points.subarray(0, z.length) };
}

// Parting the lattice along a shadow's edge costs a strip of blocks, and every column of antennas has an edge of its own.
function fewCuts(lit: Ends, most: number): Cuts {
  const cutsFor = (ends: Ends): Cuts => cutsOf(ends.flat().flatMap(({ shadows }) => shadows));
  const all = cutsFor(lit);
  const strips = (cuts: readonly number[] = []): number => new Set(cuts.map(Math.fround)).size + 1;
  return strips(all.y) * strips(all.z) <= most ? all : cutsFor(lit.filter((sources) => sources.length === 1));
}

// A source for the points of a box only: the shadows that cover the box are part of its strength.
function sourceWithin(source: Source, box: Box): Source {
  if (source.shadows.length === 0) return source;
  const { factor, crossing } = shadeWithin(source.shadows, box);
  return { ...source, strength: factor * source.strength, shadows: crossing };
}

// The function with these values, which is at most Π ‖h‖ over the ends. It is parted into at most `strips` pieces.
function planeOf(
  lightings: readonly Lighting[],
  strips: number,
  values: (ends: Ends, patch: Patch) => Float64Array,
): PlaneFunction {
  const lit = lightings.map(({ sources }) => sources.filter(({ strength }) => strength > 0));
  const hasSteps = lit.flat().some(({ shadows, antenna }) => shadows.length > 0 || antenna.pattern.endsAt90);
  const [peaks, cuts] = [lit.flat().flatMap((source) => peaksOf(source, false)), fewCuts(lit, strips)];
  const planeFor = (ends: Ends): PlaneFunction => ({
    weightedSum(y, z) {
      const found = values(ends, patchOf(y, z));
      let sum = 0;
      for (let i = 0, m = 0; i < y.length; i++)
        for (let j = 0; j < z.length; j++) sum += y.weights[i] * z.weights[j] * found[m++];
      return sum;
    },
    peaks,
    roughness: hasSteps ? (box): number => stepBound(ends, box) : undefined,
    cuts,
    within: ends.some((sources) => sources.some(({ shadows }) => shadows.length > 0))
      ? (box): PlaneFunction => planeFor(ends.map((sources) => sources.map((source) => sourceWithin(source, box))))
      : undefined,
  });
  return planeFor(lightings.map(({ sources }) => sources));
}

// A bound on the steps of Π ‖h‖ in a box, where the edges of shadows or patterns cross it.
function stepBound(ends: Ends, box: Box): number {
  // Edges are not counted here, so there is room for a shadow's corner and more.
  let [most, share] = [2.5 * STEP_SHARE, 0];
  for (const sources of ends) {
    let [all, stepping] = [0, 0];
    for (const source of sources) {
      if (source.strength === 0) continue;
      const { bound, isCut } = boundWithin(source, box);
      const power = ((bound * source.strength) / source.x) ** 2;
      all += power;
      if (isCut || source.shadows.length > 0) stepping += power;
    }
    most *= Math.sqrt(all);
    share += all > 0 ? stepping / all : 0;
  }
  return most * Math.min(1, share);
}

// Π ‖h‖ over the ends at each point, without polarisation.
function envelopeAt(ends: Ends, { ys, zs }: Patch): Float64Array {
  const values = new Float64Array(ys.length * zs.length).fill(1);
  for (const sources of ends) {
    for (let m = 0; m < values.length; m++) {
      const y = ys[Math.floor(m / zs.length)];
      const z = zs[m % zs.length];
      let power = 0;
      for (const source of sources) power += amplitudeAt(source, y, z, distanceTo(source, y, z)) ** 2;
      values[m] *= Math.sqrt(power);
    }
  }
  return values;
}

/** About `points` points that stand in for an array's elements, whatever beams the ends send. */
export function sampleSurface(array: PlanarArray, ends: readonly Lighting[], points: number): Sampling {
  const variation = (box: Box): number =>
    ends.reduce((sum, end) => sum + (1 + end.phaseRate) * angleOver(end, box), 0) ** 2;
  const envelope = planeOf(ends, points / 256, envelopeAt);
  const blocks = latticeRule(envelope, ...sidesOf(array), { points, variation });
  const weights = blocks.flatMap(({ y, z }) =>
    Array.from(y.weights).flatMap((wy) => Array.from(z.weights, (wz) => wy * wz)),
  );
  return { patches: blocks.map(({ y, z }) => patchOf(y, z)), weights: Float64Array.from(weights) };
}

/** Σ |(uᵀ·G)·(H·v)| over an array's cells for the beams that two ends send. `tolerance` is relative to its square. */
export function beamSum(
  array: PlanarArray,
  ends: readonly Lighting[],
  beams: readonly ComplexVector[],
  tolerance: number,
): Estimate {
  const antennas = ends[0].sources.length + ends[1].sources.length;
  const maxEvaluations = MAX_TERMS / (antennas + 16);
  const plane = planeOf(ends, maxEvaluations / STRIP_POINTS, (lit, patch) => {
    const [a, b] = lit.map((sources, k) => combinedField(sources, beams[k], [patch]));
    return magnitudes(sumPorts(multiplyInPlace(a, b), patch.ys.length * patch.zs.length));
  });
  return estimateOver(array, plane, { tolerance, maxEvaluations });
}
