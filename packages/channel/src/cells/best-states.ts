import { zeros, type Complex, type ComplexVector } from "../math/complex.js";
import type { CellState } from "../scene/scene.js";
import { stateHull, toTurns, type Corner } from "./hull.js";

// Above this many switches, binning them beats sorting them.
const MAX_SORTED = 2 ** 18;

// The total's magnitude is flat at its peak, so bins of width Δ cost a share of order Δ² = 1e-11 of it.
const BINS = 2 ** 21;

/** Terms that share a set of states. */
export interface StateGroup {
  readonly terms: ComplexVector;
  readonly states: readonly CellState[];
}

interface Prepared {
  readonly terms: ComplexVector;
  /** Each term's angle, in turns. */
  readonly angles: Float64Array;
  readonly hull: readonly Corner[];
}

/**
 * By group, the state number for each term t_m that maximises |offset + Σ t_m·state_m|, over all choices.
 *
 * At the optimum each term takes the state that reaches farthest along the total. So that direction is swept once round
 * the circle, and the total is updated wherever a term switches from one corner of the states' hull to the next.
 */
export function bestStates(groups: readonly StateGroup[], offset: Complex, maxSorted = MAX_SORTED): Uint8Array[] {
  const prepared = groups.map(({ terms, states }): Prepared => {
    const angles = new Float64Array(terms.re.length);
    for (let m = 0; m < angles.length; m++) angles[m] = toTurns(Math.atan2(terms.im[m], terms.re[m]));
    return { terms, angles, hull: stateHull(states) };
  });
  const slots = prepared.reduce((sum, { angles, hull }) => sum + angles.length * hull.length, 0);
  const total = slots <= maxSorted ? sortedSweep(prepared, slots, offset) : binnedSweep(prepared, offset);
  const direction = toTurns(Math.atan2(total.im, total.re));
  return prepared.map(({ angles, hull }) => {
    const starts = Float64Array.from(hull, ({ from }) => from);
    const numbers = new Uint8Array(angles.length);
    for (let m = 0; m < angles.length; m++) {
      const relative = direction - angles[m];
      numbers[m] = hull[cornerAt(starts, relative - Math.floor(relative))].state;
    }
    return numbers;
  });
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
function sortedSweep(groups: readonly Prepared[], slots: number, offset: Complex): Complex {
  const switches = new Switches(slots, offset);
  // A key holds the angle in its high bits and the slot in its low ones, so a native sort orders the slots.
  const keys = new Float64Array(slots);
  const resolution = Math.floor(2 ** 52 / slots);
  let slot = 0;
  for (const { terms, angles, hull } of groups) {
    for (let m = 0; m < angles.length; m++) {
      switches.start(terms.re[m], terms.im[m], hull[hull.length - 1]);
      for (const { from, step } of hull) {
        const at = angles[m] + from;
        keys[slot] = Math.floor((at % 1) * resolution) * slots + slot;
        switches.add(slot++, at >= 1, terms.re[m], terms.im[m], step);
      }
    }
  }
  return switches.best(keys.sort().map((key) => key % slots));
}

// O(M + BINS·K): terms in one bin of angle switch together.
function binnedSweep(groups: readonly Prepared[], offset: Complex): Complex {
  const switches = new Switches(BINS, offset);
  for (const group of groups) addBinned(switches, group);
  return switches.best();
}

function addBinned(switches: Switches, { terms, angles, hull }: Prepared): void {
  const { re, im } = zeros(BINS);
  for (let m = 0; m < angles.length; m++) {
    const bin = Math.floor(angles[m] * BINS);
    re[bin] += terms.re[m];
    im[bin] += terms.im[m];
  }
  const filled = new Int32Array(Math.min(BINS, angles.length));
  let count = 0;
  for (let bin = 0; bin < BINS; bin++) {
    if (re[bin] === 0 && im[bin] === 0) continue;
    switches.start(re[bin], im[bin], hull[hull.length - 1]);
    filled[count++] = bin;
  }
  // One corner at a time, so that memory is run through in order.
  for (const { from, step } of hull) switches.addBins({ re, im }, filled.subarray(0, count), from, step);
}
