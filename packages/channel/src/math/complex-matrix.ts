import { ArgumentError, requireInteger } from "@xlirs/geometry/checks";
import { Matrix } from "ml-matrix";
import { requireValues, zeros, type ComplexVector } from "./complex.js";
import { requireRoom } from "./dense.js";

// ml-matrix keeps a typed array a row, each with about this many bytes of its own.
const ROW_BYTES = 200;

function requireMatrixRoom(rows: number, columns: number): void {
  requireRoom(rows, columns, 2 * rows * (8 * columns + ROW_BYTES), "take it in blocks of rows");
}

/** A complex matrix, held as two real ml-matrix matrices of one shape. */
export class ComplexMatrix {
  constructor(
    readonly re: Matrix,
    readonly im: Matrix,
  ) {
    if (re.rows !== im.rows || re.columns !== im.columns) {
      throw new ArgumentError(`re is ${re.rows} × ${re.columns}, but im is ${im.rows} × ${im.columns}`);
    }
  }

  /** A zero matrix. One that cannot fit is refused with the memory it would take, before any is allocated. */
  static zeros(rows: number, columns: number): ComplexMatrix {
    requireMatrixRoom(requireInteger("rows", rows, 1), requireInteger("columns", columns, 1));
    return new ComplexMatrix(new Matrix(rows, columns), new Matrix(rows, columns));
  }

  get rows(): number {
    return this.re.rows;
  }

  get columns(): number {
    return this.re.columns;
  }

  /** The product of this matrix and `other`. */
  multiply(other: ComplexMatrix): ComplexMatrix {
    if (other.rows !== this.columns)
      throw new ArgumentError(`other must have ${this.columns} rows, but has ${other.rows}`);
    requireMatrixRoom(this.rows, other.columns);
    const re = this.re.mmul(other.re).sub(this.im.mmul(other.im));
    return new ComplexMatrix(re, this.re.mmul(other.im).add(this.im.mmul(other.re)));
  }

  /** The product of this matrix and a column vector. */
  apply(vector: ComplexVector): ComplexVector {
    requireValues("vector.re", vector.re, this.columns);
    requireValues("vector.im", vector.im, this.columns);
    // mmul would allocate an array for each entry of a column.
    const product = zeros(this.rows);
    for (let i = 0; i < this.rows; i++) {
      for (let j = 0; j < this.columns; j++) {
        const [re, im] = [this.re.get(i, j), this.im.get(i, j)];
        product.re[i] += re * vector.re[j] - im * vector.im[j];
        product.im[i] += re * vector.im[j] + im * vector.re[j];
      }
    }
    return product;
  }

  /** The conjugate transpose. */
  adjoint(): ComplexMatrix {
    requireMatrixRoom(this.columns, this.rows);
    return new ComplexMatrix(this.re.transpose(), this.im.transpose().neg());
  }
}
