// Figures of a sample of SNRs, each with its standard error.
import { toDb } from "@xlirs/channel";

/** A figure and its standard error. */
export interface Statistic {
  readonly value: number;
  readonly error: number;
}

/** A percentile or an outage needs this many draws beyond it. With ten, the share of them is known to a third. */
export const TAIL_DRAWS = 10;

function meanOf(values: Float64Array): Statistic {
  const count = values.length;
  // Measured from the first, so that equal values have no spread at all.
  const value = values[0] + values.reduce((sum, each) => sum + (each - values[0]), 0) / count;
  const squares = values.reduce((sum, each) => sum + (each - value) ** 2, 0);
  return { value, error: Math.sqrt(squares / (count - 1) / count) };
}

/** The mean of the ratios, in decibels. */
export function meanDb(snrs: Float64Array): Statistic {
  const { value, error } = meanOf(snrs);
  return { value: toDb(value), error: value > 0 ? ((10 / Math.LN10) * error) / value : 0 };
}

/** The mean of log₂(1 + SNR), in bit/s/Hz. */
export function meanRate(snrs: Float64Array): Statistic {
  return meanOf(snrs.map((snr) => Math.log1p(snr) / Math.LN2));
}

/** The draws that a percentile needs. */
export function drawsFor(percent: number): number {
  return Math.ceil((100 * TAIL_DRAWS) / Math.min(percent, 100 - percent));
}

/**
 * A percentile in decibels, from at least {@link drawsFor} SNRs in ascending order. The count below it is binomial, so
 * the draws two deviations of that count to each side span four standard errors, whatever the distribution.
 */
export function percentileDb(sorted: Float64Array, percent: number): Statistic {
  const share = percent / 100;
  const at = (rank: number): number => {
    const below = Math.floor(rank);
    return toDb(sorted[below] + (rank - below) * (sorted[below + 1] - sorted[below]));
  };
  const [rank, deviation] = [share * (sorted.length + 1) - 1, Math.sqrt(sorted.length * share * (1 - share))];
  const [low, high] = [at(rank - 2 * deviation), at(rank + 2 * deviation)];
  return { value: at(rank), error: low === high ? 0 : (high - low) / 4 };
}

/** Wilson's interval for a chance that was met `hits` times in `count`, at `z` standard errors. */
export function wilsonInterval(hits: number, count: number, z: number): [low: number, high: number] {
  const middle = (hits + (z * z) / 2) / (count + z * z);
  const reach = (z * Math.sqrt((hits * (count - hits)) / count + (z * z) / 4)) / (count + z * z);
  return [hits === 0 ? 0 : middle - reach, hits === count ? 1 : middle + reach];
}

/** The share of hits. Its error is half of Wilson's interval, which does not vanish where every draw is a hit. */
export function chanceOf(hits: number, count: number): Statistic {
  const [low, high] = wilsonInterval(hits, count, 1);
  return { value: hits / count, error: (high - low) / 2 };
}
