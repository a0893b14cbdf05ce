import { zeros, type ComplexVector } from "../math/complex.js";
import type { DenseMatrix } from "../math/dense.js";

/**
 * Products with G·diag(φ)·H, where φ runs over the rows of H. `picks` lists the rows of G that take part, and small
 * matrices are flat, by row. A result that runs over the rows of H is written into `out`.
 */
export interface Products {
  /** G·diag(φ)·H. */
  cascade(picks: Int32Array, phi: ComplexVector): ComplexVector;
  /** out_m = Σ_rn conj(G_rm·H_mn)·X_rn. */
  adjoint(picks: Int32Array, x: ComplexVector, out: ComplexVector): void;
  /** G·diag(φ)·H·v. */
  beam(picks: Int32Array, phi: ComplexVector, v: ComplexVector): ComplexVector;
  /** out = conj(H·v)∘(Gᴴ·x). Returns (G·diag(φ)·H)ᴴ·x. */
  beamAdjoint(
    picks: Int32Array,
    phi: ComplexVector,
    v: ComplexVector,
    x: ComplexVector,
    out: ComplexVector,
  ): ComplexVector;
}

/** The products in double precision, term by term. */
export function float64Products(G: DenseMatrix, H: DenseMatrix): Products {
  const { rows: M, columns: N } = H;

  function cascade(picks: Int32Array, phi: ComplexVector): ComplexVector {
    const { re, im } = zeros(picks.length * N);
    for (let m = 0; m < M; m++) {
      for (let r = 0; r < picks.length; r++) {
        const g = picks[r] * M + m;
        const tRe = G.re[g] * phi.re[m] - G.im[g] * phi.im[m];
        const tIm = G.re[g] * phi.im[m] + G.im[g] * phi.re[m];
        for (let n = 0; n < N; n++) {
          re[r * N + n] += tRe * H.re[m * N + n] - tIm * H.im[m * N + n];
          im[r * N + n] += tRe * H.im[m * N + n] + tIm * H.re[m * N + n];
        }
      }
    }
    return { re, im };
  }

  function adjoint(picks: Int32Array, x: ComplexVector, out: ComplexVector): void {
    for (let m = 0; m < M; m++) {
      out.re[m] = out.im[m] = 0;
      for (let r = 0; r < picks.length; r++) {
        let re = 0;
        let im = 0;
        for (let n = 0; n < N; n++) {
          re += H.re[m * N + n] * x.re[r * N + n] + H.im[m * N + n] * x.im[r * N + n];
          im += H.re[m * N + n] * x.im[r * N + n] - H.im[m * N + n] * x.re[r * N + n];
        }
        const g = picks[r] * M + m;
        out.re[m] += G.re[g] * re + G.im[g] * im;
        out.im[m] += G.re[g] * im - G.im[g] * re;
      }
    }
  }

  return {
    cascade,
    adjoint,
    beam: (picks, phi, v) => addProduct(zeros(picks.length), cascade(picks, phi), v),
    beamAdjoint(picks, phi, v, x, out) {
      const outer = zeros(picks.length * N);
      for (let i = 0; i < outer.re.length; i++) {
        const [r, n] = [Math.floor(i / N), i % N];
        outer.re[i] = x.re[r] * v.re[n] + x.im[r] * v.im[n];
        outer.im[i] = x.im[r] * v.re[n] - x.re[r] * v.im[n];
      }
      adjoint(picks, outer, out);
      return addAdjointProduct(zeros(N), cascade(picks, phi), x);
    },
  };
}

/** y += A·v, for a flat A. Returns y. */
export function addProduct(y: ComplexVector, A: ComplexVector, v: ComplexVector): ComplexVector {
  for (let r = 0, i = 0; r < y.re.length; r++) {
    for (let n = 0; n < v.re.length; n++, i++) {
      y.re[r] += A.re[i] * v.re[n] - A.im[i] * v.im[n];
      y.im[r] += A.re[i] * v.im[n] + A.im[i] * v.re[n];
    }
  }
  return y;
}

/** v += Aᴴ·y, for a flat A. Returns v. */
export function addAdjointProduct(v: ComplexVector, A: ComplexVector, y: ComplexVector): ComplexVector {
  for (let r = 0, i = 0; r < y.re.length; r++) {
    for (let n = 0; n < v.re.length; n++, i++) {
      v.re[n] += A.re[i] * y.re[r] + A.im[i] * y.im[r];
      v.im[n] += A.re[i] * y.im[r] - A.im[i] * y.re[r];
    }
  }
  return v;
}
