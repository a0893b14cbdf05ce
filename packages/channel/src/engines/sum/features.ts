// What a sum over a surface must know of the sources that light it: where they peak, and where they step.
import type { Box, Peak, PlaneFunction } from "@xlirs/quadrature";
import { elementAmplitude } from "../../cells/element.js";
import { edgeRange, shadowsWithin, type Edge, type Shadow } from "../../propagation/shadows.js";
import type { Source } from "../../propagation/source.js";

/**
 * The most by which a Gauss rule of 12 × 12 points misses the mean across a straight step, as a share of the step. On
 * long sides that is half its largest weight, 1/16; a search over counts and slopes finds up to 0.082 on short ones.
 */
export const STEP_SHARE = 0.1;

/** The distance from a source to the nearest point of a box. */
export function distanceToBox({ x, y, z }: Source, box: Box): number {
  const dy = Math.max(box.yMin - y, y - box.yMax, 0);
  const dz = Math.max(box.zMin - z, z - box.zMax, 0);
  return Math.sqrt(x * x + dy * dy + dz * dz);
}

/** The foot point, and where the main lobe lands. A cosine to the power n is about 1/√n radians wide. */
export function peaksOf(source: Source, isGentle: boolean): Peak[] {
  const { x, y, z, q, antenna } = source;
  const foot = { y, z, width: isGentle ? x : x / Math.sqrt(q + 1) };
  const { lobe, beamWidth } = antenna.pattern;
  if (!lobe) return [foot];
  const [dx, dy, dz] = [0, 1, 2].map((k) => antenna.axes.reduce((sum, axis, i) => sum + lobe[i] * axis[k], 0));
  const range = -x / dx;
  return range > 0 && range < Infinity
    ? [foot, { y: y + range * dy, z: z + range * dz, width: range * beamWidth }]
    : [foot];
}

// The line on which a point is 90° off the boresight. Its value is the distance along the boresight.
function horizonOf({ antenna: { axes }, toCentre }: Source): Edge {
  return { a: toCentre[0], b: axes[0][1], c: axes[0][2] };
}

/** The most that cos^(q+1) ε, times the pattern, reaches in a box; and whether the pattern's end crosses that. */
export function boundWithin(source: Source, box: Box): { bound: number; isCut: boolean } {
  const nearest = distanceToBox(source, box);
  const bound = (source.x / nearest) * elementAmplitude(source.x / nearest, source.q);
  const { pattern } = source.antenna;
  if (!pattern.endsAt90) return { bound, isCut: false };
  const [least, most] = edgeRange(horizonOf(source), box);
  const across = Math.sqrt(Math.max(0, nearest * nearest - most * most));
  return { bound: bound * pattern.amplitude(most, across, 0), isCut: least <= 0 };
}

/** The shadows in a box. */
export interface Shade {
  /** The factor on the amplitude from those that cover all of it. */
  readonly factor: number;
  /** Those whose edges cross it. */
  readonly crossing: readonly Shadow[];
}

export function shadeWithin(shadows: readonly Shadow[], box: Box): Shade {
  const crossing: Shadow[] = [];
  let factor = 1;
  for (const shadow of shadowsWithin(shadows, box)) {
    if (shadow.edges.length > 0) crossing.push(shadow);
    else factor *= shadow.amplitude;
  }
  return { factor, crossing: factor > 0 ? crossing : [] };
}

export type Cuts = NonNullable<PlaneFunction["cuts"]>;

/** Where the shadows' edges run along the lattice, as those of full-height walls do on an upright surface. */
export function cutsOf(shadows: readonly Shadow[]): Cuts {
  const [y, z]: number[][] = [[], []];
  for (const { edges } of shadows) {
    for (const { a, b, c } of edges) {
      if (Math.abs(c) < 1e-12 * Math.abs(b)) y.push(-a / b);
      else if (Math.abs(b) < 1e-12 * Math.abs(c)) z.push(-a / c);
    }
  }
  return { y, z };
}
