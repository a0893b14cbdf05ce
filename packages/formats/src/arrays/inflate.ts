import { Inflate } from "fflate";
import type { Fail } from "../error.js";
import { failDamaged } from "./stored-array.js";

// Deflate expands at most 1032 times, so small steps bound the work done beyond the bytes that are wanted.
const MOST_EXPANSION = 1032;
const LONGEST_STEP = 1 << 14;
// More than the longest stored block: input that gives nothing for this long is not a stream.
const LONGEST_SILENCE = 1 << 17;

/** The first `length` bytes of a raw deflate stream, or all of them where it has fewer. */
export function inflateStart(packed: Uint8Array, length: number, fail: Fail): Uint8Array {
  const bytes = new Uint8Array(Math.min(length, MOST_EXPANSION * packed.length));
  const step = Math.min(LONGEST_STEP, Math.max(128, length >> 6));
  let [filled, silence] = [0, 0];
  const stream = new Inflate((chunk) => {
    bytes.set(chunk.subarray(0, bytes.length - filled), filled);
    filled = Math.min(bytes.length, filled + chunk.length);
    silence = chunk.length > 0 ? 0 : silence + step;
  });
  try {
    for (let at = 0; at < packed.length && filled < bytes.length && silence <= LONGEST_SILENCE; at += step) {
      stream.push(packed.subarray(at, at + step), at + step >= packed.length);
    }
  } catch {
    failDamaged(fail, "its compressed data cannot be unpacked");
  }
  return bytes.subarray(0, filled);
}
