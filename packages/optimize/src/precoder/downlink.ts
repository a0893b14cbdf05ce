import type { DenseMatrix } from "@xlirs/channel";
import { solveLower } from "../math/cholesky.js";
import { addRow, adjointOf, product, rowPower, scaleRow, zeros } from "../math/matrix.js";
import { sum } from "../math/vector.js";
import type { Precoder } from "./model.js";
import { solveUplink, type StreamBlock } from "./uplink.js";

/**
 * The x with (1 + Σⱼ leaks[j][i])·xᵢ − Σⱼ leaks[i][j]·xⱼ = bᵢ, for leaks of at least 0. It overwrites its arguments.
 * This elimination (Grassmann, Taksar and Heyman's) never subtracts; an LU loses the 1 beside strong interference.
 */
function balance(leaks: readonly Float64Array[], b: Float64Array): Float64Array {
  const n = b.length;
  // The pivots, less their columns' leaks until each is reached.
  const pivots = new Float64Array(n).fill(1);
  for (let k = 0; k < n; k++) {
    const excess = pivots[k];
    for (let i = k + 1; i < n; i++) pivots[k] += leaks[i][k];
    for (let i = k + 1; i < n; i++) {
      const share = leaks[i][k] / pivots[k];
      for (let j = k + 1; j < n; j++) leaks[i][j] += share * leaks[k][j];
      b[i] += share * b[k];
      pivots[i] += (excess / pivots[k]) * leaks[k][i];
    }
  }
  for (let k = n - 1; k >= 0; k--) {
    for (let j = k + 1; j < n; j++) b[k] += leaks[k][j] * b[j];
    b[k] /= pivots[k];
  }
  return b;
}

/**
 * The precoder that gives each user at least its rate in the uplink of A, whose streams are sent with `powers`. Its
 * beams are the uplink's filters. Its powers solve the linear system that gives each stream the same SINR both ways.
 * Streams with a rate of at most `floor` are left out.
 */
export function downlinkOf(
  A: DenseMatrix,
  blocks: readonly StreamBlock[],
  powers: Float64Array,
  floor: number,
): Precoder {
  const { filters, errors, rates } = solveUplink(A, blocks);
  blocks.forEach(({ first }, k) => solveLower(errors[k], filters, first));
  const owners = blocks.flatMap(({ count }, k) => Array<number>(count).fill(k));
  const live = [...owners.keys()].filter((s) => rates[s] > floor);
  if (live.length === 0) return { precoder: zeros(A.columns, 0), streams: new Int32Array(0) };
  const beams = zeros(live.length, A.columns);
  live.forEach((s, i) => addRow(beams, i, 1 / Math.sqrt(rowPower(filters, s)), 0, filters, s));
  const gains = product(beams, A, "second");
  // The filter of stream s hears neither itself nor the earlier streams of its user as interference.
  const leaks = live.map((other) =>
    Float64Array.from(live, (s, i) =>
      owners[other] === owners[s] && other <= s
        ? 0
        : gains.re[i * A.rows + other] ** 2 + gains.im[i * A.rows + other] ** 2,
    ),
  );
  const shares = balance(
    leaks,
    Float64Array.from(live, (s) => powers[s]),
  );
  const total = sum(shares);
  shares.forEach((share, i) => scaleRow(beams, i, Math.sqrt(share / total)));
  return { precoder: adjointOf(beams), streams: Int32Array.from(live, (s) => owners[s]) };
}
