import { uniformStates } from "@xlirs/channel";
import { complexArray, matFile, npyFile, npzFile, realArray } from "@xlirs/formats";
import { describe, expect, test } from "vitest";
import { readGivenCells } from "../../src/files/given-cells.js";
import { refusal } from "../samples.js";
import { fuzz, near } from "./samples.js";

const panelOf = (states = null, counts = [3, 2]) => ({
  array: { counts, spacing: [0.04, 0.05] },
  states,
  efficiency: 1,
});
const optionsOf = (options) => ({ key: "surface.phases", file: "p", unit: "rad", panel: panelOf(), ...options });
const read = (source, options = {}) => readGivenCells(() => source, optionsOf(options));
const codes = (source, options) => read(source, options).warnings.map(({ code }) => code);
const bytes = (pieces) => Buffer.concat([...pieces]);
const npy = (values, shape) => bytes(npyFile(realArray("", values, shape)));

// From the front, and by element index.
const FRONT = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6];
const BY_INDEX = [0.4, 0.1, 0.5, 0.2, 0.6, 0.3];
const ZEROS = [0, 0, 0, 0, 0, 0];
const afterZero = (values) => values.flatMap((value) => [0, value]);
const placed = (header, ys, zs) =>
  [header, ...[4, 0, 5, 2, 1, 3].map((m) => `${ys[m >> 1]},${zs[m % 2]},${BY_INDEX[m]}`)].join("\n");

test.each([
  ["a NumPy matrix", npy(FRONT, [2, 3]), {}],
  ["the only array", bytes(matFile([realArray("theta", FRONT, [2, 3])])), {}],
  ["the array named phases", bytes(npzFile([realArray("x", [1]), realArray("phases", FRONT, [2, 3])])), {}],
  ["a named array", bytes(matFile([realArray("phases", [1]), realArray("b", FRONT, [2, 3])])), { variable: "b" }],
  ["a column by rows", FRONT.join("\n"), { order: "rows" }],
  ["MATLAB's A(:)", npy([0.1, 0.4, 0.2, 0.5, 0.3, 0.6], [6, 1]), { order: "columns" }],
  ["a matrix from the bottom", "0.4,0.5,0.6\n0.1,0.2,0.3", { order: "rows-from-bottom" }],
  ["a matrix by y and z", npy(BY_INDEX, [3, 2]), { order: "index" }],
  ["positions", placed("y (mm),z (cm),phase", [-40, 0, 40], [-2.5, 2.5]), {}],
  ["positions from a corner", placed("y,z,phase (rad)", [0, 0.04, 0.08], [0, 0.05]), {}],
  ["positions in the key's unit", placed("y,z,angle", [-4, 0, 4], [-2.5, 2.5]), { lengthUnit: "cm" }],
  ["positions that count", placed("y,z,value", [1, 2, 3], [1, 2]), {}],
  ["a matrix under a title with y and z", "y,z\n0.1,0.2,0.3\n0.4,0.5,0.6", {}],
  ["a codebook of rows", `${ZEROS}\n${BY_INDEX}`, { index: 1, order: "index" }],
  ["a codebook of columns", FRONT.map((value) => `0,${value}`).join("\n"), { index: 1, order: "rows" }],
  ["a codebook of matrices", "0,0,0\n0,0,0\n\n0.1,0.2,0.3\n0.4,0.5,0.6", { index: 1 }],
  ["NumPy's stack of matrices", npy([...ZEROS, ...FRONT], [2, 2, 3]), { index: 1 }],
  ["MATLAB's stack of matrices", npy(afterZero(FRONT), [2, 3, 2]), { index: 1 }],
  ["an array of columns", npy(afterZero(BY_INDEX), [6, 2]), { index: 1, order: "index" }],
])("reads %s", (_, source, options) => {
  const { cells, warnings } = read(source, options);
  expect([[...cells.phases], warnings]).toEqual([BY_INDEX, []]);
});

test.each([BY_INDEX.join("\n"), BY_INDEX.join(" "), npy(BY_INDEX), npy(BY_INDEX, [1, 6])])(
  "vector %# is in index order, and says so",
  (source) => {
    expect([...read(source).cells.phases]).toEqual(BY_INDEX);
    expect(codes(source)).toEqual(["order-assumed"]);
  },
);

test("a column for a surface of one column is the matrix that it always was", () => {
  const panel = panelOf(null, [1, 3]);
  expect(read("0.1\n0.2\n0.3", { panel })).toMatchObject({
    cells: { phases: Float64Array.of(0.3, 0.2, 0.1) },
    warnings: [],
  });
});

test("an array or a column that may have been meant to count is named", () => {
  const arrays = bytes(npzFile([realArray("phases", FRONT, [2, 3]), realArray("amplitudes", FRONT, [2, 3])]));
  const table = placed("y,z,phase,loss", [1, 2, 3], [1, 2]).replace(/(?<=\d)$/gm, ",3");
  expect([codes(arrays, {}), codes(arrays, { variable: "phases" }), codes(table, {})]).toEqual([
    ["data-unused"],
    [],
    ["data-unused"],
  ]);
  expect(refusal(() => read(placed("y,z,bias (V)", [1, 2, 3], [1, 2]))).message).toMatch(/needs a column named phase/);
});

describe("state numbers", () => {
  const options = { unit: "state", panel: panelOf(uniformStates(1)) };

  test.each(["110\n001", "110001", "TRUE;TRUE;FALSE\nFALSE;FALSE;TRUE", "!0x31", "#OK\n#0X31", "0x6\n0x1"])(
    "are read from %j",
    (text) => {
      const order = text === "110001" ? "rows" : undefined;
      expect([...read(text, { ...options, order }).cells.stateNumbers]).toEqual([0, 1, 0, 1, 1, 0]);
    },
  );

  test("of a codebook are chosen by index", () => {
    expect([...read("0x00\n0x31\n", { ...options, index: 1 }).cells.stateNumbers]).toEqual([0, 1, 0, 1, 1, 0]);
    expect(refusal(() => read("0x00\n0x31", options)).message).toMatch(/2 configurations.*index must be from 0 to 1/);
  });

  test("of a codebook come with a warning where a line that is passed over would shift the index", () => {
    const texts = ["!0x31\n#OK\n#0X31\n!0x21", "0x31\n# 0x01\n0x21", "1,1,0,0,0,1\n#0,0,0,0,0,1\n1,0,0,0,0,1"];
    expect(texts.map((text) => codes(text, { ...options, index: 1, order: "rows" }))).toEqual([
      [],
      ["row-skipped"],
      ["row-skipped"],
    ]);
  });

  test("in hexadecimal that could end in its spare bits come with a warning", () => {
    expect([codes("0x31", options), codes("0x30", options)]).toEqual([[], ["order-assumed"]]);
  });

  test.each([
    ["0x031", /3 hexadecimal digits, but 6 cells need 2/],
    ["0xC4", /more than 6 bits/],
    ["0x31\n0xZZ", /^p:2: "0xZZ"/],
    ["110\n021", /^p:2: cell 2 must be a state number from 0 to 1/],
    ["110\n0011", /^p:2: this row has 4 values/],
  ])("are refused in %j", (text, message) => expect(refusal(() => read(text, options)).message).toMatch(message));

  test("survive any damage to hexadecimal", () => {
    const isSound = ({ cells }) => cells.stateNumbers.length === 6 && cells.stateNumbers.every((state) => state < 2);
    for (const clean of ["!0x31\n!0x2F\n", "#0X31\n#0X2F\n"])
      fuzz(clean, (text) => read(text, { ...options, index: 1 }), isSound);
  });
});

describe("complex numbers", () => {
  const [unit, panel] = ["complex", panelOf(null, [2, 1])];

  test.each([
    "0.5i,-1",
    bytes(npyFile(complexArray("", { re: [0, -1], im: [0.5, 0] }, [1, 2]))),
    "y,z,re,im\n0,0,0,0.5\n1,0,-1,0",
    "y,z,amplitude,phase (deg)\n0,0,0.5,90\n1,0,1,180",
    "y,z,reflection\n1,0,-1\n0,0,(0+0.5j)",
  ])("hold the amplitudes too: %#", (source) => {
    const { phases, amplitudes } = read(source, { unit, panel }).cells;
    expect([...phases, ...amplitudes]).toEqual(near([Math.PI / 2, Math.PI, 0.5, 1]));
  });

  test("are matched to states, by amplitude where they share a phase", () => {
    const onOff = { ...panel, states: [1, 0.1].map((amplitude) => ({ amplitude, phase: 0 })) };
    expect(read("0.1,1", { unit, panel: onOff }).cells).toEqual({
      phases: new Float64Array(2),
      stateNumbers: Uint8Array.of(1, 0),
    });
    expect(refusal(() => read("1,1i", { unit, panel: onOff })).message).toMatch(/cell 2 .*which no state has/);
  });
});

test("what export saves for a scene gives each surface its own cells", () => {
  const saved = (phases) =>
    bytes(
      npzFile(
        Object.entries({
          phases,
          amplitudes: phases,
          cells: [0, 0, 1, 2, 3, 4, 5, 6],
          elements: [1, 1, 3, 2],
          transmitSnr: [1],
        }).map(([name, values]) => realArray(name, values)),
      ),
    );
  const source = saved([3, 3, ...BY_INDEX]);
  expect(read(source, { firstCell: 1 })).toMatchObject({
    cells: { phases: Float64Array.from(BY_INDEX) },
    warnings: [],
  });
  expect(refusal(() => read(source)).message).toMatch(/saved for other surfaces/);
  expect(refusal(() => read(source, { firstCell: 1, unit: "deg" })).message).toMatch(/for the unit rad/);
});

test.each([
  [npy(FRONT, [3, 2]), {}, /shape 3 × 2.*transposed/],
  [npy([...FRONT, ...FRONT], [2, 6]), {}, /surface\.phases\.index/],
  [npy([...FRONT, ...FRONT], [2, 6]), { index: 2 }, /from 0 to 1/],
  [npy([0, 0, NaN, 0, 0, 0]), {}, /element 2 must be a finite/],
  [
    bytes(npzFile([realArray("a", [1]), realArray("b", [1])])),
    {},
    /arrays a, b; name one in surface\.phases\.variable/,
  ],
  [bytes(npyFile(complexArray("", { re: FRONT, im: FRONT }))), {}, /unit: complex/],
  ["1+0i,1i,-1\n1,1,1", {}, /^p:1: cell 1 .*unit: complex/],
  ["!0x31", {}, /^p:1: .*unit: state/],
  ["90,0,0\n0,0,0", { unit: "complex" }, /^p:1: cell 1 has the magnitude 90/],
  ["1,2,3\n4,5,6", { variable: "a" }, /variable is only for an NPZ/],
  [placed("y,z,phase", [-40, 0, 40], [-25, 25]), {}, /spans 80 m.*lengthUnit/],
  [placed("y (mm),z (mm),phase", [-40, 20, 40], [-25, 25]), {}, /between two elements/],
  [placed("y (mm),z (mm),phase", [-40, 40, 40], [-25, 25]), {}, /same element as line 2/],
  [placed("y (mm),z (mm),phase (deg)", [-40, 0, 40], [-25, 25]), {}, /is rad, but this row is in deg/],
])("refuses file %#", (source, options, message) =>
  expect(refusal(() => read(source, options)).message).toMatch(message),
);

test.each([
  ["radians called degrees", "0.3,1.2,2.9\n-3.1,0.4,1.5", "deg", true],
  ["bits called degrees", "0,1,1\n1,0,0", "deg", true],
  ["bits called radians", "0,1,1\n1,0,0", "rad", true],
  ["signs called degrees", "1,-1,1\n1,1,-1", "deg", true],
  ["degrees called radians", "61.5,79.1,100.8\n322.1,339.4,0.9", "rad", true],
  ["z that rises downward", "z/y,-4,0,4\n-2.5,10,20,30\n2.5,40,50,60", "deg", true],
  ["labels z0 and z1", "z0,10,20,30\nz1,40,50,60", "deg", true],
  ["z that falls", "z/y,-4,0,4\n2.5,10,20,30\n-2.5,40,50,60", "deg", false],
  ["pandas' index", ",0,1,2\n0,10,20,30\n1,40,50,60", "deg", false],
  ["a mirror", "0,0,-0\n0,1e-14,0", "deg", false],
  ["unwrapped radians", "0,5.1,10.2\n3.9,9,14.1", "rad", false],
])("table-suspect with %s", (_, text, unit, isSuspect) => {
  expect(codes(text, { unit })).toEqual(isSuspect ? ["table-suspect"] : []);
});

test("another index of a codebook reads nothing again", () => {
  const first = read(`${ZEROS}\n${BY_INDEX}`, { index: 0 });
  const second = readGivenCells(() => expect.unreachable(), optionsOf({ index: 1 }), first);
  expect([...second.cells.phases]).toEqual(BY_INDEX);
});

test("any damage to a table of positions gives every cell a phase, or a ScenarioError", () => {
  const isSound = ({ cells }) => cells.phases.filter(Number.isFinite).length === 6;
  fuzz(placed("y (mm),z (mm),phase", [-40, 0, 40], [-25, 25]), read, isSound);
});

test.each(["0x3F\n0 0 1\n0 1 1", "0 0 1\n0 1 1\n!0x3F", "0xAB12\n0;0;1\n0;1;1"])(
  "a matrix counts before hexadecimal that stands beside it, in %j",
  (text) => {
    const { cells } = read(text, { unit: "state", panel: panelOf(uniformStates(1)) });
    expect([...cells.stateNumbers]).toEqual([0, 0, 1, 0, 1, 1]);
  },
);
