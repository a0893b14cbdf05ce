import { ArgumentError, fieldError, requireInteger, requireOptions, requirePositive } from "@xlirs/geometry/checks";
import { requireCount, zeros } from "../math/complex.js";
import type { DenseMatrix } from "../math/dense.js";

/** The arrays of y = √P̄·(D + G·diag(φ)·H)·W·s + noise, with M rows of H, N antennas that send and R that receive. */
export interface ChannelArrays {
  /** Base station to users, R × N. */
  readonly D: DenseMatrix;
  /** Surfaces to users, R × M. */
  readonly G: DenseMatrix;
  /** Base station to surfaces, M × N. */
  readonly H: DenseMatrix;
  /** P̄, as a ratio. */
  readonly transmitSnr: number;
  /** The cell of each row of H, from 0. The ports of one cell share its setting. */
  readonly cells: Int32Array;
  /** The user of each row of G, from 0. */
  readonly receivers: Int32Array;
  /** By user. */
  readonly weights: Float64Array;
  readonly names: readonly string[];
}

/** By default there is no direct path, each row of H is a cell, and each row of G is a user of weight 1. */
export interface ChannelInput extends Pick<ChannelArrays, "G" | "H" | "transmitSnr"> {
  readonly D?: DenseMatrix;
  readonly cells?: ArrayLike<number>;
  readonly receivers?: ArrayLike<number>;
  readonly weights?: ArrayLike<number>;
  readonly names?: readonly string[];
}

// They take 24 bytes each, in both precisions.
const MOST_ENTRIES = 6.4e7;

/** Why channels with M rows of H, N antennas that send and R that receive cannot be held, as a clause; or null. */
export function whyNoChannels(M: number, N: number, R: number): string | null {
  const entries = M * (N + R) + R * N;
  if (entries <= MOST_ENTRIES) return null;
  return `D, G and H would hold ${entries.toPrecision(3)} entries, and the limit is ${MOST_ENTRIES.toPrecision(2)}`;
}

const shapeOf = ({ rows, columns }: DenseMatrix): string => `${rows} × ${columns}`;

function requireMatrix(name: string, matrix: DenseMatrix): DenseMatrix {
  if (Number.isInteger(matrix?.rows) && Number.isInteger(matrix.columns)) return matrix;
  throw fieldError(name, "must be { rows, columns, re, im }, with re and im flat, row by row");
}

// JSON gives plain arrays, and a GPU single precision.
function inDoubles(matrix: DenseMatrix): DenseMatrix {
  const [re, im] = [matrix.re, matrix.im].map((part) =>
    part instanceof Float64Array ? part : Float64Array.from(part),
  );
  return { rows: matrix.rows, columns: matrix.columns, re, im };
}

/** Throws an `ArgumentError` that names the first entry that is not finite, or a shape other than the one given. */
export function checkMatrix(name: string, matrix: DenseMatrix, rows: number, columns: number): void {
  requireMatrix(name, matrix);
  if (matrix.rows !== rows || matrix.columns !== columns)
    throw new ArgumentError(`${name} must be ${rows} × ${columns}, but is ${shapeOf(matrix)}`);
  for (const part of ["re", "im"] as const) {
    const values = matrix[part];
    requireCount(`${name}.${part}`, values, rows * columns);
    for (let i = 0; i < values.length; i++) {
      if (Number.isFinite(values[i])) continue;
      const place = `row ${Math.floor(i / columns)}, column ${i % columns}`;
      throw new ArgumentError(`${name} must be finite, but holds ${values[i]} in ${place} (counted from 0)`);
    }
  }
}

// Numbers from 0 with none left out, one for each row.
function checkOwners(name: string, given: ArrayLike<number> | undefined, rows: number, matrix: string): Int32Array {
  if (!given) return new Int32Array(rows).map((_, row) => row);
  if (given.length !== rows)
    throw new ArgumentError(
      `${name} must hold ${rows} values, one for each row of ${matrix}, but holds ${given.length}`,
    );
  const isUsed = new Uint8Array(rows + 1);
  for (let row = 0; row < rows; row++) {
    if (!(Number.isInteger(given[row]) && given[row] >= 0)) requireInteger(`${name}[${row}]`, given[row], 0);
    isUsed[Math.min(given[row], rows)] = 1;
  }
  const missing = isUsed.indexOf(0);
  if (missing >= 0 && isUsed.includes(1, missing))
    throw new ArgumentError(`${name} must count from 0 and leave no number out, but has no ${missing}`);
  return Int32Array.from(given);
}

/** How many cells or users these numbers name. */
export function ownerCount(owners: Int32Array): number {
  return owners.reduce((most, owner) => Math.max(most, owner), -1) + 1;
}

/** Checks the arrays, and fills in the defaults. Matrices in `Float64Array`s are not copied. */
export function checkArrays(input: ChannelInput): ChannelArrays {
  requireOptions("options", input, ["G", "H", "transmitSnr", "D", "cells", "receivers", "weights", "names"]);
  const [G, H] = [requireMatrix("G", input.G), requireMatrix("H", input.H)];
  const [M, N, R] = [H.rows, H.columns, G.rows];
  if (!(M >= 1 && N >= 1 && R >= 1 && G.columns === M)) {
    throw new ArgumentError(
      `G must be receiving antennas × elements and H elements × sending antennas, but G is ${shapeOf(G)} and H is ${shapeOf(H)}`,
    );
  }
  const reason = whyNoChannels(M, N, R);
  if (reason) throw new ArgumentError(reason);
  const D = input.D ?? { rows: R, columns: N, ...zeros(R * N) };
  checkMatrix("G", G, R, M);
  checkMatrix("H", H, M, N);
  checkMatrix("D", D, R, N);
  const receivers = checkOwners("receivers", input.receivers, R, "G");
  const users = ownerCount(receivers);
  const weights = input.weights ? Float64Array.from(input.weights) : new Float64Array(users).fill(1);
  const names = input.names ?? Array.from({ length: users }, (_, k) => `user${k}`);
  for (const [name, { length }] of Object.entries({ weights, names })) {
    if (length !== users)
      throw new ArgumentError(`${name} must hold ${users} values, one for each user, but holds ${length}`);
  }
  weights.forEach((weight, k) => {
    if (!(weight >= 0 && weight < Infinity))
      throw new ArgumentError(`weights[${k}] must be a finite number of at least 0, but is ${weight}`);
  });
  const transmitSnr = requirePositive("transmitSnr", input.transmitSnr);
  const cells = checkOwners("cells", input.cells, M, "H");
  return { D: inDoubles(D), G: inDoubles(G), H: inDoubles(H), transmitSnr, cells, receivers, weights, names };
}
