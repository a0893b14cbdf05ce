import { ArgumentError, requireInteger } from "@xlirs/geometry/checks";
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { norm, zeros, type ComplexVector } from "../math/complex.js";
import type { DenseMatrix } from "../math/dense.js";
import { checkMatrix } from "./arrays.js";
import { addProduct } from "./products.js";

/** What the base station sends. */
export interface Precoding {
  /** W, antennas × streams, with a Frobenius norm of at most 1. */
  readonly precoder: DenseMatrix;
  /** The user of each column of W, or −1 for a signal that all want. By default column k is user k's. */
  readonly streams?: ArrayLike<number>;
}

/** What the users get. Each decodes its own streams together, and takes the others as noise. */
export interface Score {
  /** By user, in bit/s/Hz. */
  readonly rates: Float64Array;
  /** 2^rate − 1, by user: the SINR of its stream, or that which one stream would need for the rate of several. */
  readonly sinrs: Float64Array;
  /** Σ weight × rate. */
  readonly sumRate: number;
}

/** A receiver of some channels. */
export interface ChannelUser {
  readonly name: string;
  readonly weight: number;
  /** Its rows of G and D. */
  readonly rows: readonly number[];
}

// A + jB as the real [A −B; B A], which has each singular value twice.
function realForm(columns: readonly ComplexVector[], rows: readonly number[]): Matrix {
  return new Matrix(
    columns.flatMap((column) => {
      const [re, im] = [rows.map((r) => column.re[r]), rows.map((r) => column.im[r])];
      return [
        [...re, ...im],
        [...im.map((value) => -value), ...re],
      ];
    }),
  ).transpose();
}

// ln det(I + Sᴴ·(I + X·Xᴴ)⁻¹·S). Whitening by the singular vectors of [I X] keeps the digits that forming X·Xᴴ would lose.
function nats(own: readonly ComplexVector[], others: readonly ComplexVector[], rows: readonly number[]): number {
  if (own.length === 0) return 0;
  if (rows.length === 1) {
    const power = (columns: readonly ComplexVector[]): number =>
      columns.reduce((sum, { re, im }) => sum + re[rows[0]] ** 2 + im[rows[0]] ** 2, 0);
    return Math.log1p(power(own) / (1 + power(others)));
  }
  let signal = realForm(own, rows);
  if (others.length > 0) {
    const noise = Matrix.eye(2 * rows.length, 2 * (rows.length + others.length));
    noise.setSubMatrix(realForm(others, rows), 0, 2 * rows.length);
    const { leftSingularVectors, diagonal } = new SingularValueDecomposition(noise, { autoTranspose: true });
    signal = leftSingularVectors.transpose().mmul(signal).divColumnVector(diagonal);
  }
  const { diagonal } = new SingularValueDecomposition(signal, { autoTranspose: true });
  return diagonal.reduce((sum, value) => sum + Math.log1p(value * value), 0) / 2;
}

/** Scores a precoder on the whole channel E = √P̄·(D + G·diag(φ)·H). */
export function scorePrecoding(E: DenseMatrix, users: readonly ChannelUser[], { precoder, streams }: Precoding): Score {
  checkMatrix("precoder", precoder, E.columns, precoder?.columns);
  if (norm(precoder) > 1 + 1e-6)
    throw new ArgumentError(`precoder must have a Frobenius norm of at most 1, but has ${norm(precoder)}`);
  const owners = Array.from(streams ?? users.keys());
  if (owners.length !== precoder.columns) {
    const each = streams ? "entry of streams" : "user";
    throw new ArgumentError(
      `precoder must have ${owners.length} columns, one for each ${each}, but has ${precoder.columns}`,
    );
  }
  const received = owners.map((owner, s) => {
    requireInteger(`streams[${s}]`, owner, -1, users.length - 1);
    const part = (values: Float64Array): Float64Array =>
      Float64Array.from({ length: precoder.rows }, (_, n) => values[n * precoder.columns + s]);
    return addProduct(zeros(E.rows), E, { re: part(precoder.re), im: part(precoder.im) });
  });
  const byUser = Float64Array.from(users, ({ rows }, k) => {
    const wanted = (isWanted: boolean): ComplexVector[] =>
      received.filter((_, s) => (owners[s] === k || owners[s] === -1) === isWanted);
    return nats(wanted(true), wanted(false), rows);
  });
  const rates = byUser.map((value) => value / Math.LN2);
  return {
    rates,
    sinrs: byUser.map(Math.expm1),
    sumRate: users.reduce((sum, { weight }, k) => sum + weight * rates[k], 0),
  };
}
