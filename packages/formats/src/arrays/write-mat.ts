import { FormatError } from "../error.js";
import { type Bytes, bytesOf, joinBytes, latin1Bytes, unshared } from "./bytes.js";
import { COMPLEX_FLAG, MI, MX } from "./mat-codes.js";
import { entryCount, type NamedArray, type NumberArray } from "./named-array.js";

// MATLAB loads no larger variable from this format.
const MOST_BYTES = 2 ** 31;

const SPELT_OUT: Readonly<Record<string, string | undefined>> = { λ: "lambda", π: "pi", μ: "u", µ: "u", "°": "deg" };

function tag(type: number, length: number): Bytes {
  return bytesOf(Uint32Array.of(type, length));
}

// Every element ends on a multiple of 8 bytes.
function element(type: number, data: ArrayBufferView): Bytes {
  return joinBytes([tag(type, data.byteLength), bytesOf(data), new Uint8Array(-data.byteLength & 7)]);
}

function heading(name: string, flags: number, shape: readonly number[]): Bytes {
  const sides = [shape[0] ?? 1, shape[1] ?? 1, ...shape.slice(2)];
  return joinBytes([
    element(MI.uint32, Uint32Array.of(flags, 0)),
    element(MI.int32, Int32Array.from(sides)),
    element(MI.int8, new TextEncoder().encode(name)),
  ]);
}

function characterMatrix(name: string, texts: readonly string[]): Bytes {
  const width = texts.reduce((most, text) => Math.max(most, text.length), 1);
  const letters = new Uint16Array(texts.length * width).map(
    (_, i) => texts[i % texts.length].charCodeAt(Math.floor(i / texts.length)) || 32,
  );
  return element(MI.matrix, joinBytes([heading(name, MX.char, [texts.length, width]), element(MI.utf16, letters)]));
}

// Octave loads all but ASCII as ? in a matrix of several rows, and loads a single row whole.
function textVariable(name: string, texts: readonly string[]): Bytes {
  const spelt = texts.map((text) => text.replace(/[^ -~]/g, (letter) => SPELT_OUT[letter] ?? letter));
  if (!spelt.some((text) => /\P{ASCII}/u.test(text))) return characterMatrix(name, spelt);
  const cells = texts.map((text) => characterMatrix("", [text]));
  return element(MI.matrix, joinBytes([heading(name, MX.cell, [texts.length]), ...cells]));
}

function* numberVariable(array: NumberArray): Generator<Bytes> {
  const head = heading(array.name, MX.double | (array.isComplex ? COMPLEX_FLAG : 0), array.shape);
  const length = 8 * entryCount(array.shape);
  const parts = array.isComplex ? (["re", "im"] as const) : (["re"] as const);
  if (parts.length * length >= MOST_BYTES) {
    throw new FormatError(`${array.name} takes ${parts.length * length} bytes, and a MAT-file holds 2 GiB in an array`);
  }
  yield* [tag(MI.matrix, head.length + parts.length * (8 + length)), head];
  for (const part of parts) {
    yield tag(MI.double, length);
    for (const run of array.byColumns()) yield unshared(run[part] ?? run.re);
  }
}

/**
 * A level 5 MAT-file, in pieces. Vectors are columns. A list of strings is a padded character matrix, with λ, π, μ and °
 * spelt out; if it has other letters beyond ASCII, it is a cell array.
 */
export function* matFile(arrays: readonly NamedArray[]): Generator<Bytes> {
  yield latin1Bytes(`${"MATLAB 5.0 MAT-file, written by xlirs".padEnd(116)}${"\0".repeat(8)}\x00\x01IM`);
  for (const array of arrays) {
    if ("texts" in array) yield textVariable(array.name, array.texts);
    else yield* numberVariable(array);
  }
}
