export {
  complexArray,
  computedArray,
  realArray,
  type NamedArray,
  type NumberArray,
  type Run,
  type TextArray,
} from "./arrays/named-array.js";
export { type Bytes, bytesOf } from "./arrays/bytes.js";
export { isArrayFile, readArrays } from "./arrays/read-arrays.js";
export type { ArrayValues, StoredArray } from "./arrays/stored-array.js";
export { matFile } from "./arrays/write-mat.js";
export { npyFile, npzFile } from "./arrays/write-npz.js";
export { FormatError, type Place, type ReadOptions } from "./error.js";
export { recogniseFormat, type KnownFormat } from "./known-formats.js";
export { FORMAT_LIMITS } from "./limits.js";
export { readMatrix, type Matrix, type MatrixOptions } from "./matrix/read-matrix.js";
export { readHeadings, type TableOptions } from "./tables/header.js";
export { isLabel, type Heading } from "./tables/heading.js";
export { columnNumbers } from "./tables/column-numbers.js";
export { readTable, readTables, type Column, type Table } from "./tables/read-table.js";
export { csvLines, type Cell } from "./tables/write-csv.js";
export { decodeText, type TextOptions } from "./text/decode.js";
export { excerpt, plainText, unquote } from "./text/spelling.js";
export { jsonPieces } from "./text/write-json.js";
export type { SkipOptions } from "./text/skipped.js";
export { isTouchstone, readNetwork, readTouchstone, type Network, type OnePort } from "./network/touchstone.js";
export { readTrace, readVariables, type Trace } from "./network/trace.js";
export { complexNumber } from "./text/numbers.js";
