import { AMPLITUDES, CHUNK, CYCLES, demote } from "./memory";
import { phasors } from "./phasors";

/** Adds Σ weight·exp(−j2π·path/λ) to RESULT, over whole chunks of f64 paths. */
export function delays(paths: usize, weights: usize, chunks: usize, wavelength: f64): void {
  const inverse = f64x2.splat(1 / wavelength);
  for (let at: usize = 0; at < 4 * CHUNK; at += 16) v128.store(at, f32x4.splat(1), AMPLITUDES);
  for (let chunk: usize = 0; chunk < chunks; chunk++, weights += 8 * CHUNK) {
    for (let at: usize = 0; at < 4 * CHUNK; at += 16, paths += 32) {
      const low = f64x2.mul(v128.load(paths), inverse);
      const high = f64x2.mul(v128.load(paths, 16), inverse);
      v128.store(at, demote(f64x2.sub(low, f64x2.nearest(low)), f64x2.sub(high, f64x2.nearest(high))), CYCLES);
    }
    phasors(weights, CHUNK, false, false);
  }
}
