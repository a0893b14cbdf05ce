import type { ChannelArrays } from "@xlirs/channel";
import { rowPower } from "./math/matrix.js";

/** How much of the field can arrive, if all paths were in phase. Amplitudes, with √P̄ in them. */
export interface Reach {
  /** By user: a bound on the Frobenius norm of its rows of the whole channel, by the triangle inequality. */
  readonly users: Float64Array;
  /** A bound on the sum of the whole channel's singular values. */
  readonly total: number;
  /** By cell: its share in a user's bound, as a mean over the users. */
  readonly shares: Float64Array;
}

/** `amplitudes` are the most that each cell reflects. `rows` lists each user's rows of G. */
export function reachOf(
  { D, G, H, cells, transmitSnr }: ChannelArrays,
  rows: readonly (readonly number[])[],
  amplitudes: Float64Array,
): Reach {
  const [M, root] = [H.rows, Math.sqrt(transmitSnr)];
  const incident = new Float64Array(M).map((_, m) => root * amplitudes[cells[m]] * Math.sqrt(rowPower(H, m)));
  const [paths, powers, shares] = [new Float64Array(M), new Float64Array(M), new Float64Array(amplitudes.length)];
  let total = 0;
  const users = Float64Array.from(rows, (own) => {
    let reach = root * Math.sqrt(own.reduce((power, r) => power + rowPower(D, r), 0));
    total += reach * Math.sqrt(Math.min(own.length, D.columns));
    for (let m = 0; m < M; m++) {
      let power = 0;
      for (const r of own) power += G.re[r * M + m] ** 2 + G.im[r * M + m] ** 2;
      powers[m] += power;
      reach += paths[m] = incident[m] * Math.sqrt(power);
    }
    if (reach > 0) for (let m = 0; m < M; m++) shares[cells[m]] += paths[m] / reach / rows.length;
    return reach;
  });
  for (let m = 0; m < M; m++) total += incident[m] * Math.sqrt(powers[m]);
  return { users, total, shares };
}
