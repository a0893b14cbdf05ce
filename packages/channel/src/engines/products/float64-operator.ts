import { ComplexMatrix } from "../../math/complex-matrix.js";
import { addScaled, dot, entry, fromEntries, zeros } from "../../math/complex.js";
import type { ChannelOperator, Columns } from "./operator.js";

/** H in double precision: 16 bytes an entry. It is the plain twin of the SIMD operator. */
export function float64Operator({ rows, columns, column }: Columns): ChannelOperator {
  const held = Array.from({ length: columns }, (_, n) => column(n, zeros(rows)));
  const squares = new Float64Array(rows);
  for (const { re, im } of held) for (let m = 0; m < rows; m++) squares[m] += re[m] * re[m] + im[m] * im[m];
  return {
    rowNorms: squares.map(Math.sqrt),
    error: 1e-12,
    gramFloor: 1e-14,
    multiply: (beam) => held.reduce((sum, h, n) => addScaled(sum, entry(beam, n), h), zeros(rows)),
    combine: (weights) => fromEntries(held.map((h) => dot(weights, h))),
    gram(weights) {
      const [gram, left] = [ComplexMatrix.zeros(columns, columns), zeros(rows)];
      for (let i = 0; i < columns; i++) {
        for (let m = 0; m < rows; m++) {
          left.re[m] = weights[m] * held[i].re[m];
          left.im[m] = -weights[m] * held[i].im[m];
        }
        for (let j = i; j < columns; j++) {
          const { re, im } = dot(left, held[j]);
          gram.re.set(i, j, re).set(j, i, re);
          if (j > i) gram.im.set(i, j, im).set(j, i, -im);
        }
      }
      return gram;
    },
  };
}
