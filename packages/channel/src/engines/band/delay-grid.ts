import { delayed, times, zeros, type Complex, type ComplexVector } from "../../math/complex.js";
import { PASSBAND, STEPS, WIDTH, windowTable, windowTransform } from "./kaiser-bessel.js";
import { RUN, termsAt, type TermRun, type Terms } from "./terms.js";

/** The wavenumbers 1/λ that a grid serves, in cycles a metre. */
export interface Passband {
  readonly centre: number;
  readonly halfWidth: number;
}

/** The sum of each group at a wavelength of the passband. A group with no terms is a hole. */
export type DelayGrids = (wavelength: number) => Complex[];

/** The most points of all the grids of one passband: 64 MB. */
export const MOST_POINTS = 2 ** 22;

/** The points of one grid that holds delays within `reach` metres either way. */
export function gridPoints(reach: number, halfWidth: number): number {
  return 2 * (Math.ceil((reach * halfWidth) / PASSBAND) + WIDTH);
}

// A grid holds re and im in turn, and its middle point is the delay 0.
function spreadRun(
  grids: Float64Array[],
  points: number,
  run: TermRun,
  { re, im }: ComplexVector,
  halfWidth: number,
): void {
  const { excess, groups } = run;
  const window = windowTable();
  const perMetre = halfWidth / PASSBAND;
  for (let m = 0; m < run.length; m++) {
    const termRe = re[m];
    const termIm = im[m];
    const place = excess[m] * perMetre + points / 2;
    const point = place | 0;
    const rows = (place - point) * STEPS;
    const share = rows - (rows | 0);
    const grid = grids[groups[m]];
    let at = 2 * (point - (WIDTH / 2 - 1));
    for (let k = (rows | 0) * WIDTH, end = k + WIDTH; k < end; k++, at += 2) {
      const weight = window[k] + share * (window[k + WIDTH] - window[k]);
      grid[at] += weight * termRe;
      grid[at + 1] += weight * termIm;
    }
  }
}

/** Σ grid_i·zⁱ by Horner's rule. */
function polynomial(grid: Float64Array, z: Complex): Complex {
  let re = 0;
  let im = 0;
  for (let at = grid.length - 2; at >= 0; at -= 2) {
    const next = re * z.re - im * z.im + grid[at];
    im = re * z.im + im * z.re + grid[at + 1];
    re = next;
  }
  return { re, im };
}

// `reach` is only a bound, so most grids have empty ends.
function trimmed(grid: Float64Array): { grid: Float64Array; first: number } {
  let [start, end] = [0, grid.length];
  while (start < end && grid[start] === 0 && grid[start + 1] === 0) start += 2;
  while (start < end && grid[end - 2] === 0 && grid[end - 1] === 0) end -= 2;
  return { grid: grid.slice(start, end), first: start / 2 - grid.length / 4 };
}

/**
 * Spreads each group's terms onto an even grid of delays, as a non-uniform Fourier transform does. A wavelength then
 * costs the grids, not the terms, with an error under 1e-6 of the sum of their magnitudes. Null past `MOST_POINTS`.
 */
export function spreadOnGrids(terms: Terms, passband: Passband): DelayGrids | null {
  const points = gridPoints(terms.reach, passband.halfWidth);
  const grids: Float64Array[] = [];
  const values = zeros(RUN);
  let total = 0;
  const fits = terms.visit((run) => {
    for (let m = 0; m < run.length; m++) {
      if (grids[run.groups[m]]) continue;
      total += points;
      if (total > MOST_POINTS) return false;
      grids[run.groups[m]] = new Float64Array(2 * points);
    }
    termsAt(run, 1 / passband.centre, values);
    spreadRun(grids, points, run, values, passband.halfWidth);
    return true;
  });
  if (!fits) return null;
  const kept = grids.splice(0).map(trimmed);
  return (wavelength) => {
    const cycles = (PASSBAND * (1 / wavelength - passband.centre)) / passband.halfWidth;
    const [step, scale] = [delayed(1, cycles), 1 / windowTransform(cycles)];
    return kept.map(({ grid, first }) => times(polynomial(grid, step), delayed(scale, first * cycles)));
  };
}
