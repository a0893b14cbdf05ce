import type { ComplexVector } from "../math/complex.js";
import type { Random } from "./random.js";

/** How the scattered waves w are related over the cells of one surface. */
export interface Scattering {
  /** Fills `out` with √2·w: circular Gaussians whose parts each have unit variance. */
  draw(random: Random, out: ComplexVector): void;
  /** The variance of Σ weights·sizes·w. */
  variance(weights: ComplexVector, sizes: Float64Array): number;
}

/** Entries that have nothing to do with each other. */
export const INDEPENDENT: Scattering = {
  draw(random, { re, im }) {
    random.gaussians(re);
    random.gaussians(im);
  },
  variance({ re, im }, sizes) {
    let sum = 0;
    for (let m = 0; m < re.length; m++) sum += sizes[m] * sizes[m] * (re[m] * re[m] + im[m] * im[m]);
    return sum;
  },
};
