import type { ComplexVector } from "./complex.js";

const STEPS = 512;
const STEP = (2 * Math.PI) / STEPS;

// One quarter is mirrored into the others, so that the axes are exact.
function sineAt(step: number): number {
  const half = step % (STEPS / 2);
  const sine = Math.sin(Math.min(half, STEPS / 2 - half) * STEP);
  return step % STEPS < STEPS / 2 ? sine : 0 - sine;
}

const SINES = Float64Array.from({ length: STEPS + STEPS / 4 }, (_, step) => sineAt(step));

/**
 * out[index] ← magnitude·exp(+j·2π·cycles), to double precision. A table and the Taylor series about its nearest entry
 * are several times faster than `Math.sin` and `Math.cos`.
 */
export function setPhasor(out: ComplexVector, index: number, magnitude: number, cycles: number): void {
  const steps = (cycles - Math.floor(cycles + 0.5)) * STEPS;
  const nearest = Math.floor(steps + 0.5);
  const angle = (steps - nearest) * STEP;
  const square = angle * angle;
  const sine = angle + angle * square * (square * (1 / 120) - 1 / 6);
  const cosineLessOne = square * (square * (1 / 24) - 0.5);
  const tableSine = SINES[nearest & (STEPS - 1)];
  const tableCosine = SINES[(nearest & (STEPS - 1)) + STEPS / 4];
  out.re[index] = magnitude * (tableCosine + (tableCosine * cosineLessOne - tableSine * sine));
  out.im[index] = magnitude * (tableSine + (tableSine * cosineLessOne + tableCosine * sine));
}
