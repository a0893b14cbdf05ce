import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import type { ComplexVector } from "./complex.js";
import type { ComplexMatrix } from "./complex-matrix.js";

/** The eigenvalues of a Hermitian matrix in descending order, and a unit eigenvector for the one at any place. */
export interface Eigensystem {
  readonly values: Float64Array;
  readonly vector: (place: number) => ComplexVector;
}

/**
 * The eigensystem of the sum of some matrices. A + jB is solved as the real symmetric [A −B; B A], which has each
 * eigenvalue twice, with vectors [Re v; Im v].
 */
export function hermitianEigensystem(terms: readonly ComplexMatrix[]): Eigensystem {
  const { rows } = terms[0];
  const [re, im] = (["re", "im"] as const).map((part) =>
    terms.reduce((sum, term) => sum.add(term[part]), new Matrix(rows, rows)),
  );
  const real = new Matrix(2 * rows, 2 * rows);
  real
    .setSubMatrix(re, 0, 0)
    .setSubMatrix(re, rows, rows)
    .setSubMatrix(im, rows, 0)
    .setSubMatrix(Matrix.mul(im, -1), 0, rows);
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(real, { assumeSymmetric: true });
  // They come in ascending order.
  const column = (place: number): number => 2 * (rows - place) - 1;
  return {
    values: Float64Array.from({ length: rows }, (_, place) => realEigenvalues[column(place)]),
    vector: (place) => {
      const parts = Float64Array.from(eigenvectorMatrix.getColumn(column(place)));
      return { re: parts.slice(0, rows), im: parts.slice(rows) };
    },
  };
}
