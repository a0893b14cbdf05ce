import { elementCount, elementPosition, toLocal, type Vec3 } from "@xlirs/geometry";
import { CHANNEL_LIMITS } from "./limits.js";
import type { Link, Terminal } from "./link.js";
import { elementPeakGain, freeSpaceGain } from "./pattern.js";

/** One antenna as the surface sees it, in the surface's frame. The model is reciprocal, so the user is one too. */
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
  /** The terminal's amplitude falls as cos^horn ψ; null for a flat pattern. */
  readonly horn: number | null;
  /** The channel's amplitude at 1 m along both axes: (λ/4π)·√(gains). 0 behind the surface or in its plane. */
  readonly strength: number;
}

/** Whether a point of the surface's frame is in front of it. A height under 1 nm counts as in the plane. */
export function isInFront(local: Vec3): boolean {
  return local[0] >= CHANNEL_LIMITS.minLength;
}

/** The source for a terminal, or for the antenna at `offset` from it. */
export function sourceOf(link: Link, terminal: Terminal, offset: Vec3 = [0, 0, 0]): Source {
  const centre = toLocal(link.surface.pose, terminal.position);
  const [x, y, z] = [centre[0], centre[1] + offset[1], centre[2] + offset[2]];
  const [distance, reference] = [Math.hypot(x, y, z), Math.hypot(...centre)];
  const squares = offset[1] * (y + centre[1]) + offset[2] * (z + centre[2]);
  const power = freeSpaceGain(link.wavelength, 1) * elementPeakGain(link) * terminal.gain;
  return {
    x,
    y,
    z,
    distance,
    reference,
    lead: squares === 0 ? 0 : squares / (distance + reference),
    wavelength: link.wavelength,
    q: link.surface.q,
    horn: terminal.pattern === "horn" ? (terminal.gain / 2 - 1) / 2 : null,
    strength: isInFront(centre) ? Math.sqrt(power) : 0,
  };
}

/** One source for each base-station antenna, by antenna index: the positions of (41). */
export function antennaSources(link: Link): Source[] {
  const { array } = link.bs;
  return Array.from({ length: elementCount(array) }, (_, n) => sourceOf(link, link.bs, elementPosition(array, n)));
}

/** The distance to the point (0, y, z) of the surface: (1), (2) and (42). */
export function distanceTo(source: Source, y: number, z: number): number {
  const dy = y - source.y;
  const dz = z - source.z;
  return Math.sqrt(source.x * source.x + dy * dy + dz * dz);
}

/** The path to (0, y, z) less the source's `reference`. r − r₀ would lose the phase of a far source; (r² − r₀²)/(r + r₀) does not. */
export function excessPath(source: Source, y: number, z: number, distance: number): number {
  const squares = y * (y - 2 * source.y) + z * (z - 2 * source.z);
  return source.lead + (squares === 0 ? 0 : squares / (distance + source.distance));
}

/** The fraction of a cycle that the source's `reference` adds to every path. */
export function referenceCycles(source: Source, wavelength = source.wavelength): number {
  return (source.reference % wavelength) / wavelength;
}

/** The terminal's amplitude toward a point, as a share of its peak. */
export function hornFactor(source: Source, x: number, y: number, z: number): number {
  if (source.horn === null) return 1;
  const along = source.x * (source.x - x) + source.y * (source.y - y) + source.z * (source.z - z);
  if (along <= 0) return 0;
  // cos ψ rounds to 1 inside a narrow beam, so the power is taken of 1 + tan²ψ.
  const across =
    (source.y * z - source.z * y) ** 2 + (source.z * x - source.x * z) ** 2 + (source.x * y - source.y * x) ** 2;
  return Math.exp(-0.5 * source.horn * Math.log1p(across / (along * along)));
}

/** √a of (8), (10), (11) and (44) at (0, y, z), which lies `distance` away. */
export function amplitudeAt(source: Source, y: number, z: number, distance: number): number {
  if (source.strength === 0) return 0;
  return (source.strength * cosinePower(source.x / distance, source.q) * hornFactor(source, 0, y, z)) / distance;
}

// exp and log together are faster than `**`.
function cosinePower(cosine: number, q: number): number {
  if (q === 0.5) return Math.sqrt(cosine);
  if (q === 1) return cosine;
  return q === 0 ? 1 : Math.exp(q * Math.log(cosine));
}
