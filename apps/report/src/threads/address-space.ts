import { readFileSync } from "node:fs";

/** The limits of every worker thread. By default V8 reserves 512 MB of addresses for each thread's compiled code. */
export const THREAD_LIMITS = { codeRangeSizeMb: 64 };

// The addresses that a thread takes before its work: for code, its stack, malloc's arena and a small heap. The first
// thread also wakes Node's own helper threads, which take an arena each.
const [THREAD_ADDRESSES, SHARED_ADDRESSES] = [2.5e8, 4e8];

/** A file of the system as text, or "" where it cannot be read. */
export function readSystemFile(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

/**
 * How many more threads, with `bytesEach` of data, fit under Linux's limit on address space (ulimit -v); Infinity without
 * one. V8 aborts the whole process where a new thread finds no room.
 */
export function threadsWithRoom(bytesEach: number, read = readSystemFile): number {
  const limit = /^Max address space\s+(\d+)/m.exec(read("/proc/self/limits"));
  if (!limit) return Infinity;
  const used = 1024 * Number(/^VmSize:\s+(\d+)/m.exec(read("/proc/self/status"))?.[1] ?? 0);
  return Math.max(0, Math.floor((Number(limit[1]) - used - SHARED_ADDRESSES) / (bytesEach + THREAD_ADDRESSES)));
}
