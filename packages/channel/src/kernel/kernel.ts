import { requireOneOf } from "@xlirs/geometry/checks";
import { float64Kernel } from "./float64.js";
import { simdDelaySum } from "./simd-delay.js";
import { simdFieldSum } from "./simd-field.js";
import { simdOperator } from "./simd-operator.js";
import type { Kernel } from "./types.js";
import { isSimdAvailable } from "./wasm.js";

/**
 * `simd` is WebAssembly in mixed precision, with an error of at most 1e-5 of the sum of the terms' magnitudes.
 * `float64` is plain double precision, and also the fallback wherever `simd` is absent or could not keep that bound.
 */
export type KernelName = "simd" | "float64";

/** Options for work that costs one complex term an element. */
export interface KernelOptions {
  /** Default `simd`. */
  readonly kernel?: KernelName;
}

const simdKernel: Kernel = { fieldSum: simdFieldSum, delaySum: simdDelaySum, operator: simdOperator };

export function selectKernel({ kernel = "simd" }: KernelOptions): Kernel {
  return requireOneOf("kernel", kernel, ["simd", "float64"]) === "simd" && isSimdAvailable()
    ? simdKernel
    : float64Kernel;
}
