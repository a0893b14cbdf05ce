import type { Channels, DenseMatrix } from "@xlirs/channel";
import { addRow, copyOf, rowPower, rowProduct, scaleRow, zeros } from "../math/matrix.js";
import { throughUnit, unit } from "../math/vector.js";
import { downlinkOf } from "./downlink.js";
import type { PrecoderModel } from "./model.js";
import { solveUplink } from "./uplink.js";

// A power that only the rounding of amplitudes up to 1 leaves.
const ROUNDING = 1e-28;

// Takes from each row, in place, what the rows before it do not span, where that has under the power `least`. Returns
// the power taken.
function dropWeakRows(C: DenseMatrix, least: number): number {
  const [rest, overlap, kept] = [copyOf(C), zeros(1, 1), [] as number[]];
  let dropped = 0;
  for (let i = 0; i < C.rows; i++) {
    for (const k of kept) {
      rowProduct(rest, i, rest, k, overlap, 0);
      addRow(rest, i, -overlap.re[0], -overlap.im[0], rest, k);
    }
    const power = rowPower(rest, i);
    if (power < least) {
      addRow(C, i, -1, 0, rest, i);
      dropped += power;
    } else {
      scaleRow(rest, i, 1 / Math.sqrt(power));
      kept.push(i);
    }
  }
  return dropped;
}

/**
 * Streams of their own for the users, up to `most` each. The variables say what each stream would send from each of its
 * user's antennas in the dual uplink: real parts, then imaginary ones. For one antenna that is just an amplitude.
 */
export function separateStreams(channels: Channels, most: number): PrecoderModel {
  const { users, antennas } = channels;
  let [S, R] = [0, 0];
  // One for each complex variable.
  const taps: { readonly user: number; readonly stream: number; readonly row: number }[] = [];
  const blocks = users.map(({ rows }, user) => {
    const [first, count] = [S, Math.min(rows.length, antennas, most)];
    for (; S < first + count; S++) for (const row of rows) taps.push({ user, stream: S, row });
    R += rows.length;
    return { first, count };
  });
  const T = taps.length;

  // A = C·E, where C holds the variables.
  function streamsOf(E: DenseMatrix, c: Float64Array): DenseMatrix {
    const A = zeros(S, antennas);
    taps.forEach(({ stream, row }, t) => addRow(A, stream, c[t], c[T + t], E, row));
    return A;
  }

  // Cᴴ·X.
  function byReceiver(X: DenseMatrix, c: Float64Array): DenseMatrix {
    const result = zeros(R, antennas);
    taps.forEach(({ stream, row }, t) => addRow(result, row, c[t], -c[T + t], X, stream));
    return result;
  }

  function powersOf(c: Float64Array): Float64Array {
    const powers = new Float64Array(S);
    taps.forEach(({ stream }, t) => (powers[stream] += c[t] ** 2 + c[T + t] ** 2));
    return powers;
  }

  const onChannel: PrecoderModel["onChannel"] = (E, variables) => {
    const c = unit(variables);
    const uplink = solveUplink(streamsOf(E, c), blocks);
    const rates = new Float64Array(users.length);
    blocks.forEach(({ first, count }, k) => {
      for (let s = first; s < first + count; s++) rates[k] += uplink.rates[s];
    });
    return {
      rates,
      back(slopes) {
        const [byStream, gradient] = [uplink.gradient(slopes), new Float64Array(2 * T)];
        const parts = { rows: T, columns: 1, re: gradient.subarray(0, T), im: gradient.subarray(T) };
        taps.forEach(({ stream, row }, t) => rowProduct(byStream, stream, E, row, parts, t));
        return { channel: byReceiver(byStream, c), variables: throughUnit(gradient, variables) };
      },
    };
  };

  return {
    start(shares, random) {
      const c = new Float64Array(2 * T).map(() => random.normal());
      const powers = powersOf(c);
      return unit(c.map((value, t) => (value * shares[taps[t % T].user]) / Math.sqrt(powers[taps[t % T].stream])));
    },
    aim(variables, _, random) {
      // A beam of its own for each stream, so that the users can be told apart.
      const beams = zeros(S, antennas);
      for (let i = 0; i < beams.re.length; i++) [beams.re[i], beams.im[i]] = [random.normal(), random.normal()];
      for (let s = 0; s < S; s++) scaleRow(beams, s, 1 / Math.sqrt(rowPower(beams, s)));
      return byReceiver(beams, variables);
    },
    withoutWeak(variables, share) {
      const c = unit(variables);
      let [at, dropped] = [0, 0];
      blocks.forEach(({ count }, k) => {
        const columns = users[k].rows.length;
        const [from, to] = [at, (at += count * columns)];
        dropped += dropWeakRows(
          { rows: count, columns, re: c.subarray(from, to), im: c.subarray(T + from, T + to) },
          share,
        );
      });
      return dropped > ROUNDING && dropped < 0.5 ? c : null;
    },
    onChannel,
    onCells(reflections, variables, out) {
      const { rates, back } = onChannel(channels.apply(reflections), variables);
      return {
        rates,
        back(slopes) {
          const gradients = back(slopes);
          channels.adjoint(gradients.channel, out);
          return gradients;
        },
      };
    },
    precoder: (E, variables, floor) =>
      downlinkOf(streamsOf(E, unit(variables)), blocks, powersOf(unit(variables)), floor),
  };
}
