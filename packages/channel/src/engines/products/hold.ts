import { usesSimd, type KernelOptions } from "../kernel/kernel.js";
import { simdOr } from "../kernel/wasm.js";
import { float64Operator } from "./float64-operator.js";
import type { ChannelOperator, Columns } from "./operator.js";
import { simdOperator } from "./simd-operator.js";

/** Holds a matrix in the kernel that the options ask for. One column gains nothing from SIMD. */
export function holdColumns(matrix: Columns, options: KernelOptions): ChannelOperator {
  const plain = (): ChannelOperator => float64Operator(matrix);
  return usesSimd(options) && matrix.columns > 1 ? simdOr(() => simdOperator(matrix) ?? plain(), plain) : plain();
}
