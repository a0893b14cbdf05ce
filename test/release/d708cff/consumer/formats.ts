import * as formats from "@xlirs/formats";

const joined = (pieces: Iterable<formats.Bytes>): Uint8Array =>
  Uint8Array.from([...pieces].flatMap((piece) => [...piece]));

const arrays: formats.NumberArray[] = [
  formats.realArray("A", [1, 2, 3, 4, 5, 6], [2, 3]),
  formats.complexArray("z", { re: [1, 2], im: [3, 4] }),
  formats.computedArray("k", [2, 2], (index) => index * index),
];
const files = [formats.npzFile(arrays), formats.matFile(arrays), formats.npyFile(arrays[0])].map(joined);
const contents = (array: formats.StoredArray): [readonly number[], formats.ArrayValues] => [array.shape, array.read()];

const TABLE = "Cell A, measured\nFreq [GHz];S11 (dB)\n2,4;-0,5\n2,5;-1,25\n";
const table: formats.Table = formats.readTable(TABLE, { file: "a.csv" });
const level: formats.Column = table.columns[1];
const headings: readonly formats.Heading[] = formats.readHeadings(TABLE);
const matrix: formats.Matrix = formats.readMatrix("1 2 3\n4 5 6\n", { shapes: [[2, null]] });
const TOUCHSTONE = "! A cell\n# GHz S DB R 376.73\n2.4 -1 90\n2.5 -2 45\n";
const port: formats.OnePort = formats.readTouchstone(TOUCHSTONE, { file: "a.s1p" });
const place: formats.Place = { file: "a.csv", line: 2, column: 3 };
const error = new formats.FormatError("is wrong", place);
const row: formats.Cell[] = [1.5, "a,b"];

export const figures = {
  arrays: files.map((bytes) => [formats.isArrayFile(bytes), ...[...formats.readArrays(bytes).values()].map(contents)]),
  table: [table.headerLine, table.lines, level.name, level.unit, level.cells, formats.columnNumbers(table, level)],
  headings: headings.map(({ heading, name, unit }) => [heading, name, unit]),
  matrix: [matrix.rows, matrix.columns, matrix.re],
  touchstone: [formats.isTouchstone(TOUCHSTONE), port.frequencies, port.magnitudes, port.phases],
  text: [
    [...formats.csvLines(["x", "name"], [row])].join(""),
    JSON.parse([...formats.jsonPieces({ levels: Float64Array.of(1, -Infinity) })].join("")),
    formats.decodeText(Uint8Array.of(0xff, 0xfe, 0x41, 0)),
    formats.complexNumber("0.5-2j"),
    formats.unquote('"a"'),
    formats.plainText("\u22121"),
    formats.excerpt("short").includes("short"),
    formats.bytesOf(Float64Array.of(1)),
  ],
  error: [error instanceof RangeError, error.problem, error.file, error.line, error.column],
  limit: formats.FORMAT_LIMITS.arrayEntries >= 5e7,
};
