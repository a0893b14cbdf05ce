import { fstatSync, statSync, type BigIntStats } from "node:fs";
import { codeOf } from "../failure.js";

/**
 * The status of a path or a descriptor; undefined where nothing is there. After a plain `statSync` of a pipe, Node 20
 * stops following symbolic links to modules, and so cannot load pnpm's. With `bigint` the result is kept elsewhere.
 */
export function statOf(file: string | number): BigIntStats | undefined {
  try {
    return typeof file === "number" ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
  } catch (error) {
    // Not `throwIfNoEntry: false`, which from Node 22 on also hides a file that stands where a folder should.
    if (codeOf(error) === "ENOENT") return undefined;
    throw error;
  }
}
