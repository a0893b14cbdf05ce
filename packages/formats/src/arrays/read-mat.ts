import type { Fail } from "../error.js";
import { FORMAT_LIMITS } from "../limits.js";
import { latin1Text, viewOf } from "./bytes.js";
import { adler32 } from "./checksums.js";
import { inflateStart } from "./inflate.js";
import { COMPLEX_FLAG, HEADER_BYTES, MI, MX, NUMBER_TYPES } from "./mat-codes.js";
import type { Packed } from "./read-npy.js";
import {
  arrayTitle,
  checkedCount,
  failDamaged,
  readNumbers,
  type ArrayValues,
  type StoredArray,
} from "./stored-array.js";

interface Element {
  readonly type: number;
  readonly data: Uint8Array;
  /** The offset of the element after it. */
  readonly next: number;
}

type ElementAt = (bytes: Uint8Array, at: number) => Element;

// Room for a variable's flags, shape and name.
const HEADING_BYTES = 4096;

const OTHER_CLASSES: Readonly<Record<number, string | undefined>> = {
  [MX.cell]: "a cell array; save its numbers as a variable of their own",
  [MX.struct]: "a struct; save its fields as variables, with save -struct",
  [MX.char]: "text, not numbers",
  [MX.sparse]: "sparse; save full() of it",
};

/** The variables of a level 5 MAT-file, compressed or not, in either byte order. */
export function readMat(bytes: Uint8Array, fail: Fail): StoredArray[] {
  const mark = latin1Text(bytes.subarray(HEADER_BYTES - 2, HEADER_BYTES));
  if (mark !== "IM" && mark !== "MI") failDamaged(fail, "its header is broken");
  const littleEndian = mark === "IM";
  const elementAt = elementReader(littleEndian, fail);
  const arrays: StoredArray[] = [];
  for (let at = HEADER_BYTES, count = 1; at < bytes.length; count++) {
    if (count > FORMAT_LIMITS.arrays) fail(`the file has over ${FORMAT_LIMITS.arrays} variables`);
    const { type, data, next } = elementAt(bytes, at);
    if (type !== MI.matrix && type !== MI.compressed) failDamaged(fail, "it holds something that is no variable");
    const content: Packed =
      type === MI.compressed
        ? unpacked(data, littleEndian, fail)
        : { length: data.length, start: () => data, whole: () => data };
    const array = readVariable(content, elementAt, littleEndian, fail);
    // MATLAB keeps the data of its objects in a last variable with no name.
    if (array.name) arrays.push(array);
    at = next;
  }
  return arrays;
}

function elementReader(littleEndian: boolean, fail: Fail): ElementAt {
  return (bytes, at) => {
    if (at + 8 > bytes.length) failDamaged(fail, "a variable ends early");
    const word = viewOf(bytes).getUint32(at, littleEndian);
    // Up to four bytes of data may share the tag's eight, with their length in the upper half of its first word.
    const [type, small] = [word & 0xffff, word >>> 16];
    const [from, length] = small ? [at + 4, small] : [at + 8, viewOf(bytes).getUint32(at + 4, littleEndian)];
    if (small > 4 || from + length > bytes.length) failDamaged(fail, "a variable ends early");
    const padding = type === MI.compressed ? 0 : (at - from - length) & 7;
    return { type, data: bytes.subarray(from, from + length), next: from + length + padding };
  };
}

// A zlib stream of one whole variable, tag and all: two bytes of header, the deflated data, and a checksum.
function unpacked(stream: Uint8Array, littleEndian: boolean, fail: Fail): Packed {
  const deflated = stream.subarray(2, -4);
  const head = inflateStart(deflated, 8 + HEADING_BYTES, fail);
  if (head.length < 8) failDamaged(fail, "a variable ends early");
  const length = viewOf(head).getUint32(4, littleEndian);
  const whole = (): Uint8Array => {
    const content = inflateStart(deflated, 8 + length, fail);
    const isSound = adler32(content) === viewOf(stream).getUint32(stream.length - 4);
    return isSound ? content.subarray(8) : failDamaged(fail, "a variable does not match its checksum");
  };
  return { length, start: () => head.subarray(8), whole };
}

function readVariable(content: Packed, elementAt: ElementAt, littleEndian: boolean, fail: Fail): StoredArray {
  const head = content.start(HEADING_BYTES).subarray(0, HEADING_BYTES);
  const flagsElement = elementAt(head, 0);
  if (flagsElement.data.length !== 8) failDamaged(fail, "a variable has no class");
  const flags = viewOf(flagsElement.data).getUint32(0, littleEndian);
  const kind = flags & 255;
  // An object, such as a table or a string, has no shape before its name.
  const sides = kind === MX.opaque ? undefined : elementAt(head, flagsElement.next);
  const nameElement = elementAt(head, (sides ?? flagsElement).next);
  const name = latin1Text(nameElement.data);
  const shape = sides
    ? [...readNumbers(sides.data, { code: "u4", littleEndian }, [sides.data.length >> 2], false)]
    : [];
  const read = (): ArrayValues => {
    if (kind < MX.double || kind > MX.uint64) {
      fail(`${arrayTitle(name)} is ${OTHER_CLASSES[kind] ?? "an object; save it as plain numbers"}`);
    }
    const count = checkedCount(name, shape, fail);
    const misfit = (): never => failDamaged(fail, `${arrayTitle(name)} does not have the entries of its shape`);
    if (content.length > nameElement.next + (flags & COMPLEX_FLAG ? 2 : 1) * (16 + 8 * count)) misfit();
    const body = content.whole();
    // Whatever the class, MATLAB stores the entries in the smallest type that holds them.
    const part = ({ type, data }: Element): Float64Array => {
      const code = NUMBER_TYPES[type];
      if (!code || data.length !== count * Number(code[1])) return misfit();
      return readNumbers(data, { code, littleEndian }, shape, true);
    };
    const real = elementAt(body, nameElement.next);
    return flags & COMPLEX_FLAG ? { re: part(real), im: part(elementAt(body, real.next)) } : { re: part(real) };
  };
  return { name, shape, read };
}
