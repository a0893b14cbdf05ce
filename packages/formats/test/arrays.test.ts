import fc from "fast-check";
import { deflateSync, zipSync, zlibSync } from "fflate";
import { describe, expect, test } from "vitest";
import { complexArray, isArrayFile, matFile, npyFile, npzFile, readArrays, realArray } from "../src/index.js";
import { fixture, joined, orRefused, refusal } from "./samples.js";

const A = [1, 2, 3, 4, 5, 6];
const CUBE = Array.from({ length: 24 }, (_, k) => k);

function contents(bytes, name) {
  const array = readArrays(bytes).get(name);
  const { re, im } = array.read();
  return { shape: array.shape, re: [...re], ...(im && { im: [...im] }) };
}

const COMPLEX = { shape: [2, 3], re: A, im: A.map((value) => -value / 2) };

describe.each([
  "numpy-compressed.npz",
  "scipy-stored.mat",
  "scipy-compressed.mat",
  "octave-stored.mat",
  "octave-compressed.mat",
])("%s", (file) => {
  const bytes = fixture(file);

  test("has every usual number type, by rows", () => {
    for (const type of "i1 u1 i2 u2 i4 u4 i8 u8 f4 f8".split(" ")) {
      expect(contents(bytes, type), type).toEqual({ shape: [2, 3], re: A });
    }
    expect(contents(bytes, "negative").re).toEqual(A.map((value) => -value));
    expect(contents(bytes, "logical").re).toEqual([0, 0, 0, 1, 1, 1]);
    expect(contents(bytes, "complex")).toEqual(COMPLEX);
    expect(contents(bytes, "cube")).toEqual({ shape: [2, 3, 4], re: CUBE });
    expect(contents(bytes, "scalar")).toEqual({ shape: file.endsWith("npz") ? [] : [1, 1], re: [2.5] });
  });

  test("says what an array holds in place of numbers", () => {
    const kinds = file.endsWith("npz") ? ["text", "objects", "records"] : ["text", "struct", "cell", "sparse"];
    for (const kind of kinds) expect(refusal(() => contents(bytes, kind))).toMatch(new RegExp(`${kind} .*${kind}`));
  });
});

test.each(["rows", "columns", "version-2", "version-3"])("numpy-%s.npy", (name) => {
  expect(contents(fixture(`numpy-${name}.npy`), "")).toEqual({ shape: [2, 3], re: A.map((value) => value / 4) });
});

test("NumPy's other types and orders", () => {
  const bytes = fixture("numpy-compressed.npz");
  expect(contents(bytes, "half").re).toEqual([1.5, -0.25, 2 ** -24, 65504, Infinity]);
  expect(contents(bytes, "bigEndian").re).toEqual(A);
  expect(contents(bytes, "complex64")).toEqual(COMPLEX);
  expect(contents(bytes, "cubeByColumns").re).toEqual(CUBE);
  expect(contents(fixture("numpy-stored.npz"), "complex")).toEqual(COMPLEX);
});

test("a big-endian MAT-file whose doubles are stored as bytes, as MATLAB does with small whole numbers", () => {
  const words = [14, 48, 6, 8, 6, 0, 5, 8, 2, 2, 0x00010001, 0x61000000, 0x00040002, 0x01030204];
  const body = Buffer.from(Uint32Array.from(words).buffer).swap32();
  const bytes = joined([Buffer.from(`${"MATLAB 5.0 MAT-file".padEnd(124)}\x01\0MI`), body]);
  expect(contents(bytes, "a")).toEqual({ shape: [2, 2], re: [1, 2, 3, 4] });
});

test.each([
  ["MATLAB's 7.3", Buffer.from("MATLAB 7.3 MAT-file".padEnd(600)), /version 7\.3.*save\('-v7'/],
  ["version 4", fixture("scipy-version-4.mat"), /save\('-v7'/],
  ["Octave's own format", fixture("octave-own.mat"), /Octave's own.*save\('-v7'/],
  ["a workbook", zipSync({ "xl/workbook.xml": new Uint8Array(9) }), /spreadsheet.*CSV/],
  ["nothing", new Uint8Array(0), /empty/],
])("%s is refused with what to do", (_, bytes, message) => {
  expect(refusal(() => readArrays(bytes, { file: "a.mat" }))).toMatch(new RegExp(`^a.mat: .*${message.source}`));
});

test("text is no file of arrays", () => expect(isArrayFile(Buffer.from("MATLAB,PK\n1,2"))).toBe(false));

test("what is written is read back", () => {
  const shape = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 2, maxLength: 4 });
  fc.assert(
    fc.property(shape, fc.double(), (sides, first) => {
      const re = Array.from({ length: sides.reduce((a, b) => a * b) }, (_, k) => (k ? k : first));
      const array = complexArray("z", { re, im: re.toReversed() }, sides);
      const wanted = { shape: sides, re, im: re.toReversed() };
      expect(contents(joined(npyFile(array)), "")).toEqual(wanted);
      for (const write of [npzFile, matFile]) expect(contents(joined(write([array])), "z")).toEqual(wanted);
    }),
    { numRuns: 30 },
  );
});

test("a writer refuses more than its format holds, before it writes any of it", () => {
  const huge = [realArray("a", [], [3e4, 3e4])];
  expect(refusal(() => joined(npzFile(huge)))).toMatch(/NPZ file holds/);
  expect(refusal(() => joined(matFile(huge)))).toMatch(/2 GiB/);
});

describe("huge and deeply compressed files", () => {
  const header = (shape) => joined([npyFile(realArray("a", [], shape)).next().value]);

  test("the shape alone refuses a huge array", () => {
    expect(refusal(() => contents(header([1e6, 1e6]), ""))).toMatch(/1000000000000 entries, and the limit is/);
  });

  test("an entry that unpacks to far more than its shape is not unpacked", () => {
    const bytes = zipSync({ "a.npy": joined([header([2]), new Uint8Array(2e6)]) });
    expect(refusal(() => contents(bytes, "a"))).toMatch(/should take 144 bytes/);
  });

  test("nor is such a variable", () => {
    const plain = joined([...matFile([realArray("a", [1, 2])]), new Uint8Array(1e5)]);
    new DataView(plain.buffer).setUint32(132, 4e9, true);
    const packed = zlibSync(plain.subarray(128));
    const bytes = joined([plain.subarray(0, 128), new Uint8Array(Uint32Array.of(15, packed.length).buffer), packed]);
    expect(refusal(() => contents(bytes, "a"))).toMatch(/does not have the entries of its shape/);
  });

  test("a stream that ends long before its data does is given up", () => {
    const packed = joined([Uint8Array.of(0x78, 0x9c), deflateSync(new Uint8Array(4)), new Uint8Array(2e6)]);
    const bytes = joined([...matFile([]), new Uint8Array(Uint32Array.of(15, packed.length).buffer), packed]);
    expect(refusal(() => readArrays(bytes))).toMatch(/damaged/);
  });
});

describe.each([
  ["numpy-stored.npz", true],
  ["numpy-compressed.npz", true],
  ["octave-compressed.mat", true],
  ["scipy-stored.mat", false],
  ["numpy-columns.npy", false],
])("damage to %s", (file, hasChecksums) => {
  const whole = fixture(file);
  const readAll = (bytes) =>
    [...(orRefused(() => readArrays(bytes)) ?? [])].map(([name, one]) => [name, orRefused(one.read)]);
  const truth = new Map(readAll(whole));
  const check = (bytes, isExact) => {
    for (const [name, values] of readAll(bytes)) if (values && isExact) expect(values).toEqual(truth.get(name));
  };

  test(`changed bytes give a FormatError${hasChecksums ? ", or the true values" : ", or values"}`, () => {
    const change = fc.tuple(fc.nat(whole.length - 1), fc.constantFrom(0, 1, 8, 0x7f, 0x80, 0xff));
    fc.assert(
      fc.property(fc.array(change, { minLength: 1, maxLength: 3 }), (changes) => {
        const bytes = whole.slice();
        for (const [at, byte] of changes) bytes[at] = byte;
        check(bytes, hasChecksums);
      }),
      { numRuns: 40 },
    );
  });

  test("a file that is cut short never gives other values", () => {
    fc.assert(
      fc.property(fc.nat(whole.length - 1), (length) => check(whole.subarray(0, length), true)),
      { numRuns: 30 },
    );
  });
});

test.each([matFile, npzFile])("%o yields no shared memory, which a Blob refuses", (write) => {
  const re = new Float64Array(new SharedArrayBuffer(32), 8, 3);
  re.set([1, 2, 3]);
  const runs = () => [{ re }];
  const pieces = [...write([{ name: "A", shape: [3], isComplex: false, byRows: runs, byColumns: runs }])];
  expect(pieces.filter(({ buffer }) => buffer instanceof SharedArrayBuffer)).toEqual([]);
  expect([...readArrays(joined(pieces)).get("A").read().re]).toEqual([1, 2, 3]);
});
