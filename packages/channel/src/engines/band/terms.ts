import type { ComplexVector } from "../../math/complex.js";
import { setPhasor } from "../../math/phasor.js";

/** Some terms (re + j·im)·exp(j2π·(cycles − excess/λ)) of a sum. The arrays are reused, and may be longer than the run. */
export interface TermRun {
  readonly length: number;
  readonly re: Float64Array;
  readonly im: Float64Array;
  readonly cycles: Float64Array;
  /** In metres. */
  readonly excess: Float64Array;
  /** The group that each term is added to, numbered from 0. */
  readonly groups: Int32Array;
}

/** The terms of some sums over delay. They are computed anew for each visit, so that none need be held. */
export interface Terms {
  readonly count: number;
  /** How many groups there are, roughly. */
  readonly groups: number;
  /** No term's excess is larger in magnitude. */
  readonly reach: number;
  /** Hands over every term, in the same order each time, until `take` returns false. Says whether it got to the end. */
  visit(take: (run: TermRun) => boolean): boolean;
}

/** The most terms of a run. */
export const RUN = 512;

/** Writes a run's terms at one wavelength to `out`. */
export function termsAt({ length, re, im, cycles, excess }: TermRun, wavelength: number, out: ComplexVector): void {
  for (let m = 0; m < length; m++) {
    setPhasor(out, m, 1, cycles[m] - excess[m] / wavelength);
    const cos = out.re[m];
    out.re[m] = re[m] * cos - im[m] * out.im[m];
    out.im[m] = re[m] * out.im[m] + im[m] * cos;
  }
}
