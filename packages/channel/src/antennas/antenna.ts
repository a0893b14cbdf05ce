import type { Vec3 } from "@xlirs/geometry";
import type { Pattern } from "./pattern.js";
import type { Jones } from "./polarization.js";

/** One antenna's pattern and polarisation, with its own x, y and z as unit vectors of a surface's frame. */
export interface Antenna {
  readonly axes: readonly [x: Vec3, y: Vec3, z: Vec3];
  readonly pattern: Pattern;
  /** Null for scalar fields. */
  readonly polarization: Jones | null;
}

/** The antenna's amplitude along a vector of the surface's frame, as a share of its peak. */
export function amplitudeToward({ axes, pattern }: Antenna, x: number, y: number, z: number): number {
  const [a, b, c] = axes;
  return pattern.amplitude(
    a[0] * x + a[1] * y + a[2] * z,
    b[0] * x + b[1] * y + b[2] * z,
    c[0] * x + c[1] * y + c[2] * z,
  );
}
