import { createHash } from "node:crypto";
import { basename, join, resolve } from "node:path";
import { readInput } from "../files/read.js";
import { writeFiles } from "../files/write.js";

/** Reads a job's files, and remembers them. */
export interface Inputs {
  readonly read: typeof readInput;
  /** By path, in the order of reading, so the scenario is first. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}

// Files from different folders may share a name.
function copyPath(folder: string, path: string): string {
  return join(folder, `${createHash("sha256").update(resolve(path)).digest("hex").slice(0, 8)}-${basename(path)}`);
}

/** Reads each file where it is, or else its copy in the folder `copies`. */
export function trackInputs(copies?: string): Inputs {
  const files = new Map<string, Uint8Array>();
  const read: typeof readInput = (path, ...rest) => {
    const bytes = readInput(copies === undefined ? path : copyPath(copies, path), ...rest);
    files.set(path, bytes);
    return bytes;
  };
  return { read, files };
}

/** Keeps a copy of each file that was read, for tasks that run later. */
export function copyInputs({ files }: Inputs, folder: string): Promise<void> {
  return writeFiles([...files].map(([path, bytes]) => [copyPath(folder, path), [bytes]]));
}
