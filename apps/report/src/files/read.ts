import { closeSync, openSync, readSync, type BigIntStats } from "node:fs";
import { ArgumentError } from "@xlirs/geometry/checks";
import { causeOf, codeOf } from "../failure.js";
import { statOf } from "./stat.js";

const FIRST_BYTES = 1 << 16;

// Every file that this run has read, so that no output replaces one.
const inputs: { readonly name: string; readonly stats: BigIntStats }[] = [];

/** The name under which this run has read the file of that status, if it has. Links and letter case do not hide it. */
export function inputName({ dev, ino }: BigIntStats): string | undefined {
  // Some network drives give every file the number 0.
  return inputs.find(({ stats }) => ino !== 0n && stats.ino === ino && stats.dev === dev)?.name;
}

/** A file that is larger than the limit for its use. */
export class OversizeError extends ArgumentError {
  /** Its first bytes, which may show that it was meant for another use. */
  readonly start: Uint8Array;

  constructor(message: string, start: Uint8Array) {
    super(message);
    this.start = start;
  }
}

/**
 * A file's bytes; `-` is standard input. One past `limit` bytes is refused without reading it all. An error's message
 * is `prefix`, then the cause.
 */
export function readInput(path: string, limit: number, prefix = `cannot read ${path}: `): Uint8Array {
  let descriptor: number | undefined;
  try {
    descriptor = path === "-" ? 0 : openSync(path, "r");
    const stats = statOf(descriptor);
    if (stats?.isFile()) inputs.push({ name: path === "-" ? "standard input" : path, stats });
    const size = Number(stats?.size);
    const bytes = readUpTo(descriptor, size, size > limit ? Math.min(limit, FIRST_BYTES) : limit);
    if (Math.max(size || 0, bytes.length) <= limit) return bytes;
    throw new OversizeError(`${prefix}it is larger than the limit of ${limit.toLocaleString("en-US")} bytes`, bytes);
  } catch (error) {
    if (error instanceof OversizeError) throw error;
    throw new ArgumentError(prefix + causeOf(error));
  } finally {
    if (descriptor) closeSync(descriptor);
  }
}

// Stops once it has more than `limit` bytes. A pipe has no size to ask for.
function readUpTo(descriptor: number, size: number, limit: number): Uint8Array {
  let [buffer, length] = [Buffer.allocUnsafe(Math.max(Math.min(size, limit) + 1, FIRST_BYTES)), 0];
  for (let count = -1; count !== 0 && length <= limit; length += Math.max(count, 0)) {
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
