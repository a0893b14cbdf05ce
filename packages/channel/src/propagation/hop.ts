// The law of one hop, between an antenna and the point (0, y, z) of a surface.
import type { Vec3 } from "@xlirs/geometry";
import { fieldVector } from "../antennas/polarization.js";
import { elementAmplitude } from "../cells/element.js";
import { shadeAt } from "./shadows.js";
import type { Source } from "./source.js";

/** The hop's length: (1), (2) and (42). */
export function distanceTo(source: Source, y: number, z: number): number {
  const dy = y - source.y;
  const dz = z - source.z;
  return Math.sqrt(source.x * source.x + dy * dy + dz * dz);
}

/** The length less the source's `reference`. r − r₀ would lose the phase of a far source; (r² − r₀²)/(r + r₀) does not. */
export function excessPath(source: Source, y: number, z: number, distance: number): number {
  const squares = y * (y - 2 * source.y) + z * (z - 2 * source.z);
  return source.lead + (squares === 0 ? 0 : squares / (distance + source.distance));
}

/** The fraction of a cycle that the source's `reference` adds to every path. */
export function referenceCycles(source: Source, wavelength = source.wavelength): number {
  return (source.reference % wavelength) / wavelength;
}

/** From the antenna to the point, in the antenna's own frame. */
export function directionTo({ antenna: { axes }, toCentre }: Source, y: number, z: number): Vec3 {
  // Taken from the centre, so that rounding does not make a narrow beam noisy.
  return [
    toCentre[0] + axes[0][1] * y + axes[0][2] * z,
    toCentre[1] + axes[1][1] * y + axes[1][2] * z,
    toCentre[2] + axes[2][1] * y + axes[2][2] * z,
  ];
}

/** The antenna's amplitude toward the point, as a share of its peak. */
export function patternAt(source: Source, y: number, z: number): number {
  const direction = directionTo(source, y, z);
  return source.antenna.pattern.amplitude(direction[0], direction[1], direction[2]);
}

/** √a of (8), (10), (11) and (44), with the antenna's pattern and the walls, and without polarisation. */
export function amplitudeAt(source: Source, y: number, z: number, distance: number): number {
  if (source.strength === 0) return 0;
  let amplitude = (source.strength * elementAmplitude(source.x / distance, source.q)) / distance;
  if (!source.antenna.pattern.uniform) amplitude *= patternAt(source, y, z);
  return source.shadows.length > 0 ? amplitude * shadeAt(source.shadows, y, z) : amplitude;
}

const e = new Float64Array(6);

/**
 * Writes e·p for each port to `out`, as a real and an imaginary part; or 1 for scalar fields. Toward the unit direction
 * u, the port along t has p = t − (u·t)/(1 + u·n)·(u + n), which is Ludwig's third definition.
 */
export function portCouplings(source: Source, y: number, z: number, distance: number, out: Float64Array): void {
  const { antenna, ports } = source;
  if (!antenna.polarization) {
    out[0] = 1;
    out[1] = 0;
    return;
  }
  const ux = source.x / distance;
  const uy = (source.y - y) / distance;
  const uz = (source.z - z) / distance;
  fieldVector(antenna.polarization, antenna.axes, -ux, -uy, -uz, e);
  for (let p = 0; p < ports.length; p++) {
    // e·u is 0, which leaves e·t − (u·t)(e·n)/(1 + u·n).
    const axis = ports[p] === "y" ? 1 : 2;
    const tilt = (axis === 1 ? uy : uz) / (1 + ux);
    out[2 * p] = e[axis] - tilt * e[0];
    out[2 * p + 1] = e[3 + axis] - tilt * e[3];
  }
}
