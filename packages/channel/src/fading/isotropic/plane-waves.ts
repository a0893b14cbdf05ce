// A sum of plane waves with Gaussian amplitudes, by a non-uniform FFT: each wave is spread over a few points of the
// grid's spectrum. The kernel is the "exponential of semicircle" of Barnett, Magland and af Klinteberg (2019).
import { zeros, type ComplexVector } from "../../math/complex.js";
import type { Random } from "../random.js";
import { INDEPENDENT } from "../scattering.js";
import { ringsOf } from "./rings.js";
import { placeOf, type Axes, type Axis, type Torus } from "./torus.js";

// Eight points are good to about 1e-7 on a grid of twice the cells.
const WIDTH = 8;

function kernel(offset: number): number {
  return Math.exp(2.3 * WIDTH * (Math.sqrt(Math.max(0, 1 - ((2 * offset) / WIDTH) ** 2)) - 1));
}

/** Where some waves go along one axis: the first point of each, and its WIDTH weights. */
interface Spread {
  readonly firsts: Int32Array;
  readonly weights: Float32Array;
}

// The waves are given by the cosine of their angle from the axis.
function spreadOf({ pitch, period }: Axis, cosines: readonly number[], amplitude: (wave: number) => number): Spread {
  const [firsts, weights] = [new Int32Array(cosines.length), new Float32Array(WIDTH * cosines.length)];
  cosines.forEach((cosine, wave) => {
    const place = ((cosine * pitch) % 1) * period;
    firsts[wave] = Math.ceil(place - WIDTH / 2);
    for (let k = 0; k < WIDTH; k++) weights[WIDTH * wave + k] = amplitude(wave) * kernel(firsts[wave] + k - place);
  });
  return { firsts, weights };
}

// Spreading tapers the cells by the kernel's Fourier transform. These factors undo that.
function untapering(axis: Axis): Float64Array {
  const offsets = Array.from({ length: 2 * WIDTH }, (_, k) => (k + 0.5) / 4);
  const values = offsets.map(kernel);
  return Float64Array.from({ length: axis.count }, (_, cell) => {
    const rate = (2 * Math.PI * placeOf(axis, cell)) / axis.period;
    return 2 / offsets.reduce((sum, offset, k) => sum + values[k] * Math.cos(rate * offset), 0);
  });
}

// Adds waves to a line that starts at the point `origin`, and does not wrap.
function spreadWaves(
  { firsts, weights }: Spread,
  amplitudes: ComplexVector,
  origin: number,
  line: ComplexVector,
): void {
  const { re, im } = line;
  const { re: waveRe, im: waveIm } = amplitudes;
  for (let wave = 0; wave < firsts.length; wave++) {
    const real = waveRe[wave];
    const imaginary = waveIm[wave];
    for (let k = WIDTH * wave, end = k + WIDTH, at = firsts[wave] - origin; k < end; k++, at++) {
      re[at] += weights[k] * real;
      im[at] += weights[k] * imaginary;
    }
  }
}

// Adds the first `length` points of such a line to two rows of the grid, which wraps, with a weight for each.
function addLine(
  { re, im }: ComplexVector,
  rowA: number,
  rowB: number,
  period: number,
  weightA: number,
  weightB: number,
  { re: lineRe, im: lineIm }: ComplexVector,
  origin: number,
  length: number,
): void {
  for (let k = 0; k < length; k++) {
    const column = (origin + k) & (period - 1);
    const real = lineRe[k];
    const imaginary = lineIm[k];
    re[rowA + column] += weightA * real;
    im[rowA + column] += weightA * imaginary;
    re[rowB + column] += weightB * real;
    im[rowB + column] += weightB * imaginary;
  }
}

/** Draws of the isotropic field at every cell, in a time of order M·log M while the pitch is about a wavelength or less. */
export function planeWaves(axes: Axes, torus: Torus): (random: Random, out: ComplexVector) => void {
  const [long, short] = axes;
  const rings = ringsOf(axes);
  const along = spreadOf(
    long,
    rings.map(({ cosine }) => cosine),
    (k) => Math.sqrt(rings[k].weight / rings[k].waves),
  );
  const most = rings.reduce((count, { waves }) => Math.max(count, waves), 0);
  const [amplitudes, line] = [zeros(most), zeros(2 * (short.period + WIDTH))];
  const around = rings.map(({ sine, waves }) => {
    const cosines = Array.from({ length: waves }, (_, k) => sine * Math.cos((Math.PI * (k + 0.5)) / waves));
    const spread = spreadOf(short, cosines, () => 1);
    const origin = spread.firsts.reduce((least, first) => Math.min(least, first));
    const length = spread.firsts.reduce((last, first) => Math.max(last, first)) + WIDTH - origin;
    const drawn = { re: amplitudes.re.subarray(0, waves), im: amplitudes.im.subarray(0, waves) };
    return { spread, origin, length, drawn };
  });
  const factors = axes.map(untapering);
  return (random, out) => {
    torus.clear();
    around.forEach(({ spread, origin, length, drawn }, ring) => {
      INDEPENDENT.draw(random, drawn);
      line.re.fill(0, 0, length);
      line.im.fill(0, 0, length);
      spreadWaves(spread, drawn, origin, line);
      for (let k = 0, at = WIDTH * ring; k < WIDTH; k += 2, at += 2) {
        const rowA = ((along.firsts[ring] + k) & (long.period - 1)) * short.period;
        const rowB = ((along.firsts[ring] + k + 1) & (long.period - 1)) * short.period;
        addLine(torus.grid, rowA, rowB, short.period, along.weights[at], along.weights[at + 1], line, origin, length);
      }
    });
    torus.toCells(out, factors);
  };
}
