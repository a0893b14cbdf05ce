import { zeros, type ComplexVector } from "../../math/complex.js";
import { setPhasor } from "../../math/phasor.js";

/** Discrete Fourier transforms of one length, a power of two, with the kernel exp(+j·2π·k·n/length). */
export class Fourier {
  /** The row in which each frequency comes out: its bits, reversed. */
  readonly rowOf: Int32Array;
  private readonly twiddles: ComplexVector;

  constructor(private readonly length: number) {
    this.rowOf = new Int32Array(length);
    for (let k = 1; k < length; k++) this.rowOf[k] = (this.rowOf[k >> 1] >> 1) | (k & 1 ? length >> 1 : 0);
    this.twiddles = zeros(length);
    for (let k = 0; k < length; k++) setPhasor(this.twiddles, k, 1, k / length);
  }

  /** Transforms every column of a matrix in place, by Gentleman and Sande's method, two stages to a pass. */
  columns({ re, im }: ComplexVector): void {
    const width = re.length / this.length;
    let span = this.length;
    for (; span >= 4; span >>= 2) {
      for (let first = 0; first < this.length; first += span) {
        for (let k = 0; 4 * k < span; k++)
          butterflies(re, im, (first + k) * width, width, (span >> 2) * width, this.twiddles, (k * this.length) / span);
      }
    }
    if (span === 2) for (const part of [re, im]) sumsAndDifferences(part, width);
  }
}

// Four rows that start `reach` apart.
function butterflies(
  re: Float64Array,
  im: Float64Array,
  first: number,
  width: number,
  reach: number,
  twiddles: ComplexVector,
  turn: number,
): void {
  const cos1 = twiddles.re[turn];
  const sin1 = twiddles.im[turn];
  const cos2 = twiddles.re[2 * turn];
  const sin2 = twiddles.im[2 * turn];
  const cos3 = twiddles.re[3 * turn];
  const sin3 = twiddles.im[3 * turn];
  const end = (first + width) | 0;
  for (let a = first | 0; a < end; a++) {
    const b = (a + reach) | 0;
    const c = (b + reach) | 0;
    const d = (c + reach) | 0;
    const evenRe = re[a] + re[c];
    const evenIm = im[a] + im[c];
    const acRe = re[a] - re[c];
    const acIm = im[a] - im[c];
    const oddRe = re[b] + re[d];
    const oddIm = im[b] + im[d];
    const bdRe = re[b] - re[d];
    const bdIm = im[b] - im[d];
    re[a] = evenRe + oddRe;
    im[a] = evenIm + oddIm;
    re[b] = (evenRe - oddRe) * cos2 - (evenIm - oddIm) * sin2;
    im[b] = (evenRe - oddRe) * sin2 + (evenIm - oddIm) * cos2;
    re[c] = (acRe - bdIm) * cos1 - (acIm + bdRe) * sin1;
    im[c] = (acRe - bdIm) * sin1 + (acIm + bdRe) * cos1;
    re[d] = (acRe + bdIm) * cos3 - (acIm - bdRe) * sin3;
    im[d] = (acRe + bdIm) * sin3 + (acIm - bdRe) * cos3;
  }
}

// The stage that is left over where their number is odd.
function sumsAndDifferences(values: Float64Array, width: number): void {
  for (let first = 0; first < values.length; first += 2 * width) {
    for (let a = first, b = first + width; a < first + width; a++, b++) {
      const sum = values[a] + values[b];
      values[b] = values[a] - values[b];
      values[a] = sum;
    }
  }
}
