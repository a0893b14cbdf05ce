import { toDb } from "@xlirs/channel";
import type { Pair } from "@xlirs/geometry";
import { leastSide } from "./least-side.js";

/** A search for the size at which an SNR reaches a target. Sizes are counts along the longer side. */
export interface SizeSearch {
  readonly shape: Pair;
  readonly target: number;
  /** The largest size that can be computed. */
  readonly most: number;
  /** Quick, and within a factor of the true SNR that changes slowly with the size. */
  readonly approximate: (n: number) => number;
}

const MOST_ROUNDS = 10;

/** The least size at which the approximate SNR reaches `level`; null where none does. */
export function approximateSide({ shape, most, approximate }: SizeSearch, level: number): number | null {
  return leastSide(shape, (n) => approximate(n) >= level, 1, most);
}

/**
 * A size whose `actual` SNR is within about `closeDb` of the target, in few calls of it. This is the secant method on
 * 1/√SNR, actual against approximate: that is close to a straight line, both while they grow and as they level off.
 */
export function refineSide(search: SizeSearch, start: number, actual: (n: number) => number, closeDb: number): number {
  const tried: number[] = [];
  let [side, before] = [start, { actual: 0, approximate: 0 }];
  while (tried.length < MOST_ROUNDS && !tried.includes(side)) {
    tried.push(side);
    const snr = actual(side);
    if (!(snr > 0) || Math.abs(toDb(snr / search.target)) < closeDb) break;
    const now = { actual: snr ** -0.5, approximate: search.approximate(side) ** -0.5 };
    const slope = (now.approximate - before.approximate) / (now.actual - before.actual);
    if (!(slope > 0 && slope < Infinity)) break;
    const wanted = now.approximate + slope * (search.target ** -0.5 - now.actual);
    // A leap could land on a needlessly costly size.
    const farthest = Math.min(search.most, side * 4 ** tried.length);
    side = Math.min(farthest, (wanted > 0 && approximateSide(search, wanted ** -2)) || farthest);
    before = now;
  }
  return side;
}

// Figures from a sample of the cells scatter by about this much, so sizes that differ by less are not told apart.
const RESOLUTION_DB = 0.01;

/** The size that gives about `moreDb` more than size `n` does. */
type SizeStep = (n: number, moreDb: number) => number;

/** Newton's step on decibels against log n, with the slope that `snr` has at `near`. */
export function newtonStep({ most }: SizeSearch, near: number, snr: (n: number) => number): SizeStep {
  const smaller = Math.max(1, Math.floor(near / 1.1));
  return (n, moreDb) => {
    if (!(Math.abs(moreDb) >= RESOLUTION_DB / 2)) return n;
    // Where the SNR has levelled off, the slope is mostly scatter.
    const riseDb = Math.max(toDb(snr(near) / snr(smaller)) || 0, RESOLUTION_DB);
    return Math.min(most, Math.ceil(n * (near / smaller) ** Math.max(-10, Math.min(10, moreDb / riseDb))));
  };
}

/** The least size near `start` at which a sampled SNR reaches the target, or one that passes it by under the resolution. */
export function leastSampledSide(
  { target, most }: SizeSearch,
  start: number,
  step: SizeStep,
  actual: (n: number) => number,
): number | null {
  let [short, enough, next] = [0, most + 1, start];
  for (let stretch = 1; enough - short > 1; stretch *= 2) {
    const side = Math.max(short + 1, Math.min(enough - 1, next));
    const surplusDb = toDb(actual(side) / target);
    if (surplusDb >= 0 && surplusDb < RESOLUTION_DB) return side;
    if (surplusDb >= 0) enough = side;
    else short = side;
    const isBracketed = short > 0 && enough <= most;
    next = isBracketed ? Math.round((short + enough) / 2) : step(side, stretch * (RESOLUTION_DB / 2 - surplusDb));
  }
  return enough > most ? null : enough;
}
