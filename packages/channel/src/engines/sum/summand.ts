import type { Box, PlaneFunction, Samples } from "@xlirs/quadrature";
import { CROSS_POLAR_FLOOR } from "../../antennas/polarization.js";
import { elementAmplitude } from "../../cells/element.js";
import { distanceTo, patternAt, portCouplings } from "../../propagation/hop.js";
import { shadeAt, type Shadow } from "../../propagation/shadows.js";
import type { Source } from "../../propagation/source.js";
import { boundWithin, cutsOf, peaksOf, shadeWithin, STEP_SHARE } from "./features.js";

/** The co-phased SNR as `scale`·(Σ `plane`)² over the elements. */
export interface Summand {
  /** Π (cos ε)^(q+1) over the ends in the near field, times their patterns. At most 1, so no q overflows it. */
  readonly plane: PlaneFunction;
  /** 0 where an end is behind the surface; `plane` is then not to be evaluated. */
  readonly scale: number;
}

/** One end of a path, or both. */
export type Ends = readonly [Source] | readonly [Source, Source];

/**
 * |Σ g·h| over a cell's ports, which is the summand of (18), or |g| for one end alone. `scale` is for a transmit SNR
 * of 1 and no loss. With `exactShadows`, no rule stands in for the cells along a shadow's edge.
 */
export function pathSummand(ends: Ends, exactShadows = false): Summand {
  const scale = ends.reduce((product, { strength, x }) => (strength === 0 ? 0 : product * (strength / x) ** 2), 1);
  const gentle = ends[0].q <= 1 && ends.every(({ antenna }) => antenna.pattern.uniform && !antenna.polarization);
  const shadows = ends.flatMap((source) => source.shadows);
  const isCrossed = (box: Box): boolean => shadeWithin(shadows, box).crossing.length > 0;
  const plane: PlaneFunction = {
    weightedSum: blockSum(ends, shadows),
    peaks: ends.flatMap((source) => peaksOf(source, gentle)),
    gentle,
    roughness: gentle && shadows.length === 0 ? undefined : (box) => stepBound(ends, shadows, box),
    cuts: cutsOf(shadows),
    needsEveryPoint: exactShadows && shadows.length > 0 ? isCrossed : undefined,
  };
  return { scale, plane };
}

/** The box that some samples span. They ascend. */
function spanOf(y: Samples, z: Samples): Box {
  return { yMin: y.points[0], yMax: y.points[y.length - 1], zMin: z.points[0], zMax: z.points[z.length - 1] };
}

const UNSHADED = { factor: 1, crossing: [] };

function blockSum(ends: Ends, shadows: readonly Shadow[]): PlaneFunction["weightedSum"] {
  const [a, b = a] = ends;
  const { q } = a;
  const patterned = ends.filter(({ antenna }) => !antenna.pattern.uniform);
  const isPolarized = ends.length > 1 && a.ports.length > 0;
  // A missing second source has no slope, so its factor is 1.
  const [slopeA, slopeB] = [1 / a.x, ends.length > 1 ? 1 / b.x : 0];
  let [alongA, alongB] = [new Float64Array(0), new Float64Array(0)];
  return (y: Samples, z: Samples): number => {
    const { factor, crossing } = shadows.length > 0 ? shadeWithin(shadows, spanOf(y, z)) : UNSHADED;
    if (factor === 0) return 0;
    const isPlain = patterned.length === 0 && !isPolarized && crossing.length === 0;
    const { length, points, weights } = z;
    if (alongA.length < length) [alongA, alongB] = [new Float64Array(length), new Float64Array(length)];
    const zA = alongA;
    const zB = alongB;
    for (let j = 0; j < length; j++) {
      zA[j] = ((points[j] - a.z) * slopeA) ** 2;
      zB[j] = ((points[j] - b.z) * slopeB) ** 2;
    }
    let sum = 0;
    for (let i = 0; i < y.length; i++) {
      const at = y.points[i];
      const yA = 1 + ((at - a.y) * slopeA) ** 2;
      const yB = 1 + ((at - b.y) * slopeB) ** 2;
      let row = 0;
      for (let j = 0; j < length; j++) {
        // cos ε_q·cos ε_p, which is also the product of the heights over that of the distances.
        const cosines = 1 / Math.sqrt((yA + zA[j]) * (yB + zB[j]));
        let term = weights[j] * cosines * elementAmplitude(cosines, q);
        if (!isPlain) {
          for (let k = 0; k < patterned.length; k++) term *= patternAt(patterned[k], at, points[j]);
          if (isPolarized) term *= portsInCommon(a, b, at, points[j]);
          term *= shadeAt(crossing, at, points[j]);
        }
        row += term;
      }
      sum += y.weights[i] * row;
    }
    return factor * sum;
  };
}

const [first, second] = [new Float64Array(4), new Float64Array(4)];

// |Σ (e₁·p)(e₂·p)| over the ports.
function portsInCommon(a: Source, b: Source, y: number, z: number): number {
  portCouplings(a, y, z, distanceTo(a, y, z), first);
  portCouplings(b, y, z, distanceTo(b, y, z), second);
  let re = 0;
  let im = 0;
  for (let k = 0; k < 2 * a.ports.length; k += 2) {
    re += first[k] * second[k] - first[k + 1] * second[k + 1];
    im += first[k] * second[k + 1] + first[k + 1] * second[k];
  }
  const magnitude = Math.sqrt(re * re + im * im);
  return magnitude > CROSS_POLAR_FLOOR ? magnitude : 0;
}

// Where a shadow's edge or the end of a pattern crosses the box, a bound on a rule's error. Otherwise 0.
function stepBound(ends: Ends, shadows: readonly Shadow[], box: Box): number {
  const { factor, crossing } = shadeWithin(shadows, box);
  let step = crossing.reduce((sum, { amplitude, edges }) => sum + (1 - amplitude) * edges.length, 0);
  let most = factor;
  for (const source of ends) {
    const { bound, isCut } = boundWithin(source, box);
    most *= bound;
    if (isCut) step++;
  }
  return most * Math.min(1, STEP_SHARE * step);
}
