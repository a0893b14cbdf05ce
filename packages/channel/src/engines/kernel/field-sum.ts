import { elementCount, type PlanarArray } from "@xlirs/geometry";
import { dot, largest, times, type Complex, type ComplexVector } from "../../math/complex.js";
import { sourceField } from "../../propagation/field.js";
import type { Source } from "../../propagation/source.js";
import { usesSimd, type KernelOptions } from "./kernel.js";
import { createLattice, isPlainSource } from "./simd-lattice.js";
import { simdOr, UNDERFLOW_LEVEL } from "./wasm.js";

/** Σ_m weights_m·(a source's channel to row m), for any source. */
export type FieldSum = (source: Source) => Complex;

function float64Sum(array: PlanarArray, weights: ComplexVector): FieldSum {
  let field: ComplexVector | undefined;
  return (source) => dot(weights, (field = sourceField(source, array, field)));
}

function simdSum(array: PlanarArray, weights: ComplexVector, scale: number, fallback: FieldSum): FieldSum {
  const { pairs, slots, result, run } = createLattice(array);
  for (let m = 0; m < slots.length; m++) {
    const [re, im] = [weights.re[m] / scale, weights.im[m] / scale];
    pairs[slots[m]] = Math.sqrt(re * re + im * im);
    pairs[slots[m] + 4] = Math.atan2(im, re) / (2 * Math.PI);
  }
  return (source) => {
    const factor = isPlainSource(source) && run(source);
    if (!factor || !(Math.hypot(result[0], result[1]) >= UNDERFLOW_LEVEL)) return fallback(source);
    return times(factor, { re: scale * result[0], im: scale * result[1] });
  };
}

/** The direct sum over a surface's rows, with one term for each. */
export function fieldSum(array: PlanarArray, weights: ComplexVector, options: KernelOptions): FieldSum {
  const scale = Math.max(largest(weights.re), largest(weights.im));
  const plain = float64Sum(array, weights);
  const isFast = usesSimd(options) && scale > 0 && weights.re.length === elementCount(array);
  const sum = isFast
    ? simdOr(
        () => simdSum(array, weights, scale, plain),
        () => plain,
      )
    : plain;
  return (source) => (scale === 0 || source.strength === 0 ? { re: 0, im: 0 } : sum(source));
}
