import { entryCount, type NamedArray } from "./arrays.js";
import { bytesOf } from "./chunks.js";

// Data types and array classes of the Level 5 MAT-file format.
const [INT8, INT32, UINT32, DOUBLE, MATRIX, UTF16] = [1, 5, 6, 9, 14, 17];
const [CHAR_CLASS, DOUBLE_CLASS, COMPLEX_FLAG] = [4, 6, 0x800];

function tag(type: number, length: number): Uint8Array {
  return bytesOf(Uint32Array.of(type, length));
}

// Every element ends on a multiple of 8 bytes.
function element(type: number, data: ArrayBufferView): Uint8Array {
  return Buffer.concat([tag(type, data.byteLength), bytesOf(data), new Uint8Array(-data.byteLength & 7)]);
}

function heading(name: string, flags: number, shape: readonly number[]): Uint8Array {
  const sides = [shape[0] ?? 1, shape[1] ?? 1, ...shape.slice(2)];
  return Buffer.concat([
    element(UINT32, Uint32Array.of(flags, 0)),
    element(INT32, Int32Array.from(sides)),
    element(INT8, Buffer.from(name)),
  ]);
}

function* variable(array: NamedArray): Generator<Uint8Array> {
  if ("texts" in array) {
    const { name, texts } = array;
    const width = texts.reduce((most, text) => Math.max(most, text.length), 1);
    const letters = new Uint16Array(texts.length * width).map(
      (_, i) => texts[i % texts.length].charCodeAt(Math.floor(i / texts.length)) || 32,
    );
    const body = Buffer.concat([heading(name, CHAR_CLASS, [texts.length, width]), element(UTF16, letters)]);
    yield* [tag(MATRIX, body.length), body];
    return;
  }
  const head = heading(array.name, DOUBLE_CLASS | (array.isComplex ? COMPLEX_FLAG : 0), array.shape);
  const length = 8 * entryCount(array.shape);
  const parts = array.isComplex ? (["re", "im"] as const) : (["re"] as const);
  yield* [tag(MATRIX, head.length + parts.length * (8 + length)), head];
  for (const part of parts) {
    yield tag(DOUBLE, length);
    for (const run of array.byColumns()) yield bytesOf(run[part] ?? run.re);
  }
}

/** A Level 5 MAT-file. Vectors are columns, and a list of strings is a padded character matrix. */
export function* matFile(arrays: readonly NamedArray[]): Generator<Uint8Array> {
  // 116 bytes of text, no subsystem data, version 0x0100, and the mark of little-endian order.
  yield Buffer.from(`${"MATLAB 5.0 MAT-file, written by xlirs".padEnd(116)}${"\0".repeat(8)}\x00\x01IM`, "latin1");
  for (const array of arrays) yield* variable(array);
}
