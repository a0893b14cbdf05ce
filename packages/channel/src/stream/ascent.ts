import { bestFactors } from "../cells/set-cells.js";
import { addScaled, dot, multiplyInPlace, squaredMagnitude, zeros, type ComplexVector } from "../math/complex.js";
import { matrixTimes, timesMatrix } from "../math/dense.js";
import { scaleRows, sumPorts } from "../propagation/field.js";
import { matchedBeam, toUnit, type Beams } from "./beams.js";
import type { Cascade } from "./cascade.js";

/** The end of a climb from one start. */
export interface Ascent {
  readonly beams: Beams;
  /** The path gain after each accepted step, to the kernel's accuracy. */
  readonly history: readonly number[];
  /** The last of `history`. */
  readonly gain: number;
  readonly converged: boolean;
}

const MAX_STEPS = 3000;

// A relative gain in SNR just above the noise of single precision.
const SETTLED = 1e-7;

// Each step over states sorts the elements, and its gains end in a long tail of single switches.
const SETTLED_STATES = 1e-5;

const ONE = { re: 1, im: 0 };

/** One alternation: the path gain of some beams with the best cells for them, and the best beams for those cells. */
function alternate({ reflectors, fixed }: Cascade, [v, u]: Beams): { gain: number; next: Beams } {
  const received = reflectors.map(({ ends }) => ends[1].multiply(u));
  const row = timesMatrix(u, fixed);
  const factors = bestFactors(
    reflectors.map(({ ends, cells, states }, k) => ({
      terms: sumPorts(multiplyInPlace(ends[0].multiply(v), received[k]), cells),
      states,
    })),
    dot(row, v),
  );
  reflectors.forEach(({ ends }, k) => addScaled(row, ONE, ends[0].combine(scaleRows(received[k], factors[k]))));
  const total = dot(row, v);
  // Turning back by the total's phase keeps successive beams in phase, as extrapolation needs.
  const matched = (channel: ComplexVector): ComplexVector | null =>
    matchedBeam(addScaled(zeros(channel.re.length), { re: total.re, im: -total.im }, channel));
  const nextV = matched(row) ?? v;
  if (u.re.length === 1) return { gain: squaredMagnitude(total), next: [nextV, u] };
  const column = matrixTimes(fixed, nextV);
  reflectors.forEach(({ ends }, k) =>
    addScaled(column, ONE, ends[1].combine(scaleRows(ends[0].multiply(nextV), factors[k]))),
  );
  return { gain: squaredMagnitude(total), next: [nextV, matched(column) ?? u] };
}

function extrapolate(from: ComplexVector, to: ComplexVector, momentum: number): ComplexVector {
  const ahead = addScaled(zeros(to.re.length), { re: 1 + momentum, im: 0 }, to);
  return toUnit(addScaled(ahead, { re: -momentum, im: 0 }, from)) ?? to;
}

/**
 * Alternates cells and maximum-ratio beams from `start`, until a step gains less than the share `tolerance`. Plain
 * steps crawl close to the surface, so each is extrapolated as in Nesterov's method, and taken again plainly wherever
 * that would not raise the SNR.
 */
function ascend(cascade: Cascade, start: Beams, tolerance: number): Ascent {
  const settled = Math.max(tolerance, cascade.reflectors.some(({ states }) => states) ? SETTLED_STATES : SETTLED);
  let beams = start;
  let current = alternate(cascade, beams);
  let previous = current.next;
  const history = [current.gain];
  for (let step = 0, run = 0; step < MAX_STEPS; step++) {
    const [v, u] = [0, 1].map((end) => extrapolate(previous[end], current.next[end], run / (run + 3)));
    const result = alternate(cascade, [v, u]);
    const gained = result.gain > current.gain * (1 + settled);
    if (result.gain > current.gain) {
      [beams, previous, current] = [[v, u], current.next, result];
      history.push(result.gain);
    }
    if (!gained && run === 0) return { beams, history, gain: current.gain, converged: true };
    run = gained ? run + 1 : 0;
  }
  return { beams, history, gain: current.gain, converged: false };
}

/** The climbs from some starts, highest first. They stop early within 0.001 dB of a `ceiling` on the path gain. */
export function ascents(cascade: Cascade, starts: readonly Beams[], tolerance = 0, ceiling = Infinity): Ascent[] {
  const found: Ascent[] = [];
  for (const start of starts) {
    found.push(ascend(cascade, start, tolerance));
    if (found[found.length - 1].gain * 1.00023 >= ceiling) break;
  }
  return found.sort((a, b) => b.gain - a.gain);
}
