import { createWorkspace, pairSlot } from "../engines/kernel/wasm.js";
import { zeros, type ComplexVector } from "../math/complex.js";
import type { DenseMatrix } from "../math/dense.js";
import type { Products } from "./products.js";

/** The exports of assembly/cascade.ts, which documents them. */
type CascadeExports = Record<
  "setCascade" | "cascade" | "cascadeTranspose" | "cascadeBeam" | "cascadeBeamTranspose",
  (...addressesAndCounts: number[]) => void
>;

/** The rows of a block, as in assembly/cascade.ts. */
const BLOCK = 128;

// Entries under this share of the largest are stored as zeros, since products of them would be slow subnormals.
const NEGLIGIBLE = 1e-15;

// Stores entry m of a column of H or of Gᵀ.
function store(matrix: Float32Array, columns: number, column: number, m: number, re: number, im: number): void {
  const slot = 2 * BLOCK * (Math.floor(m / BLOCK) * columns + column) + pairSlot(m % BLOCK);
  matrix[slot] = Math.abs(re) > NEGLIGIBLE ? re : 0;
  matrix[slot + 4] = Math.abs(im) > NEGLIGIBLE ? im : 0;
}

// Scales each row of H to a largest part of 1, moves that factor into G, and scales each row of G likewise. So f32's
// range is never at stake. Returns the factor taken out of each row of G.
function storeScaled(G: DenseMatrix, H: DenseMatrix, g: Float32Array, h: Float32Array): Float64Array {
  const { rows: M, columns: N } = H;
  const size = ({ re, im }: DenseMatrix, i: number): number => Math.max(Math.abs(re[i]), Math.abs(im[i]));
  const sizes = new Float64Array(M);
  for (let m = 0; m < M; m++) {
    for (let n = 0; n < N; n++) sizes[m] = Math.max(sizes[m], size(H, m * N + n));
    for (let n = 0; n < N; n++) store(h, N, n, m, H.re[m * N + n] / sizes[m], H.im[m * N + n] / sizes[m]);
  }
  return Float64Array.from({ length: G.rows }, (_, r) => {
    let most = 0;
    for (let m = 0; m < M; m++) most = Math.max(most, sizes[m] * size(G, r * M + m));
    for (let m = 0; m < M; m++)
      store(g, G.rows, r, m, (G.re[r * M + m] * sizes[m]) / most, (G.im[r * M + m] * sizes[m]) / most);
    return most;
  });
}

// Writes small values as f64 pairs, times their factors and scaled to at most 1. Returns the scale taken out.
function storeSmall(
  pairs: Float64Array,
  { re, im }: ComplexVector,
  sign: 1 | -1,
  factor: (i: number) => number,
): number {
  let most = 0;
  for (let i = 0; i < re.length; i++) most = Math.max(most, factor(i) * Math.max(Math.abs(re[i]), Math.abs(im[i])));
  for (let i = 0; i < re.length; i++) {
    const share = factor(i) / (most || 1);
    const isKept = share * (Math.abs(re[i]) + Math.abs(im[i])) > NEGLIGIBLE;
    pairs[2 * i] = isKept ? share * re[i] : 0;
    pairs[2 * i + 1] = isKept ? sign * share * im[i] : 0;
  }
  return most;
}

function loadSmall(pairs: Float64Array, length: number, sign: 1 | -1, factor: (i: number) => number): ComplexVector {
  const values = zeros(length);
  for (let i = 0; i < length; i++) {
    values.re[i] = factor(i) * pairs[2 * i];
    values.im[i] = sign * factor(i) * pairs[2 * i + 1];
  }
  pairs.fill(0, 0, 2 * length);
  return values;
}

/** The products in single precision, with sums in double: 8 bytes an entry. The adjoints are conjugated transposes. */
export function simdProducts(G: DenseMatrix, H: DenseMatrix): Products {
  const [M, N, R] = [H.rows, H.columns, G.rows];
  const blocks = Math.ceil(M / BLOCK);
  const column = 2 * BLOCK * blocks;
  const workspace = createWorkspace([column * N, column * R, column, column], [R, 2 * R * N, 2 * N, 2 * R * N]);
  const wasm = workspace.wasm as unknown as CascadeExports;
  const [[h, g, phis, byRow], [picked, small, beam, sums]] = [workspace.f32, workspace.f64];
  const scales = storeScaled(G, H, g, h);
  wasm.setCascade(h.byteOffset, N, g.byteOffset, R, blocks);

  function pick(picks: Int32Array): [address: number, count: number] {
    picked.set(picks);
    return [picked.byteOffset, picks.length];
  }

  function storePhi({ re, im }: ComplexVector): number {
    for (let m = 0; m < M; m++) {
      phis[pairSlot(m)] = re[m];
      phis[pairSlot(m) + 4] = im[m];
    }
    return phis.byteOffset;
  }

  function loadConjugates({ re, im }: ComplexVector, scale: number): void {
    for (let m = 0; m < M; m++) {
      re[m] = scale * byRow[pairSlot(m)];
      im[m] = -scale * byRow[pairSlot(m) + 4];
    }
    byRow.fill(0);
  }

  return {
    cascade(picks, phi) {
      wasm.cascade(...pick(picks), storePhi(phi), sums.byteOffset);
      return loadSmall(sums, picks.length * N, 1, (i) => scales[picks[Math.floor(i / N)]]);
    },
    adjoint(picks, x, out) {
      const scale = storeSmall(small, x, -1, (i) => scales[picks[Math.floor(i / N)]]);
      wasm.cascadeTranspose(...pick(picks), small.byteOffset, byRow.byteOffset);
      loadConjugates(out, scale);
    },
    beam(picks, phi, v) {
      const scale = storeSmall(beam, v, 1, () => 1);
      wasm.cascadeBeam(...pick(picks), storePhi(phi), beam.byteOffset, sums.byteOffset);
      return loadSmall(sums, picks.length, 1, (r) => scale * scales[picks[r]]);
    },
    beamAdjoint(picks, phi, v, x, out) {
      const [vScale, xScale] = [storeSmall(beam, v, 1, () => 1), storeSmall(small, x, -1, (r) => scales[picks[r]])];
      const addresses = [beam, small, byRow, sums].map(({ byteOffset }) => byteOffset);
      wasm.cascadeBeamTranspose(...pick(picks), storePhi(phi), ...addresses);
      loadConjugates(out, vScale * xScale);
      return loadSmall(sums, N, -1, () => xScale);
    },
  };
}
