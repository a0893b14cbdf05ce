import type { Fail } from "../error.js";
import { binaryFormat } from "../known-formats.js";
import { FORMAT_LIMITS } from "../limits.js";
import { viewOf } from "./bytes.js";
import { crc32 } from "./checksums.js";
import { inflateStart } from "./inflate.js";
import { readNpy, type Packed } from "./read-npy.js";
import { failDamaged, type StoredArray } from "./stored-array.js";

// Signatures and methods of PKWARE's APPNOTE. A field of all ones stands for one in a ZIP64 record.
const [LOCAL, CENTRAL, END, END_64, LOCATOR_64] = [0x04034b50, 0x02014b50, 0x06054b50, 0x06064b50, 0x07064b50];
const [STORED, DEFLATED, IN_ZIP_64] = [0, 8, 0xffffffff];

/** The unsigned little-endian number of 2, 4 or 8 bytes at an offset. */
type Field = (at: number, size: number) => number;

/** The arrays of a NumPy archive. fflate's own reader would neither check an entry nor stop at its stated size. */
export function readNpz(bytes: Uint8Array, fail: Fail): StoredArray[] {
  const view = viewOf(bytes);
  const field: Field = (at, size) => {
    if (at < 0 || at + size > bytes.length) failDamaged(fail, "its list of arrays points outside it");
    if (size === 8) return Number(view.getBigUint64(at, true));
    return size === 2 ? view.getUint16(at, true) : view.getUint32(at, true);
  };
  const { count, start } = findDirectory(bytes.length, field, fail);
  if (count > FORMAT_LIMITS.arrays) fail(`the file has ${count} entries, and the limit is ${FORMAT_LIMITS.arrays}`);
  const arrays: StoredArray[] = [];
  for (let k = 0, at = start; k < count; k++) {
    if (field(at, 4) !== CENTRAL) failDamaged(fail, "its list of arrays is broken");
    const name = bytes.subarray(at + 46, at + 46 + field(at + 28, 2));
    const path = new TextDecoder().decode(name);
    if (path.endsWith(".npy") && !path.startsWith("__MACOSX/")) {
      arrays.push(readNpy(path.slice(0, -4), entryAt(bytes, at, name, field, fail), fail));
    }
    at += 46 + name.length + field(at + 30, 2) + field(at + 32, 2);
  }
  if (count > 0 && arrays.length === 0) {
    const { name = "a zip archive", advice = "write it with numpy.savez" } = binaryFormat(bytes) ?? {};
    fail(`the file is ${name} with no NumPy arrays; ${advice}`);
  }
  return arrays;
}

function findDirectory(length: number, field: Field, fail: Fail): { count: number; start: number } {
  // A comment of up to 64 kB may follow the last record.
  for (let at = length - 22; at >= Math.max(0, length - 22 - 0xffff); at--) {
    if (field(at, 4) !== END) continue;
    const record = at >= 20 && field(at - 20, 4) === LOCATOR_64 ? field(at - 12, 8) : -1;
    if (record >= 0 && field(record, 4) === END_64)
      return { count: field(record + 32, 8), start: field(record + 48, 8) };
    if (field(at + 8, 2) === field(at + 10, 2)) return { count: field(at + 10, 2), start: field(at + 16, 4) };
  }
  return fail("the file is a zip archive that is damaged or cut short; give a whole .npz, or a table as CSV");
}

function entryAt(bytes: Uint8Array, at: number, name: Uint8Array, field: Field, fail: Fail): Packed {
  const method = field(at + 10, 2);
  if (field(at + 8, 2) & 1 || (method !== STORED && method !== DEFLATED)) {
    fail("the archive is encrypted, or packed in an unusual way; write it with numpy.savez or savez_compressed");
  }
  let extra = at + 46 + name.length;
  const extrasEnd = extra + field(at + 30, 2);
  while (extra < extrasEnd && field(extra, 2) !== 1) extra += 4 + field(extra + 2, 2);
  let wide = 0;
  const [length, packedLength, local] = [24, 20, 42].map((offset) =>
    field(at + offset, 4) === IN_ZIP_64 ? field(extra + 4 + 8 * wide++, 8) : field(at + offset, 4),
  );
  if (field(local, 4) !== LOCAL || name.some((byte, i) => byte !== bytes[local + 30 + i])) {
    failDamaged(fail, "an array is not where its list says");
  }
  const from = local + 30 + field(local + 26, 2) + field(local + 28, 2);
  const packed = bytes.subarray(from, from + packedLength);
  const start = (count: number): Uint8Array =>
    method === STORED ? packed.subarray(0, count) : inflateStart(packed, count, fail);
  const whole = (): Uint8Array => {
    const content = start(length);
    const isSound = content.length === length && crc32(content) === field(at + 16, 4);
    return isSound ? content : failDamaged(fail, "an array does not match its checksum");
  };
  return { length, start, whole };
}
