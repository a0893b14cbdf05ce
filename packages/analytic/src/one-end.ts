import { integrateFromPeak } from "./line-integral.js";

// A rim whose features are narrower than this, in radians, takes fewer points by the graded rule.
const NARROW = 0.1;

/** ∫₀ˣ (1 + t)^(−1−decay) dt, which keeps its digits as x or `decay` goes to 0. */
export function powerIntegral(x: number, decay: number): number {
  const log = Math.log1p(x);
  const exponent = -decay * log;
  return exponent === 0 ? log : log * (Math.expm1(exponent) / exponent);
}

/**
 * ∬ (1 + ρ²/height²)^(−1−decay) over a disk, with ρ measured from a foot point `offset` from the disk's centre. The
 * integral along each ray from the foot point is elementary, which leaves one integral around the rim.
 */
export function oneEndDiskIntegral(
  radius: number,
  offset: number,
  height: number,
  decay: number,
  tolerance: number,
): number {
  if (offset === 0) return Math.PI * height ** 2 * powerIntegral((radius / height) ** 2, decay);
  const gap = offset - radius;
  const sharpness = Math.sqrt(decay + 2);
  // From far outside, the near and the far rim would cancel. Rays may start at any one distance: take the rim's.
  const outside = gap > Math.min(radius, height / sharpness);
  const [start, rest] = outside ? [gap * gap, 0] : [0, gap * gap];
  const squared = height * height + start;
  // The ray's integral, times the rate at which the ray turns, at an angle from the rim's nearest point.
  const atRim = (angle: number): number => {
    const rise = 2 * offset * Math.sin(angle / 2) ** 2;
    const chord = 2 * radius * rise;
    return (powerIntegral((rest + chord) / squared, decay) * (rise - gap)) / (gap * gap + chord);
  };
  const width = Math.min(Math.hypot(height, gap) / sharpness, outside ? gap : Infinity) / Math.sqrt(radius * offset);
  const halfRim =
    width < NARROW
      ? integrateFromPeak(atRim, width, Math.PI, { relativeTolerance: tolerance, absoluteTolerance: 0 })
      : halfPeriodIntegral(atRim, 2 * Math.asinh(width / 2), tolerance);
  return radius * squared * (outside ? ((height * height) / squared) ** (1 + decay) : 1) * halfRim;
}

// ∫₀^π of an even function of period 2π that is tame within `strip` of the axis. n midpoints err by e^(−2n·strip).
function halfPeriodIntegral(f: (angle: number) => number, strip: number, tolerance: number): number {
  const count = Math.ceil(Math.log(20 / tolerance) / (2 * strip)) + 1;
  let sum = 0;
  for (let i = 0; i < count; i++) sum += f((Math.PI * (i + 0.5)) / count);
  return (Math.PI * sum) / count;
}
