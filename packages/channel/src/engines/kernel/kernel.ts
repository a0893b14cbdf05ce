import { requireOneOf } from "@xlirs/geometry/checks";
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

/** The kernel that the options ask for. Throws an `ArgumentError` for an unknown one. */
export function checkKernel({ kernel = "simd" }: KernelOptions): KernelName {
  return requireOneOf("kernel", kernel, ["simd", "float64"]);
}

/** Whether the options ask for `simd`, and it can run here. */
export function usesSimd(options: KernelOptions): boolean {
  return checkKernel(options) === "simd" && isSimdAvailable();
}
