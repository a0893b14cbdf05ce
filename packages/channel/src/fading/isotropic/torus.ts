// A surface's cells as part of a periodic grid, on which a correlation that depends on the distance alone is diagonal.
import type { PlanarArray } from "@xlirs/geometry";
import { zeros, type ComplexVector } from "../../math/complex.js";
import { Fourier } from "./fourier.js";

/** One side of the surface. */
export interface Axis {
  readonly count: number;
  /** In wavelengths. */
  readonly pitch: number;
  /** From one cell to the next, in the element index. */
  readonly stride: number;
  /** The grid's period: a power of two that keeps every lag apart, or 1 for a lone cell. */
  readonly period: number;
}

/** The longer side first. The grid has the second fastest. */
export type Axes = readonly [Axis, Axis];

/** In wavelengths, between the outermost cells. */
export function extentOf({ count, pitch }: Axis): number {
  return (count - 1) * pitch;
}

export function axesOf({ counts, spacing }: PlanarArray, wavelength: number): Axes {
  const [y, z] = counts.map((count, k) => ({
    count,
    pitch: spacing[k] / wavelength,
    stride: k === 0 ? counts[1] : 1,
    period: 1 << Math.ceil(Math.log2(2 * count - 1)),
  }));
  return extentOf(y) >= extentOf(z) ? [y, z] : [z, y];
}

/** A cell's place along an axis, counted from the middle one. */
export function placeOf({ count }: Axis, cell: number): number {
  return cell - (count >> 1);
}

// to[toFirst + k·toStep] ← from[fromFirst + k·fromStep], for `count` values.
function copyLine(
  from: ComplexVector,
  fromFirst: number,
  fromStep: number,
  to: ComplexVector,
  toFirst: number,
  toStep: number,
  count: number,
): void {
  const { re, im } = from;
  const { re: toRe, im: toIm } = to;
  for (let k = 0, a = fromFirst, b = toFirst; k < count; k++, a += fromStep, b += toStep) {
    toRe[b] = re[a];
    toIm[b] = im[a];
  }
}

function clear({ re, im }: ComplexVector): void {
  re.fill(0);
  im.fill(0);
}

/** The grid, with Fourier transforms that skip the rows where no cell is. */
export class Torus {
  readonly grid: ComplexVector;
  /** The rows that have cells, as columns. */
  private readonly turned: ComplexVector;
  private readonly along: Fourier;
  private readonly across: Fourier;

  constructor(private readonly axes: Axes) {
    const [long, short] = axes;
    this.grid = zeros(long.period * short.period);
    this.turned = zeros(short.period * long.count);
    this.along = new Fourier(long.period);
    this.across = new Fourier(short.period);
  }

  clear(): void {
    clear(this.grid);
  }

  /** The spectrum of the grid, which must be real and even. It spoils the grid. */
  spectrum(): Float64Array {
    const [{ grid, along, across }, [long, short]] = [this, this.axes];
    const [spectrum, row] = [new Float64Array(grid.re.length), zeros(short.period)];
    along.columns(grid);
    for (let i = 0, at = 0; i < long.period; i++) {
      copyLine(grid, along.rowOf[i] * short.period, 1, row, 0, 1, short.period);
      across.columns(row);
      for (let j = 0; j < short.period; j++) spectrum[at++] = row.re[across.rowOf[j]];
    }
    return spectrum;
  }

  /** Σ weights·|X|² over the grid, where X is the spectrum of some values by cell. */
  weightedPower(values: ComplexVector, weights: Float64Array): number {
    const [{ grid, turned, along, across }, [long, short]] = [this, this.axes];
    [turned, grid].forEach(clear);
    for (let j = 0; j < short.count; j++)
      copyLine(values, j * short.stride, long.stride, turned, j * long.count, 1, long.count);
    across.columns(turned);
    for (let j = 0; j < short.period; j++)
      copyLine(turned, across.rowOf[j] * long.count, 1, grid, j, short.period, long.count);
    along.columns(grid);
    const { re, im } = grid;
    let sum = 0;
    for (let i = 0, k = 0; i < long.period; i++) {
      for (let at = along.rowOf[i] * short.period, end = at + short.period; at < end; at++)
        sum += weights[k++] * (re[at] * re[at] + im[at] * im[at]);
    }
    return sum;
  }

  /** Writes the values by cell that have the grid as their spectrum, times a factor for each place along each axis. */
  toCells({ re, im }: ComplexVector, factors?: readonly Float64Array[]): void {
    const [{ grid, turned, along, across }, [long, short]] = [this, this.axes];
    along.columns(grid);
    for (let i = 0; i < long.count; i++) {
      const row = along.rowOf[placeOf(long, i) & (long.period - 1)];
      copyLine(grid, row * short.period, 1, turned, i, long.count, short.period);
    }
    across.columns(turned);
    for (let j = 0; j < short.count; j++) {
      const first = across.rowOf[placeOf(short, j) & (short.period - 1)] * long.count;
      for (let i = 0, m = j * short.stride; i < long.count; i++, m += long.stride) {
        const factor = factors ? factors[0][i] * factors[1][j] : 1;
        re[m] = factor * turned.re[first + i];
        im[m] = factor * turned.im[first + i];
      }
    }
  }
}
