import { Zip, ZipPassThrough } from "fflate";
import { FormatError } from "../error.js";
import { type Bytes, bytesOf, latin1Bytes, unshared } from "./bytes.js";
import { entryCount, type NamedArray, type Run } from "./named-array.js";

// A zip archive without the ZIP64 records, which fflate does not write, ends at 4 GiB.
const MOST_BYTES = 4.29e9;

// NPY 1.0: magic, version, the header's length, and a Python literal padded so that the data starts on 64 bytes.
function npyHeader(type: string, shape: readonly number[]): Bytes {
  const literal = `{'descr': '${type}', 'fortran_order': False, 'shape': (${shape.join(", ")}${shape.length === 1 ? "," : ""}), }`;
  const padded = `${literal.padEnd(Math.ceil((literal.length + 11) / 64) * 64 - 11)}\n`;
  return latin1Bytes(`\x93NUMPY\x01\x00${String.fromCharCode(padded.length & 255, padded.length >> 8)}${padded}`);
}

function interleaved({ re, im }: Run): Float64Array {
  return im ? new Float64Array(2 * re.length).map((_, i) => (i & 1 ? im : re)[i >> 1]) : re;
}

/** One array as an NPY file, in pieces. */
export function* npyFile(array: NamedArray): Generator<Bytes> {
  if ("texts" in array) {
    const width = array.texts.reduce((most, text) => Math.max(most, text.length), 1);
    const points = new Uint32Array(width * array.texts.length);
    array.texts.forEach((text, row) =>
      points.set(
        Array.from(text, (letter) => letter.codePointAt(0) ?? 0),
        row * width,
      ),
    );
    yield* [npyHeader(`<U${width}`, [array.texts.length]), bytesOf(points)];
    return;
  }
  yield npyHeader(array.isComplex ? "<c16" : "<f8", array.shape);
  for (const run of array.byRows()) yield unshared(interleaved(run));
}

/** A NumPy archive, uncompressed like that of `numpy.savez`. Equal arrays give equal bytes. */
export function* npzFile(arrays: readonly NamedArray[]): Generator<Bytes> {
  const size = arrays.reduce(
    (sum, array) => sum + ("texts" in array ? 0 : entryCount(array.shape) * (array.isComplex ? 16 : 8)),
    0,
  );
  if (size > MOST_BYTES) throw new FormatError(`the arrays take ${size} bytes, and an NPZ file holds ${MOST_BYTES}`);
  const ready: Bytes[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for (const array of arrays) {
    const entry = new ZipPassThrough(`${array.name}.npy`);
    entry.mtime = new Date(1980, 0, 2);
    zip.add(entry);
    for (const bytes of npyFile(array)) {
      entry.push(bytes);
      yield* ready.splice(0);
    }
    entry.push(new Uint8Array(0), true);
  }
  zip.end();
  yield* ready;
}
