import { refuse } from "./domain.js";

/**
 * A power of 4 that brings very large or very small arguments toward 1. R_D and R_J are homogeneous, so scaling by it
 * is exact. With the span checked here, it keeps products of three arguments in a double's range.
 */
export function safeScale(fn: string, args: Readonly<Record<string, number>>): number {
  const largest = Math.max(...Object.values(args).map(Math.abs));
  for (const [name, value] of Object.entries(args)) {
    if (value !== 0 && largest / Math.abs(value) > 1e120) {
      refuse(fn, name, value, "unless it is 0 it must be at least 1e-120 of the largest argument");
    }
  }
  if (largest > 1e-20 && largest < 1e20) return 1;
  return 4 ** Math.max(-510, Math.min(510, -Math.round(Math.log2(largest) / 2)));
}
