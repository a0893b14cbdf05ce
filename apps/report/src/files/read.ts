import { closeSync, openSync, readSync } from "node:fs";
import { ArgumentError } from "@xlirs/geometry/checks";
import { causeOf, codeOf } from "../failure.js";
import { statOf } from "./stat.js";

/**
 * A file's bytes; `-` is standard input. One past `limit` bytes is refused without reading it all. An error's message
 * is `prefix`, then the cause.
 */
export function readInput(path: string, limit: number, prefix = `cannot read ${path}: `): Uint8Array {
  let descriptor: number | undefined;
  try {
    descriptor = path === "-" ? 0 : openSync(path, "r");
    return readUpTo(descriptor, limit);
  } catch (error) {
    throw new ArgumentError(prefix + causeOf(error));
  } finally {
    if (descriptor) closeSync(descriptor);
  }
}

// A pipe has no size to ask for.
function readUpTo(descriptor: number, limit: number): Uint8Array {
  const tooLarge = (): Error => new Error(`it is larger than the limit of ${limit.toLocaleString("en-US")} bytes`);
  const size = Number(statOf(descriptor)?.size);
  if (size > limit) throw tooLarge();
  let [buffer, length] = [Buffer.allocUnsafe(Math.max(size + 1, 1 << 16)), 0];
  for (let count = -1; count !== 0; length += Math.max(count, 0)) {
    if (length > limit) throw tooLarge();
    if (length === buffer.length) buffer = Buffer.concat([buffer], Math.min(2 * length, limit + 1));
    try {
      count = readSync(descriptor, buffer, length, buffer.length - length, null);
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      count = -1;
    }
  }
  return buffer.subarray(0, length);
}
