import { dot, type ComplexVector } from "../math/complex.js";
import type { DenseMatrix } from "../math/dense.js";

/** One draw of a surface's hops, by antenna. */
export interface DrawnHops {
  readonly bs: readonly ComplexVector[];
  readonly user: readonly ComplexVector[];
}

/** out ← rows times each one's cell's factor, and its fault if there are any. `factors` may also be by row. */
export function reflect(
  { re, im }: ComplexVector,
  factors: ComplexVector,
  faults: ComplexVector | undefined,
  out: ComplexVector,
): ComplexVector {
  const { re: factorRe, im: factorIm } = factors;
  const { re: outRe, im: outIm } = out;
  for (let row = 0; row < re.length;) {
    for (let m = 0; m < factorRe.length; m++, row++) {
      const real = re[row] * factorRe[m] - im[row] * factorIm[m];
      outIm[row] = re[row] * factorIm[m] + im[row] * factorRe[m];
      outRe[row] = real;
    }
  }
  return faults ? reflect(out, faults, undefined, out) : out;
}

/** Adds G·diag(factors·faults)·H to a channel. */
export function addPaths(
  channel: DenseMatrix,
  { bs, user }: DrawnHops,
  factors: ComplexVector,
  faults: ComplexVector | undefined,
  scratch: ComplexVector,
): void {
  user.forEach((row, r) => {
    const reflected = reflect(row, factors, faults, scratch);
    bs.forEach((column, n) => {
      const { re, im } = dot(reflected, column);
      channel.re[r * bs.length + n] += re;
      channel.im[r * bs.length + n] += im;
    });
  });
}

export function copyOf({ rows, columns, re, im }: DenseMatrix): DenseMatrix {
  return { rows, columns, re: re.slice(), im: im.slice() };
}
