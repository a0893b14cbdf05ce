import { writeSync } from "node:fs";
import type { Warning } from "@xlirs/design";
import { causeOf, codeOf, Failure } from "../failure.js";
import { gathered } from "../files/chunks.js";
import { printable } from "./text.js";

// Written synchronously, so that an error is thrown where it arises and a slow reader holds the writer back.
function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Writes pieces of text to standard output as they stand. */
export function printVerbatim(pieces: Iterable<string>): void {
  for (const bytes of gathered(pieces)) {
    try {
      writeAll(1, bytes);
    } catch (error) {
      throw codeOf(error) === "EPIPE" ? error : new Failure(`cannot write to standard output: ${causeOf(error)}`);
    }
  }
}

/** Writes text for a reader to standard output. A name or a file's text cannot steer the terminal through it. */
export function print(text: string): void {
  printVerbatim([printable(text)]);
}

/** Writes to standard error as it stands. If that fails, there is nowhere left to say so. */
export function printErrorVerbatim(text: string): void {
  try {
    writeAll(2, Buffer.from(text));
  } catch {
    return;
  }
}

/** {@link print} for standard error. */
export function printError(text: string): void {
  printErrorVerbatim(printable(text));
}

/** Writes a line to standard error. */
export function note(line: string): void {
  printError(`${line}\n`);
}

export function printWarnings(warnings: readonly Warning[]): void {
  for (const { code, message } of warnings) note(`warning (${code}): ${message}`);
}
