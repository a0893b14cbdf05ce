import type { Box, PlaneFunction, Samples } from "@xlirs/quadrature";
import { CROSS_POLAR_FLOOR } from "../../antennas/polarization.js";
import { elementAmplitude } from "../../cells/element.js";
import { distanceTo, patternAt, portCouplings } from "../../propagation/hop.js";
import { shadeAt, type Shadow } from "../../propagation/shadows.js";
import type { Source } from "../../propagation/source.js";
import { boundWithin, cutsOf, peaksOf, shadeWithin, STEP_SHARE, type Shade } from "./features.js";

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
  const [sum, peaks] = [blockSum(ends), ends.flatMap((source) => peaksOf(source, gentle))];
  const planeIn = (shade: Shade): PlaneFunction => {
    const isCrossed = shade.crossing.length > 0;
    const within = (box: Box): PlaneFunction => {
      const { factor, crossing } = shadeWithin(shade.crossing, box);
      return planeIn({ factor: shade.factor * factor, crossing });
    };
    return {
      weightedSum: (y, z) => (shade.factor === 0 ? 0 : shade.factor * sum(y, z, shade.crossing)),
      peaks,
      gentle,
      roughness: gentle && !isCrossed ? undefined : (box) => stepBound(ends, shade, box),
      cuts: isCrossed ? cutsOf(shade.crossing) : undefined,
      needsEveryPoint: exactShadows && isCrossed ? () => true : undefined,
      within: isCrossed ? within : undefined,
    };
  };
  return { scale, plane: planeIn({ factor: 1, crossing: ends.flatMap((source) => source.shadows) }) };
}

// A `weightedSum` under some shadows.
function blockSum(ends: Ends): (y: Samples, z: Samples, crossing: readonly Shadow[]) => number {
  const [a, b = a] = ends;
  const { q } = a;
  const patterned = ends.filter(({ antenna }) => !antenna.pattern.uniform);
  const isPolarized = ends.length > 1 && a.ports.length > 0;
  // A missing second source has no slope, so its factor is 1.
  const [slopeA, slopeB] = [1 / a.x, ends.length > 1 ? 1 / b.x : 0];
  let [alongA, alongB] = [new Float64Array(0), new Float64Array(0)];
  return (y, z, crossing) => {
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
    return sum;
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
function stepBound(ends: Ends, { factor, crossing }: Shade, box: Box): number {
  let step = crossing.reduce((sum, { amplitude, edges }) => sum + (1 - amplitude) * edges.length, 0);
  let most = factor;
  for (const source of ends) {
    const { bound, isCut } = boundWithin(source, box);
    most *= bound;
    if (isCut) step++;
  }
  return most * Math.min(1, STEP_SHARE * step);
}
