import type { Fail } from "../error.js";
import { FORMAT_LIMITS } from "../limits.js";
import { excerpt } from "../text/spelling.js";
import { viewOf } from "./bytes.js";
import { entryCount } from "./named-array.js";

/** An array's entries with the last index fastest, whatever the file's number type and order. */
export interface ArrayValues {
  readonly re: Float64Array;
  readonly im?: Float64Array;
}

/** An array in a file. Its entries are read only when they are asked for. */
export interface StoredArray {
  readonly name: string;
  /** As stored: empty for NumPy's scalars, and with at least two axes in a MAT-file. */
  readonly shape: readonly number[];
  /** Throws a `FormatError` for an array that is damaged, too large, or not of numbers. */
  read(): ArrayValues;
}

/** How numbers are stored, in NumPy's words: a kind (b, i, u or f) and a size in bytes, such as f8. */
export interface NumberType {
  readonly code: string;
  readonly littleEndian: boolean;
}

type Getter = (view: DataView, at: number, littleEndian: boolean) => number;

const GETTERS: Readonly<Record<string, Getter>> = {
  b1: (view, at) => (view.getUint8(at) ? 1 : 0),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
  f2: (view, at, little) => halfPrecision(view.getUint16(at, little)),
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
};

// IEEE 754 binary16: a sign, five bits of exponent and ten of fraction.
function halfPrecision(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? (1024 + fraction) * 2 ** (exponent - 25) : fraction * 2 ** -24);
}

export function isNumberType(code: string): boolean {
  return Object.hasOwn(GETTERS, code);
}

/** The doubles of an array whose entries lie `stride` bytes apart, with the first index fastest if `byColumns`. */
export function readNumbers(
  bytes: Uint8Array,
  { code, littleEndian }: NumberType,
  shape: readonly number[],
  byColumns: boolean,
  stride = Number(code[1]),
): Float64Array {
  const [view, get, values] = [viewOf(bytes), GETTERS[code], new Float64Array(entryCount(shape))];
  if (values.length === 0) return values;
  const sides = byColumns ? shape.filter((side) => side > 1) : [values.length];
  const steps = sides.map((_, axis) => stride * entryCount(sides.slice(0, axis)));
  const counters = sides.map(() => 0);
  for (let index = 0, at = 0; index < values.length; index++) {
    values[index] = get(view, at, littleEndian);
    for (let axis = sides.length - 1; axis >= 0; axis--) {
      at += steps[axis];
      if (++counters[axis] < sides[axis]) break;
      at -= steps[axis] * sides[axis];
      counters[axis] = 0;
    }
  }
  return values;
}

/** What messages call an array. */
export function arrayTitle(name: string): string {
  return name ? `the array ${excerpt(name)}` : "the array";
}

/** The number of entries of an array that is within the limit. */
export function checkedCount(name: string, shape: readonly number[], fail: Fail): number {
  const [count, limit] = [entryCount(shape), FORMAT_LIMITS.arrayEntries];
  return count <= limit ? count : fail(`${arrayTitle(name)} has ${count} entries, and the limit is ${limit}`);
}

export function failDamaged(fail: Fail, sign: string): never {
  return fail(`the file is damaged or cut short: ${sign}`);
}
