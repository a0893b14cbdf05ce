import { cyclesToRadians, largest, type Complex } from "../complex.js";
import type { Paths } from "../field.js";
import { CHUNK, createWorkspace, pairSlot } from "./wasm.js";

export function simdDelaySum(count: number): (paths: Paths, phases: Float64Array) => (wavelength: number) => Complex {
  const chunks = Math.ceil(count / CHUNK);
  const { wasm, result, f32, f64 } = createWorkspace([2 * chunks * CHUNK], [chunks * CHUNK]);
  const [pairs, lengths] = [f32[0], f64[0]];
  return ({ amplitudes, excess }, phases) => {
    const scale = largest(amplitudes) || 1;
    lengths.set(excess);
    for (let m = 0; m < count; m++) {
      pairs[pairSlot(m)] = amplitudes[m] / scale;
      pairs[pairSlot(m) + 4] = cyclesToRadians(phases[m] / (2 * Math.PI)) / (2 * Math.PI);
    }
    return (wavelength) => {
      result.fill(0);
      wasm.delays(lengths.byteOffset, pairs.byteOffset, chunks, wavelength);
      return { re: scale * result[0], im: scale * result[1] };
    };
  };
}
