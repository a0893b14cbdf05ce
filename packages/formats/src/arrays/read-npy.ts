import type { Fail } from "../error.js";
import { excerpt } from "../text/spelling.js";
import { latin1Text, viewOf } from "./bytes.js";
import {
  arrayTitle,
  checkedCount,
  failDamaged,
  isNumberType,
  readNumbers,
  type ArrayValues,
  type StoredArray,
} from "./stored-array.js";

export const NPY_MAGIC = "\x93NUMPY";

// NumPy's own limit.
const LONGEST_HEADER = 10_000;

/** Content that may have to be unpacked, so that only as much of it is read as is needed. */
export interface Packed {
  readonly length: number;
  start(length: number): Uint8Array;
  /** Checked against its checksum, where it has one. */
  whole(): Uint8Array;
}

/** The array of an NPY file of version 1, 2 or 3. */
export function readNpy(name: string, content: Packed, fail: Fail): StoredArray {
  const { literal, dataStart } = readHeader(content, fail);
  const type = /['"]descr['"]: ?(?:['"]([^'"]*)['"]|\[)/.exec(literal);
  const order = /['"]fortran_order['"]: ?(True|False)/.exec(literal);
  const sides = /['"]shape['"]: ?\(((?:\d{1,15}L?, ?){0,32}(?:\d{1,15}L?)?)\)/.exec(literal);
  if (!type || !order || !sides) failDamaged(fail, `${arrayTitle(name)} has no type, order or shape`);
  const shape = (sides[1].match(/\d+/g) ?? []).map(Number);
  const read = (): ArrayValues => {
    const [, endian, kind, size] = /^([<>|=]?)([biufc])(\d+)$/.exec(type[1] ?? "") ?? [];
    const code = kind === "c" ? `f${Number(size) / 2}` : kind + size;
    if (!isNumberType(code)) fail(`${arrayTitle(name)} holds ${describeType(type[1])}; save it as plain numbers`);
    const length = dataStart + checkedCount(name, shape, fail) * Number(size);
    if (length !== content.length) {
      failDamaged(fail, `${arrayTitle(name)} should take ${length} bytes, but takes ${content.length}`);
    }
    const data = content.whole().subarray(dataStart);
    const part = (bytes: Uint8Array): Float64Array =>
      readNumbers(bytes, { code, littleEndian: endian !== ">" }, shape, order[1] === "True", Number(size));
    return kind === "c" ? { re: part(data), im: part(data.subarray(Number(size) / 2)) } : { re: part(data) };
  };
  return { name, shape, read };
}

// The magic, two bytes of version, the header's length in two bytes or from version 2 in four, and a Python literal.
function readHeader(content: Packed, fail: Fail): { literal: string; dataStart: number } {
  const start = content.start(12);
  if (start.length < 12 || latin1Text(start.subarray(0, 6)) !== NPY_MAGIC) failDamaged(fail, "an array has no header");
  if (![1, 2, 3].includes(start[6])) fail(`the file is of NPY version ${start[6]}, and 1 to 3 can be read`);
  const [from, length] =
    start[6] === 1 ? [10, viewOf(start).getUint16(8, true)] : [12, viewOf(start).getUint32(8, true)];
  if (length > LONGEST_HEADER || from + length > content.length) failDamaged(fail, "an array's header is too long");
  return { literal: latin1Text(content.start(from + length).subarray(from)), dataStart: from + length };
}

function describeType(type: string | undefined): string {
  if (type === undefined) return "records with named fields";
  return /^.?[US]/.test(type) ? "text" : /^.?O/.test(type) ? "pickled Python objects" : `the type ${excerpt(type)}`;
}
