import type { PlanarArray } from "@xlirs/geometry";
import { largest, times, type Complex, type ComplexVector } from "../complex.js";
import type { Source } from "../source.js";
import { float64Kernel } from "./float64.js";
import { createLattice } from "./simd-lattice.js";
import { FAINT } from "./wasm.js";

export function simdFieldSum(array: PlanarArray, weights: ComplexVector): (source: Source) => Complex {
  const { pairs, slots, result, run } = createLattice(array);
  const scale = Math.max(largest(weights.re), largest(weights.im));
  if (scale === 0) return () => ({ re: 0, im: 0 });
  for (let m = 0; m < slots.length; m++) {
    const [re, im] = [weights.re[m] / scale, weights.im[m] / scale];
    pairs[slots[m]] = Math.sqrt(re * re + im * im);
    pairs[slots[m] + 4] = Math.atan2(im, re) / (2 * Math.PI);
  }
  const fallback = float64Kernel.fieldSum(array, weights);
  return (source) => {
    if (source.strength === 0) return { re: 0, im: 0 };
    const factor = run(source, false);
    if (!factor || !(Math.hypot(result[0], result[1]) >= FAINT)) return fallback(source);
    return times(factor, { re: scale * result[0], im: scale * result[1] });
  };
}
