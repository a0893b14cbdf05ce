import type { Vec3 } from "@xlirs/geometry";

/** How an antenna's amplitude varies with direction, in its own frame: x is the boresight, and z is up. */
interface PatternShape {
  /** The amplitude toward a vector of any length, as a share of the peak. */
  readonly amplitude: (x: number, y: number, z: number) => number;
  /** The width in radians of its finest smooth feature. */
  readonly beamWidth: number;
  /** Whether it has a kink or a step within `spread` radians of a direction. Interpolation keeps clear of those. */
  readonly hasKink: (x: number, y: number, z: number, spread: number) => boolean;
  /** The direction of a main lobe, which sums are graded toward. */
  readonly lobe?: Vec3;
  /** True where the amplitude is 1 everywhere. */
  readonly uniform?: boolean;
  /** True where it falls with the angle from x alone, and ends at 90°. Sums follow that edge. */
  readonly endsAt90?: boolean;
}

/** A kind of antenna. */
export interface PatternLaw {
  /** The peak gain where none is given, as a ratio. */
  readonly ownGain: number;
  /** The least peak gain for which the shape holds, where there is one. */
  readonly leastGain?: number;
  /** False where the pattern is the same all round its z, so that there is nothing to aim. */
  readonly hasBoresight: boolean;
  readonly shape: (gain: number) => PatternShape;
}

/** One antenna's pattern. */
export interface Pattern extends PatternShape {
  /** `table` for one from a file. */
  readonly name: string;
  /** The peak gain, as a ratio. */
  readonly gain: number;
  readonly uniform: boolean;
}

/** θ in radians: the angle between a vector and the antenna's z. */
export function zenithOf(x: number, y: number, z: number): number {
  return Math.atan2(Math.sqrt(x * x + y * y), z);
}

/** Whether a direction is within `spread` radians of the antenna's z axis, where its azimuth turns abruptly. */
export function isNearPole(x: number, y: number, z: number, spread: number): boolean {
  return zenithOf(x, y, Math.abs(z)) <= spread;
}
