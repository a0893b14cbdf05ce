import { expect, test } from "vitest";
import { decodeText, readArrays, readMatrix, readTable, recogniseFormat } from "../src/index.js";
import { fixture, refusal } from "./samples.js";

const bytes = (text) => new Uint8Array(Buffer.from(text, "latin1"));
const zipOf = (entry) => bytes(`PK\x03\x04${"\0".repeat(26)}${entry}`);

test.each([
  ["level 4", fixture("scipy-version-4.mat")],
  ["a MAT-file", fixture("scipy-compressed.mat")],
  ["Octave's own", fixture("octave-own.mat")],
  ["NumPy archive", fixture("numpy-compressed.npz")],
  ["NumPy file", fixture("numpy-rows.npy")],
  ["HDF5", bytes("\x89HDF\r\n\x1a\n")],
  ["spreadsheet", zipOf("[Content_Types].xml")],
  ["PyTorch", zipOf("archive/data.pkl")],
  ["pickle", bytes("\x80\x04\x95\x10")],
])("a reader of text names %s, and before it minds the size", (name, file) => {
  expect(refusal(() => decodeText(file, { limit: 1 }))).toContain(name);
});

test.each([
  ["Touchstone", "! a cell\n#  GHz  S  MA  R 50\n27 1 90\n29 1 90"],
  ["Touchstone", "[Version] 2.0\n#\n27 1 90\n29 1 90"],
  ["CITIfile", "CITIFILE A.01.00\n27 1 90\n29 1 90"],
  ["MDIF", "VAR bias = 1\nBEGIN ACDATA\n27 1 90\n29 1 90"],
  ["several variables", "# name: a\n# type: matrix\n 27 1 90\n# name: b\n# type: matrix\n 29 1 90"],
  ["JSON", '[{"x": 27, "y": 1, "z": 90}]'],
])("readers of rows and of arrays name %s", (name, text) => {
  expect(refusal(() => readMatrix(text, { shapes: [[2, 3]] }))).toContain(name);
  expect(refusal(() => readTable(text))).toContain(name);
  expect(refusal(() => readArrays(bytes(text)))).toContain(name);
});

test("a level 4 file is told how to become one that can be read", () => {
  expect(refusal(() => readArrays(fixture("scipy-version-4.mat")))).toMatch(/level 4.*save\('-v7'/);
});

test.each(["# y z\n1 2", "# GHz\n1 2", "#\n1 2 3", "# name: panel A\n# name: panel B\n1,2", "frequency: 3 GHz"])(
  "%j is in no format of its own",
  (text) => expect(recogniseFormat(text)).toBeUndefined(),
);
