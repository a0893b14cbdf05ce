import { elementCount } from "@xlirs/geometry";
import type { Box, Peak, PlaneFunction, Samples } from "@xlirs/quadrature";
import { checkLink } from "./check-link.js";
import type { Link } from "./link.js";
import { amplitudeAt, hornFactor, sourceOf, type Source } from "./source.js";

/** The co-phased SNR as `scale`·(Σ `plane`)² over the elements. */
export interface Summand {
  /** Π (cos ε)^(q+1) over the ends in the near field, times their horn patterns. At most 1, so no q overflows it. */
  readonly plane: PlaneFunction;
  /** 0 where an end is behind the surface; `plane` is then not to be evaluated. */
  readonly scale: number;
}

/**
 * The summand of (18). With `distantBs` it is that of (51), where every element sees the base station as the centre
 * does and the antennas add up fully. That is the default for several antennas.
 */
export function cophasedSummand(link: Link, distantBs = elementCount(link.bs.array) > 1): Summand {
  const [bs, user] = [sourceOf(checkLink(link), link.bs), sourceOf(link, link.user)];
  const sources = distantBs ? [user] : [user, bs];
  const peak = (source: Source): number => (source.strength === 0 ? 0 : source.strength / source.x);
  const bsPower = distantBs ? elementCount(link.bs.array) * amplitudeAt(bs, 0, 0, bs.distance) ** 2 : peak(bs) ** 2;
  const scale = link.power.transmitSnr * link.surface.efficiency * bsPower * peak(user) ** 2;
  const gentle = link.surface.q <= 1 && sources.every(({ horn }) => horn === null);
  const peaks = sources.flatMap((source) => peaksOf(source, gentle));
  return {
    scale,
    plane: { weightedSum: blockSum(sources), peaks, gentle, roughness: (box) => cutOffBound(sources, box) },
  };
}

// The foot point, and the centre of a horn's beam. A cosine to the power n is about 1/√n radians wide.
function peaksOf({ x, y, z, q, horn, distance }: Source, gentle: boolean): Peak[] {
  const foot = { y, z, width: gentle ? x : x / Math.sqrt(q + 1) };
  return horn === null ? [foot] : [foot, { y: 0, z: 0, width: distance / Math.sqrt(horn + 1) }];
}

function blockSum(sources: readonly Source[]): PlaneFunction["weightedSum"] {
  const [a, b = a] = sources;
  const power = -(a.q + 1) / 2;
  const horns = sources.filter(({ horn }) => horn !== null);
  // A missing second source has no slope, so its factor is 1.
  const [slopeA, slopeB] = [1 / a.x, sources.length > 1 ? 1 / b.x : 0];
  let [alongA, alongB] = [new Float64Array(0), new Float64Array(0)];
  return (y: Samples, z: Samples): number => {
    const { length, points, weights } = z;
    if (alongA.length < length) [alongA, alongB] = [new Float64Array(length), new Float64Array(length)];
    const [zA, zB] = [alongA, alongB];
    for (let j = 0; j < length; j++) {
      zA[j] = ((points[j] - a.z) * slopeA) ** 2;
      zB[j] = ((points[j] - b.z) * slopeB) ** 2;
    }
    let sum = 0;
    for (let i = 0; i < y.length; i++) {
      const yA = 1 + ((y.points[i] - a.y) * slopeA) ** 2;
      const yB = 1 + ((y.points[i] - b.y) * slopeB) ** 2;
      let row = 0;
      for (let j = 0; j < length; j++) {
        // 1/(cos ε_q·cos ε_p)²
        const secants = (yA + zA[j]) * (yB + zB[j]);
        let term = weights[j] * inversePower(secants, power);
        for (let k = 0; k < horns.length; k++) term *= hornFactor(horns[k], 0, y.points[i], points[j]);
        row += term;
      }
      sum += y.weights[i] * row;
    }
    return sum;
  };
}

function inversePower(value: number, power: number): number {
  if (power === -0.75) {
    const root = Math.sqrt(value);
    return 1 / (root * Math.sqrt(root));
  }
  if (power === -1) return 1 / value;
  return power === -0.5 ? 1 / Math.sqrt(value) : Math.exp(power * Math.log(value));
}

// A horn's pattern ends at 90° from its axis, on a line across the plane. Where that crosses the box, a bound on f.
function cutOffBound(sources: readonly Source[], box: Box): number {
  let crossed = false;
  let bound = 1;
  for (const { x, y, z, q, horn, distance } of sources) {
    const nearest = Math.hypot(x, Math.max(box.yMin - y, y - box.yMax, 0), Math.max(box.zMin - z, z - box.zMax, 0));
    bound *= (x / nearest) ** (q + 1);
    if (horn === null) continue;
    const most = distance ** 2 - Math.min(y * box.yMin, y * box.yMax) - Math.min(z * box.zMin, z * box.zMax);
    const least = distance ** 2 - Math.max(y * box.yMin, y * box.yMax) - Math.max(z * box.zMin, z * box.zMax);
    if (most <= 0) return 0;
    crossed ||= least <= 0;
    bound *= Math.min(1, most / (distance * nearest)) ** horn;
  }
  return crossed ? bound : 0;
}
