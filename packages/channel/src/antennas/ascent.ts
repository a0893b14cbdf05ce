import { setCells } from "../cells/set-cells.js";
import {
  addScaled,
  dot,
  multiplyInPlace,
  squaredMagnitude,
  zeros,
  type Complex,
  type ComplexVector,
} from "../complex.js";
import type { ChannelOperator } from "../kernel/types.js";
import type { Link } from "../link.js";
import { reflections } from "../setting.js";
import { matchedBeam, toUnit } from "./beams.js";

/** The channels that a search for the beam works on. */
export interface Cascade {
  readonly link: Link;
  readonly operator: ChannelOperator;
  readonly g: ComplexVector;
  readonly direct: ComplexVector;
}

/** The end of a climb from one start. */
export interface Ascent {
  readonly beam: ComplexVector;
  /** The SNR after each accepted step, to the kernel's accuracy. */
  readonly history: readonly number[];
  readonly converged: boolean;
}

const MAX_STEPS = 3000;

// A relative gain in SNR just above the noise of single precision.
const SETTLED = 1e-7;

// Each step over states sorts the elements, and its gains end in a long tail of single switches.
const SETTLED_STATES = 1e-5;

/** One alternation: the SNR of `beam` with the best cells for it, and the best beam for those cells. */
function alternate({ link, operator, g, direct }: Cascade, beam: ComplexVector): { snr: number; next: ComplexVector } {
  const terms = multiplyInPlace(operator.multiply(beam), g);
  const directWave = dot(direct, beam);
  const cells = link.surface.states
    ? reflections(link, setCells(link.surface, terms, directWave))
    : align(link, terms, directWave);
  const row = addScaled(operator.combine(multiplyInPlace(cells, g)), { re: 1, im: 0 }, direct);
  const total = dot(row, beam);
  // Turning the row back by the total's phase keeps successive beams in phase, as extrapolation needs.
  const next = matchedBeam(addScaled(zeros(row.re.length), { re: total.re, im: -total.im }, row));
  return { snr: link.power.transmitSnr * squaredMagnitude(total), next: next ?? beam };
}

// The ideal reflections, over `terms`: setCells and reflections without their arctangent, sine and cosine.
function align(link: Link, terms: ComplexVector, direct: Complex): ComplexVector {
  const aim = squaredMagnitude(direct) > 0 ? direct : { re: 1, im: 0 };
  const scale = Math.sqrt(link.surface.efficiency / squaredMagnitude(aim));
  const { re, im } = terms;
  for (let m = 0; m < re.length; m++) {
    const magnitude = Math.sqrt(re[m] * re[m] + im[m] * im[m]);
    const factor = magnitude > 0 ? scale / magnitude : 0;
    const real = (aim.re * re[m] + aim.im * im[m]) * factor;
    im[m] = (aim.im * re[m] - aim.re * im[m]) * factor;
    re[m] = real;
  }
  return terms;
}

/**
 * Alternates cells and maximum-ratio transmission from `start`. Plain steps crawl close to the surface, so each is
 * extrapolated as in Nesterov's method, and taken again plainly wherever that would not raise the SNR.
 */
export function ascend(cascade: Cascade, start: ComplexVector): Ascent {
  const settled = cascade.link.surface.states ? SETTLED_STATES : SETTLED;
  let beam = start;
  let current = alternate(cascade, beam);
  let previous = current.next;
  const history = [current.snr];
  for (let step = 0, run = 0; step < MAX_STEPS; step++) {
    const momentum = run / (run + 3);
    const ahead = addScaled(zeros(beam.re.length), { re: 1 + momentum, im: 0 }, current.next);
    const trial = toUnit(addScaled(ahead, { re: -momentum, im: 0 }, previous)) ?? current.next;
    const result = alternate(cascade, trial);
    const gained = result.snr > current.snr * (1 + settled);
    if (result.snr > current.snr) {
      [beam, previous, current] = [trial, current.next, result];
      history.push(result.snr);
    }
    if (!gained && run === 0) return { beam, history, converged: true };
    run = gained ? run + 1 : 0;
  }
  return { beam, history, converged: false };
}
