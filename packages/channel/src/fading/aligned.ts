// Ideal cells that follow each draw between two lone antennas. They line up with the direct wave, so no phase is found.
import { zeros, type Complex, type ComplexVector } from "../math/complex.js";
import type { FadingSurface } from "./hops.js";
import { riceShares } from "./law.js";
import type { Random } from "./random.js";
import { INDEPENDENT } from "./scattering.js";

// |g·h| by cell, summed over its ports first.
function sizesOf(g: ComplexVector, h: ComplexVector, out: Float64Array): void {
  for (let m = 0; m < out.length; m++) {
    let re = 0;
    let im = 0;
    for (let row = m; row < g.re.length; row += out.length) {
      re += g.re[row] * h.re[row] - g.im[row] * h.im[row];
      im += g.re[row] * h.im[row] + g.im[row] * h.re[row];
    }
    out[m] = Math.sqrt(re * re + im * im);
  }
}

// out ← clear·|offsets[0] + a|·|offsets[1] + b|.
function riceSizes(
  clear: Float64Array,
  offsets: readonly number[],
  [{ re: aRe, im: aIm }, { re: bRe, im: bIm }]: readonly ComplexVector[],
  out: Float64Array,
): void {
  const [aOffset, bOffset] = offsets;
  for (let m = 0; m < out.length; m++) {
    const a = aOffset + aRe[m];
    const b = bOffset + bRe[m];
    out[m] = clear[m] * Math.sqrt((a * a + aIm[m] * aIm[m]) * (b * b + bIm[m] * bIm[m]));
  }
}

// Independent scattering is the same at any phase, so with one port an entry's magnitude needs only that of the clear one.
function byMagnitudes({ bs, user, cells }: FadingSurface): (random: Random, out: Float64Array) => void {
  const hops = [bs[0], user[0]];
  const shares = hops.map(({ factor }) => riceShares(factor));
  const units = shares.map(({ scattered }) => scattered * Math.SQRT1_2 || 1);
  const offsets = shares.map(({ steady }, k) => steady / units[k]);
  const clear = bs[0].sizes.map((size, m) => size * user[0].sizes[m] * units[0] * units[1]);
  const noises = hops.map(() => zeros(cells));
  const drawn = noises.filter((_, k) => hops[k].factor !== null);
  return (random, out) => {
    for (const noise of drawn) INDEPENDENT.draw(random, noise);
    riceSizes(clear, offsets, noises, out);
  };
}

function total(sizes: Float64Array, weights?: Float64Array): number {
  let sum = 0;
  for (let m = 0; m < sizes.length; m++) sum += weights ? sizes[m] * weights[m] : sizes[m];
  return sum;
}

/** Draws of Σ a·|g·h|·fault: what a surface brings, along the direction that its cells aim at. */
export function alignedPaths(surface: FadingSurface): (random: Random) => Complex {
  const { bs, user, cells, scattering, panel } = surface;
  const [sizes, loss] = [new Float64Array(cells), Math.sqrt(panel.efficiency)];
  const drawSizes =
    scattering === INDEPENDENT && bs[0].sizes.length === cells
      ? byMagnitudes(surface)
      : (random: Random, out: Float64Array): void => sizesOf(user[0].draw(random), bs[0].draw(random), out);
  return (random) => {
    drawSizes(random, sizes);
    const faults = surface.faults?.(random);
    return { re: loss * total(sizes, faults?.re), im: faults ? loss * total(sizes, faults.im) : 0 };
  };
}
