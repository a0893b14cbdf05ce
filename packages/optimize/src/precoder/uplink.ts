// By uplink-downlink duality, linear precoders reach the same rates as the users would if they sent, with the same total
// power, to an MMSE receiver (Hunger and Joham, "A general rate duality of the MIMO multiple access channel and the MIMO
// broadcast channel", 2008). That receiver has a closed form, so the beams are solved inside each step, and the search
// never has to steer a null. That is what keeps it well conditioned at a high SNR.
import type { DenseMatrix } from "@xlirs/channel";
import { factorize, solve } from "../math/cholesky.js";
import {
  addRow,
  adjointOf,
  copyOf,
  identity,
  orthonormalize,
  product,
  rowProduct,
  scaleRow,
  zeros,
} from "../math/matrix.js";
import { dot } from "../math/vector.js";

/** One user's streams, which are consecutive. */
export interface StreamBlock {
  readonly first: number;
  readonly count: number;
}

/** The uplink whose S streams reach the N antennas as the conjugates of the rows of A. M = (I + A·Aᴴ)⁻¹. */
export interface Uplink {
  /** M·A, whose rows are the MMSE filters. */
  readonly filters: DenseMatrix;
  /** The Cholesky factor of each user's block of M, which is the covariance of its errors. */
  readonly errors: readonly DenseMatrix[];
  /** By stream, in bit/s/Hz, when each user's earlier streams are cancelled. They add up to −log₂ det of its block. */
  readonly rates: Float64Array;
  /** The gradient in A of Σ slope × user's rate. */
  readonly gradient: (slopes: Float64Array) => DenseMatrix;
}

// Past this SNR, I + A·Aᴴ keeps fewer than four digits of the noise.
const STRONG = 1e12;

/** The most streams that are resolved at any SNR. That costs S³ a step. */
export const MOST_STRONG_STREAMS = 64;

function factorizePlusIdentity(gram: DenseMatrix): DenseMatrix {
  for (let i = 0; i < gram.rows; i++) gram.re[i * (gram.rows + 1)] += 1;
  return factorize(gram, 1);
}

interface Receiver {
  readonly filters: DenseMatrix;
  /** M itself, where it has been formed. */
  readonly errors: DenseMatrix | null;
  readonly timesErrors: (X: DenseMatrix) => DenseMatrix;
}

// S × S, which keeps the digits of a strong stream.
function byStreams(A: DenseMatrix): Receiver {
  const L = factorizePlusIdentity(product(A, A, "second"));
  return { filters: solve(L, copyOf(A)), errors: solve(L, identity(A.rows)), timesErrors: (X) => solve(L, X) };
}

// The same without forming A·Aᴴ, beside which the I would be lost. [A I] = L·[Q₁ Q₂] gives M = Q₂ᴴ·Q₂ and M·A = Q₂ᴴ·Q₁.
function byOrthogonalStreams(A: DenseMatrix): Receiver {
  const [Q1, Q2] = orthonormalize([copyOf(A), identity(A.rows)]);
  return {
    filters: product(Q2, Q1, "first"),
    errors: product(Q2, Q2, "first"),
    timesErrors: (X) => product(Q2, product(Q2, X), "first"),
  };
}

// N × N, by M = I − A·(I + Aᴴ·A)⁻¹·Aᴴ, for far more streams than antennas.
function byAntennas(A: DenseMatrix): Receiver {
  const filters = adjointOf(solve(factorizePlusIdentity(product(A, A, "first")), adjointOf(A)));
  return {
    filters,
    errors: null,
    timesErrors(X) {
      const taken = product(filters, product(A, X, "first"));
      for (let s = 0; s < X.rows; s++) addRow(X, s, -1, 0, taken, s);
      return X;
    },
  };
}

function receiverOf(A: DenseMatrix): Receiver {
  if (A.rows <= MOST_STRONG_STREAMS && dot(A.re, A.re) + dot(A.im, A.im) > STRONG) return byOrthogonalStreams(A);
  return A.rows <= Math.max(12, 1.5 * A.columns) ? byStreams(A) : byAntennas(A);
}

export function solveUplink(A: DenseMatrix, blocks: readonly StreamBlock[]): Uplink {
  const S = A.rows;
  const { filters, errors: M, timesErrors } = receiverOf(A);
  const rates = new Float64Array(S);
  const errors = blocks.map(({ first, count }) => {
    const L = zeros(count, count);
    for (let i = 0; i < count; i++) {
      for (let j = 0; j <= i; j++) {
        const [at, from] = [i * count + j, (first + i) * S + first + j];
        // I − M, which keeps the digits of a weak stream.
        rowProduct(filters, first + i, A, first + j, L, at);
        if (i === j) rates[first + i] = L.re[at];
        L.re[at] = M ? M.re[from] : Number(i === j) - L.re[at];
        L.im[at] = M ? M.im[from] : -L.im[at];
      }
    }
    factorize(L, M ? 1e-100 : 1e-16);
    for (let i = 0; i < count; i++) {
      let captured = rates[first + i];
      for (let at = i * count; at < i * count + i; at++) captured += L.re[at] ** 2 + L.im[at] ** 2;
      const nats = captured < 0.5 ? -Math.log1p(-captured) : -2 * Math.log(L.re[i * count + i]);
      rates[first + i] = Math.max(0, nats / Math.LN2);
    }
    return L;
  });
  // 2·M·Ω·M·A, where Ω is block diagonal, with each user's slope over its block of M.
  function gradient(slopes: Float64Array): DenseMatrix {
    const weighted = copyOf(filters);
    blocks.forEach(({ first, count }, k) => {
      solve(errors[k], weighted, first);
      for (let s = first; s < first + count; s++) scaleRow(weighted, s, (2 * slopes[k]) / Math.LN2);
    });
    return timesErrors(weighted);
  }
  return { filters, errors, rates, gradient };
}
