import type { Channels, ComplexVector, DenseMatrix } from "@xlirs/channel";
import { product, rowPower, scaleRow, zeros } from "../math/matrix.js";
import { throughUnit, unit } from "../math/vector.js";
import type { PrecoderModel } from "./model.js";

const column = ({ re, im }: ComplexVector): DenseMatrix => ({ rows: re.length, columns: 1, re, im });

/** One beam for all the users. The variables are its real parts, then its imaginary ones. */
export function sharedBeam(channels: Channels): PrecoderModel {
  const { users, antennas } = channels;
  const receivers = users.reduce((count, { rows }) => count + rows.length, 0);

  function beamOf(variables: Float64Array): DenseMatrix {
    const parts = unit(variables);
    return column({ re: parts.subarray(0, antennas), im: parts.subarray(antennas) });
  }

  function variablesGradient({ re, im }: ComplexVector, variables: Float64Array): Float64Array {
    const gradient = new Float64Array(2 * antennas);
    gradient.set(re);
    gradient.set(im, antennas);
    return throughUnit(gradient, variables);
  }

  // Each user combines its antennas by maximum ratio. `back` turns y into its own gradient.
  function receive(y: DenseMatrix): { rates: Float64Array; back: (slopes: Float64Array) => DenseMatrix } {
    const snrs = new Float64Array(users.length);
    users.forEach(({ rows }, k) => rows.forEach((row) => (snrs[k] += rowPower(y, row))));
    return {
      rates: snrs.map((snr) => Math.log1p(snr) / Math.LN2),
      back(slopes) {
        users.forEach(({ rows }, k) =>
          rows.forEach((row) => scaleRow(y, row, (2 * slopes[k]) / Math.LN2 / (1 + snrs[k]))),
        );
        return y;
      },
    };
  }

  return {
    start: (_, random) => unit(new Float64Array(2 * antennas).map(() => random.normal())),
    aim(variables, shares, random) {
      const y = zeros(receivers, 1);
      users.forEach(({ rows }, k) => {
        for (const row of rows) [y.re[row], y.im[row]] = [random.normal(), random.normal()];
        const length = Math.sqrt(rows.reduce((power, row) => power + rowPower(y, row), 0));
        for (const row of rows) scaleRow(y, row, shares[k] / length);
      });
      return product(y, beamOf(variables), "second");
    },
    onChannel(E, variables) {
      const beam = beamOf(variables);
      const { rates, back } = receive(product(E, beam));
      return {
        rates,
        back(slopes) {
          const y = back(slopes);
          return {
            channel: product(y, beam, "second"),
            variables: variablesGradient(product(E, y, "first"), variables),
          };
        },
      };
    },
    onCells(reflections, variables, out) {
      const beam = beamOf(variables);
      const { rates, back } = receive(column(channels.applyBeam(reflections, beam)));
      return {
        rates,
        back: (slopes) => ({
          variables: variablesGradient(channels.adjointBeam(reflections, beam, back(slopes), out).beam, variables),
        }),
      };
    },
    precoder(_, variables) {
      const { re, im } = beamOf(variables);
      return { precoder: column({ re: re.slice(), im: im.slice() }), streams: Int32Array.of(-1) };
    },
  };
}
