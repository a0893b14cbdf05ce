import { failIn, type Fail, type ReadOptions } from "../error.js";
import { binaryFormat, LEVEL_5, recogniseFormat, SAVE_AS_V7 } from "../known-formats.js";
import { FORMAT_LIMITS } from "../limits.js";
import { latin1Text } from "./bytes.js";
import { readMat } from "./read-mat.js";
import { NPY_MAGIC, readNpy } from "./read-npy.js";
import { readNpz } from "./read-npz.js";
import type { StoredArray } from "./stored-array.js";

type Reader = (bytes: Uint8Array, fail: Fail) => StoredArray[];

function readerOf(bytes: Uint8Array): Reader | undefined {
  const start = latin1Text(bytes.subarray(0, 8));
  if (start.startsWith(NPY_MAGIC)) {
    return (_, fail) => [
      readNpy("", { length: bytes.length, start: (count) => bytes.subarray(0, count), whole: () => bytes }, fail),
    ];
  }
  if (start.startsWith("PK\x03\x04") || start.startsWith("PK\x05\x06")) return readNpz;
  return binaryFormat(bytes) === LEVEL_5 ? readMat : undefined;
}

/** Whether bytes start as a file of arrays does, even one that {@link readArrays} then refuses with its reason. */
export function isArrayFile(bytes: Uint8Array): boolean {
  return readerOf(bytes) !== undefined || binaryFormat(bytes)?.kind === "arrays";
}

/**
 * The arrays of an NPY, NPZ or level 5 MAT file, by name; that of an NPY file is named "". The content tells the
 * format. Throws a `FormatError` for any other file, and for a damaged one.
 *
 * @example
 * const { re, im } = readArrays(bytes, { file: "channels.npz" }).get("H").read();
 */
export function readArrays(bytes: Uint8Array, { file }: ReadOptions = {}): Map<string, StoredArray> {
  const fail: Fail = failIn(file);
  if (!ArrayBuffer.isView(bytes)) fail("the file must be given as a Uint8Array");
  const limit = FORMAT_LIMITS.arrayFileBytes;
  if (bytes.length > limit) fail(`the file is too large: it has ${bytes.length} bytes, and the limit is ${limit}`);
  if (bytes.length === 0) fail("the file is empty");
  const read = readerOf(bytes);
  if (!read) {
    const format = recogniseFormat(bytes);
    const found = format ? `is ${format.name}, not` : "is not";
    const advice = format?.kind !== "binary" && format?.kind !== "arrays" ? SAVE_AS_V7 : format.advice;
    fail(`the file ${found} in the NPY, NPZ or level 5 MAT format; ${advice}`);
  }
  return new Map(read(bytes, fail).map((array) => [array.name, array]));
}
