import { elementCount, type PlanarArray } from "@xlirs/geometry";
import { Matrix } from "ml-matrix";
import { ComplexMatrix } from "../antennas/complex-matrix.js";
import { addScaled, cyclesToRadians, dot, zeros, type Complex, type ComplexVector } from "../complex.js";
import { sourceField, type Paths } from "../field.js";
import type { Source } from "../source.js";
import type { ChannelOperator, Kernel } from "./types.js";

// Elements in a block of H. A block of 64 antennas then fits the cache.
const BLOCK = 512;

function fieldSum(array: PlanarArray, weights: ComplexVector): (source: Source) => Complex {
  let field: ComplexVector | undefined;
  return (source) => dot(weights, (field = sourceField(source, array, field)));
}

function sumOfDelays({ amplitudes, excess }: Paths, phases: Float64Array, wavelength: number): Complex {
  let re = 0;
  let im = 0;
  for (let m = 0; m < phases.length; m++) {
    const angle = phases[m] - cyclesToRadians(excess[m] / wavelength);
    re += amplitudes[m] * Math.cos(angle);
    im += amplitudes[m] * Math.sin(angle);
  }
  return { re, im };
}

// Each block of H's rows is held transposed, since ml-matrix spends an array on every row.
function operator(array: PlanarArray, sources: readonly Source[]): ChannelOperator {
  const [rows, columns] = [elementCount(array), sources.length];
  const blocks = Array.from({ length: Math.ceil(rows / BLOCK) }, (_, b) =>
    ComplexMatrix.zeros(columns, Math.min(BLOCK, rows - b * BLOCK)),
  );
  const part = (values: Float64Array, b: number): Float64Array => values.subarray(b * BLOCK, (b + 1) * BLOCK);
  const squares = new Float64Array(rows);
  const column = zeros(rows);
  sources.forEach((source, n) => {
    const { re, im } = sourceField(source, array, column);
    for (let m = 0; m < rows; m++) squares[m] += re[m] * re[m] + im[m] * im[m];
    blocks.forEach((block, b) => {
      block.re.setRow(n, part(re, b));
      block.im.setRow(n, part(im, b));
    });
  });
  return {
    rowNorms: squares.map(Math.sqrt),
    error: 1e-12,
    gramFloor: 1e-14,
    multiply(beam) {
      const product = zeros(rows);
      const row = new ComplexMatrix(Matrix.rowVector(beam.re), Matrix.rowVector(beam.im));
      blocks.forEach((block, b) => {
        const { re, im } = row.multiply(block);
        product.re.set(re.getRow(0), b * BLOCK);
        product.im.set(im.getRow(0), b * BLOCK);
      });
      return product;
    },
    combine: ({ re, im }) =>
      blocks.reduce(
        (sum, block, b) => addScaled(sum, { re: 1, im: 0 }, block.apply({ re: part(re, b), im: part(im, b) })),
        zeros(columns),
      ),
    gram(weights) {
      const gram = ComplexMatrix.zeros(columns, columns);
      blocks.forEach((block, b) => {
        const scale = Matrix.rowVector(part(weights, b));
        const weighted = new ComplexMatrix(block.re.clone().mulRowVector(scale), block.im.clone().mulRowVector(scale));
        // Hᵀ·W·conj(H) is the conjugate of the Gram matrix.
        const { re, im } = weighted.multiply(block.adjoint());
        gram.re.add(re);
        gram.im.sub(im);
      });
      return gram;
    },
  };
}

/** The plain twin of the SIMD kernel. */
export const float64Kernel: Kernel = {
  fieldSum,
  delaySum: () => (paths, phases) => (wavelength) => sumOfDelays(paths, phases, wavelength),
  operator,
};
