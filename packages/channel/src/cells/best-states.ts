import { zeros, type Complex, type ComplexVector } from "../complex.js";
import type { CellState } from "../link.js";
import { stateHull, toTurns, type Corner } from "./hull.js";

// Above this many switches, binning them beats sorting them.
const MAX_SORTED = 2 ** 18;

// The total's magnitude is flat at its peak, so bins of width Δ cost a share of order Δ² = 1e-11 of it.
const BINS = 2 ** 21;

/**
 * The state number for each term t_m that maximises |offset + Σ t_m·state_m|, over all choices.
 *
 * At the optimum each term takes the state that reaches farthest along the total. So that direction is swept once round
 * the circle, and the total is updated wherever a term switches from one corner of the states' hull to the next.
 */
export function bestStates(
  terms: ComplexVector,
  states: readonly CellState[],
  offset: Complex,
  maxSorted = MAX_SORTED,
): Uint8Array {
  const hull = stateHull(states);
  const angles = new Float64Array(terms.re.length);
  for (let m = 0; m < angles.length; m++) angles[m] = toTurns(Math.atan2(terms.im[m], terms.re[m]));
  const sweep = angles.length * hull.length <= maxSorted ? sortedSweep : binnedSweep;
  const total = sweep(terms, angles, hull, offset);
  const direction = toTurns(Math.atan2(total.im, total.re));
  const starts = Float64Array.from(hull, ({ from }) => from);
  const numbers = new Uint8Array(angles.length);
  for (let m = 0; m < angles.length; m++) {
    const relative = direction - angles[m];
    numbers[m] = hull[cornerAt(starts, relative - Math.floor(relative))].state;
  }
  return numbers;
}

// The last corner that starts at or before `direction`; before the first, the circle wraps to the last.
function cornerAt(starts: Float64Array, direction: number): number {
  let low = -1;
  let high = starts.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= direction) low = middle;
    else high = middle;
  }
  return low < 0 ? starts.length - 1 : low;
}

/** Collects the change of the total at each switch, in `slots` places that are later run through in order. */
class Switches {
  private readonly changes: ComplexVector;
  private re: number;
  private im: number;

  constructor(slots: number, offset: Complex) {
    this.changes = zeros(slots);
    this.re = offset.re;
    this.im = offset.im;
  }

  /** Starts a term at `corner`. */
  start(re: number, im: number, corner: Complex): void {
    this.re += re * corner.re - im * corner.im;
    this.im += re * corner.im + im * corner.re;
  }

  /** A switch whose angle has wrapped past a full turn comes early in the sweep, so the start is taken back by it. */
  add(slot: number, wrapped: boolean, re: number, im: number, step: Complex): void {
    this.changes.re[slot] += re * step.re - im * step.im;
    this.changes.im[slot] += re * step.im + im * step.re;
    if (wrapped) this.start(-re, -im, step);
  }

  /** Adds one corner's switch, `from` turns on, for the terms in each of the bins that are `filled`. */
  addBins({ re, im }: ComplexVector, filled: Int32Array, from: number, step: Complex): void {
    const shift = Math.floor(from * BINS) | 0;
    for (let i = 0; i < filled.length; i++) {
      const at = filled[i] + shift;
      this.add(at & (BINS - 1), at >= BINS, re[filled[i]], im[filled[i]], step);
    }
  }

  /** The largest total met, taking the slots in `order`, or else by number. */
  best(order?: ArrayLike<number>): Complex {
    let { re, im } = this;
    let [bestRe, bestIm] = [re, im];
    for (let i = 0; i < this.changes.re.length; i++) {
      const slot = order ? order[i] : i;
      re += this.changes.re[slot];
      im += this.changes.im[slot];
      if (re * re + im * im > bestRe * bestRe + bestIm * bestIm) [bestRe, bestIm] = [re, im];
    }
    return { re: bestRe, im: bestIm };
  }
}

// O(MK log MK) for M terms and K corners.
function sortedSweep(terms: ComplexVector, angles: Float64Array, hull: readonly Corner[], offset: Complex): Complex {
  const slots = angles.length * hull.length;
  const switches = new Switches(slots, offset);
  // A key holds the angle in its high bits and the slot in its low ones, so a native sort orders the slots.
  const keys = new Float64Array(slots);
  const resolution = Math.floor(2 ** 52 / slots);
  for (let m = 0, slot = 0; m < angles.length; m++) {
    switches.start(terms.re[m], terms.im[m], hull[hull.length - 1]);
    for (const { from, step } of hull) {
      const at = angles[m] + from;
      keys[slot] = Math.floor((at % 1) * resolution) * slots + slot;
      switches.add(slot++, at >= 1, terms.re[m], terms.im[m], step);
    }
  }
  return switches.best(keys.sort().map((key) => key % slots));
}

// O(M + BINS·K): terms in one bin of angle switch together.
function binnedSweep(terms: ComplexVector, angles: Float64Array, hull: readonly Corner[], offset: Complex): Complex {
  const { re, im } = zeros(BINS);
  for (let m = 0; m < angles.length; m++) {
    const bin = Math.floor(angles[m] * BINS);
    re[bin] += terms.re[m];
    im[bin] += terms.im[m];
  }
  const switches = new Switches(BINS, offset);
  const filled = new Int32Array(Math.min(BINS, angles.length));
  let count = 0;
  for (let bin = 0; bin < BINS; bin++) {
    if (re[bin] === 0 && im[bin] === 0) continue;
    switches.start(re[bin], im[bin], hull[hull.length - 1]);
    filled[count++] = bin;
  }
  // One corner at a time, so that memory is run through in order.
  for (const { from, step } of hull) switches.addBins({ re, im }, filled.subarray(0, count), from, step);
  return switches.best();
}
