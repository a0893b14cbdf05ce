import { readFileSync } from "node:fs";
import { computedArray, matFile, npzFile, realArray } from "@xlirs/formats";
import { ArgumentError } from "@xlirs/geometry/checks";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readChannelFile } from "../src/files/channels/channel-file.js";

const ones = (name, shape) => computedArray(name, shape, () => 1);
const arraysOf = (shapes) =>
  Object.entries(shapes).map(([name, shape]) => (Array.isArray(shape) ? ones(name, shape) : shape));
const read = (arrays, flags = {}, write = npzFile) =>
  readChannelFile(Buffer.concat([...write(arrays)]), "c.npz", { transmitSnr: 1, ...flags });

function outcome(arrays, flags, write = npzFile) {
  try {
    return read(arrays, flags, write);
  } catch (error) {
    if (error instanceof ArgumentError) return error.message;
    throw error;
  }
}

const side = (least) => fc.integer({ min: least, max: 4 });
const axes = fc.constantFrom(undefined, "first", "last");
const writers = fc.constantFrom(npzFile, matFile);

// A stack whose entries tell their draw, row and column, with `gaps` axes of length one around its two sides.
function labelled(name, [rows, columns], draws, axis, gaps = [0, 0, 0]) {
  const [before, between, after] = gaps.map((count) => Array(count).fill(1));
  const each = [...before, rows, ...between, columns, ...after];
  const label = (draw, k) => 100 * draw + 10 * Math.floor(k / columns) + (k % columns);
  const size = rows * columns;
  const at = (index) =>
    axis === "last" ? label(index % draws, Math.floor(index / draws)) : label(Math.floor(index / size), index % size);
  const shape = axis === "first" ? [draws, ...each] : axis ? [...each, draws] : each;
  const matrix = (draw) => {
    const re = Float64Array.from({ length: size }, (_, k) => label(draw, k));
    return { rows, columns, re, im: re.map((part) => part + 0.5) };
  };
  return { array: computedArray(name, shape, at, (index) => at(index) + 0.5), matrix };
}

test("every entry keeps its draw, row and column, whatever axes of length one lie around them", () => {
  const gaps = fc.tuple(fc.nat(2), fc.nat(2), fc.nat(2));
  const sides = fc.tuple(side(1), side(2), side(1), side(1));
  const property = fc.property(sides, axes, gaps, writers, ([R, M, N, count], drawAxis, gaps, write) => {
    const draws = drawAxis ? count : 1;
    const [G, H, D] = Object.entries({ G: [R, M], H: [M, N], D: [R, N] }).map(([name, shape]) =>
      labelled(name, shape, draws, drawAxis, gaps),
    );
    const found = outcome([G.array, H.array, D.array], { drawAxis }, write);
    // With equal sides, one of them may as well count frequencies.
    const isDoubtful = R === M && M === N ? gaps.some(Boolean) : (R === M || M === N) && typeof found === "string";
    if (isDoubtful) return void expect(found).toContain(`or ${M} draws or frequencies`);
    const wanted = Array.from({ length: draws }, (_, k) => ({ G: G.matrix(k), H: H.matrix(k), D: D.matrix(k) }));
    expect(found).toMatchObject({ draws: wanted, cellCount: M, warnings: [] });
  });
  fc.assert(property, { numRuns: 300 });
});

test("a stack is never taken for one draw", () => {
  const property = fc.property(
    side(1),
    side(2),
    side(1),
    side(2),
    fc.constantFrom("first", "last"),
    (R, M, N, draws, axis) => {
      const arrays = Object.entries({ G: [R, M], H: [M, N] }).map(
        ([name, shape]) => labelled(name, shape, draws, axis).array,
      );
      expect(outcome(arrays, {})).toContain(`If their ${axis} axis counts ${draws} draws, give --draw-axis ${axis}.`);
    },
  );
  fc.assert(property, { numRuns: 200 });
});

test("arrays of any shapes are used whole, or refused by name", () => {
  const shape = fc.array(fc.constantFrom(1, 1, 1, 2, 2, 3, 0), { maxLength: 4 });
  const names = fc.constantFrom(["G", "H", "D"], ["G", "H"], ["G", "H"], ["g", "h", "direct"], ["g", "H"]);
  let accepted = 0;
  const property = fc.property(names, fc.tuple(shape, shape, shape), axes, (names, shapes, drawAxis) => {
    const found = outcome(
      names.map((name, k) => ones(name, shapes[k])),
      { drawAxis },
    );
    if (typeof found === "string") return void expect(found).toMatch(/^(G|H|D|g|h|direct) (is|must be) /);
    accepted++;
    const entries = (name) => found.draws.reduce((sum, draw) => sum + draw[name].rows * draw[name].columns, 0);
    const sizes = names.map((_, k) => shapes[k].reduce((count, length) => count * length, 1));
    expect(["G", "H", "D"].slice(0, names.length).map(entries)).toEqual(sizes);
  });
  fc.assert(property, { numRuns: 1500 });
  expect(accepted).toBeGreaterThan(20);
});

test.each([
  ["Sionna's, for three users", { G: [3, 1, 1, 8, 1, 1], H: [1, 8, 1, 2, 1, 1] }, [3, 8, 2]],
  ["SciPy's rows", { G: [1, 8], H: [1, 8] }, [1, 8, 1]],
  ["MATLAB's columns", { G: [8, 1], H: [8, 2], D: [2, 1] }, [1, 8, 2]],
  ["a single element's", { G: [3, 1], H: [1, 3] }, [3, 1, 3]],
  ["a single element's, with a vector", { G: [1], H: [1, 3] }, [1, 1, 3]],
])("shapes such as %s are read", (_, shapes, sides) => {
  const [{ G, H }] = read(arraysOf(shapes)).draws;
  expect([G.rows, H.rows, H.columns]).toEqual(sides);
});

test.each(["array.npz", "array.mat"])(
  "a plain link's %s with two antennas is read, and its states are missed",
  (name) => {
    const bytes = readFileSync(new URL(`../../../test/release/d708cff/stored/${name}`, import.meta.url));
    const { draws, warnings } = readChannelFile(bytes, name, {});
    expect(draws).toMatchObject([
      { G: { rows: 1, columns: 6 }, H: { rows: 6, columns: 2 }, D: { rows: 1, columns: 2 } },
    ]);
    expect(draws[0].D.re.includes(0)).toBe(false);
    expect(warnings).toEqual([{ code: "data-unused", message: expect.stringContaining("Give --bits") }]);
    expect(readChannelFile(bytes, name, { bits: 1 }).warnings).toEqual([]);
  },
);

const PAIR = { G: [2, 8], H: [8, 3] };
const NAN_IN_SECOND = realArray("G", [1, 1, 1, NaN], [2, 2]);

test.each([
  [{ H: [3, 1] }, {}, /c.npz has no G.*holds H$/],
  [{ G: [8, 3], h: [8] }, {}, /c.npz has no H; it must hold H, from the base station/],
  [{ G: [3, 2], H: [3, 4] }, {}, /G is 3 × 2 and H is 3 × 4/],
  [{ G: [2, 2, 1, 8, 1, 1], H: [1, 8, 1, 1, 1, 1] }, {}, /join all users' antennas into one axis/],
  [{ G: [1, 1, 1, 8, 8, 1], H: [1, 8, 1, 1, 8, 1] }, {}, /or 8 draws or frequencies/],
  [{ G: [1, 1, 1, 8, 1, 1], H: [1, 8, 1, 1, 3, 1] }, {}, /3 sending antennas, or for as many paths/],
  [{ G: [8, 1, 1], H: [1, 8, 1] }, {}, /single element, or both be transposed/],
  [{ g: [8, 8], h: [8, 8] }, {}, /g is a plain link's vector/],
  [PAIR, { drawAxis: "last" }, /leave out --draw-axis/],
  [{ G: [1, 8, 3], H: [8, 1, 3] }, { drawAxis: "first" }, /give --draw-axis last/],
  [{ G: [1, 8, 3], H: [8, 1, 3], D: [1, 1] }, { drawAxis: "last" }, /D must be 1 × 1 × 3 .* but is 1 × 1/],
  [{ ...PAIR, D: [3, 2] }, {}, /D must be 2 × 3 .* but is 3 × 2/],
  [{ g: [3, 3], h: [3, 3], faults: [3, 3], seed: [] }, { drawAxis: "last" }, /give --draw-axis first/],
  [{ G: NAN_IN_SECOND, H: [2, 2] }, { drawAxis: "first" }, /^draw 1 .*G must be finite/],
  [{ ...PAIR, transmitSnr: [2] }, {}, /transmitSnr must be one number/],
  [PAIR, { transmitSnr: undefined }, /has no transmitSnr.*--transmit-snr 120dB/],
  [{ G: [3], H: [3], amplitudes: realArray("amplitudes", [1, NaN, 1]) }, {}, /amplitudes cannot hold NaN/],
])("a bad file is refused with its cause and its fix: %#", (shapes, flags, message) => {
  expect(outcome(arraysOf(shapes), flags)).toMatch(message);
});

test("what is left unused is named", () => {
  const warned = (shapes, flags = {}) =>
    read(arraysOf(shapes), flags).warnings.map(({ code, message }) => `${code}: ${message}`);
  expect(warned({ ...PAIR, Hd: [3, 2], notes: [5] })).toEqual([
    expect.stringMatching(/^arrays-ignored: c.npz also holds Hd, notes,/),
    expect.stringMatching(/^data-unused: .* If that is Hd, save it as D/),
  ]);
  expect(warned({ ...PAIR, D: [2, 3], direct: [2, 3], faults: [8] })).toEqual([
    expect.stringContaining("holds direct, faults,"),
  ]);
  expect(warned({ ...PAIR, transmitSnr: [] })).toEqual([]);
  expect(warned({ ...PAIR, transmitSnr: [] }, { transmitSnr: 100 })).toEqual([
    expect.stringMatching(/^data-unused: --transmit-snr 20.00 dB is used in place/),
  ]);
  expect(read(arraysOf({ ...PAIR, transmitSnr: [] }), { transmitSnr: 100 }).draws[0].transmitSnr).toBe(100);
});
