import { describe, expect, test } from "vitest";
import { createChannels, createScene, reflectionsOf, sceneChannels } from "../../src/index.js";

let state = Math.abs(Number(process.env.XLIRS_SEED ?? 20221)) % 2147483646 || 1;
const draw = () => (state = (state * 48271) % 2147483647) / 2 ** 30 - 1;
const part = (length, size) => Float64Array.from({ length }, () => size * draw());
const matrix = (rows, columns, size = 1) => ({
  rows,
  columns,
  re: part(rows * columns, size),
  im: part(rows * columns, size),
});
const real = (...rows) => ({
  rows: rows.length,
  columns: rows[0].length,
  re: Float64Array.from(rows.flat()),
  im: new Float64Array(rows.flat().length),
});
const at = ({ re, im }, i) => [re[i], im[i]];
const times = (a, b) => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
const total = (length, term) => Array.from({ length }, (_, i) => term(i)).reduce((a, b) => [a[0] + b[0], a[1] + b[1]]);
const inner = (a, b) => a.re.reduce((sum, _, i) => sum + a.re[i] * b.re[i] + a.im[i] * b.im[i], 0);
const length = (a) => Math.sqrt(inner(a, a));

describe.each([
  ["simd", 1e-5],
  ["float64", 1e-12],
])("products in %s", (kernel, tolerance) => {
  // Sizes that fill no whole block or pair of columns, and magnitudes outside the range of f32.
  const [M, N, R, cellCount] = [301, 3, 4, 200];
  const cells = Array.from({ length: M }, (_, m) => m % cellCount);
  const arrays = { G: matrix(R, M, 1e40), H: matrix(M, N, 1e-45), cells, receivers: [1, 0, 1, 2], transmitSnr: 1e10 };
  const D = matrix(R, N, 1e-5);
  const channels = createChannels({ ...arrays, D }, { kernel });
  const [phi, beam] = [matrix(cellCount, 1), matrix(N, 1)];
  const entry = (r, n) =>
    times(
      [1e5, 0],
      total(M + 1, (m) =>
        m === M ? at(D, r * N + n) : times(times(at(arrays.G, r * M + m), at(phi, cells[m])), at(arrays.H, m * N + n)),
      ),
    );
  const expectClose = (got, wanted) =>
    wanted.forEach(([re, im], i) =>
      expect(Math.hypot(got.re[i] - re, got.im[i] - im)).toBeLessThan(tolerance * length(got)),
    );

  test("apply and applyBeam are the sums of their definitions", () => {
    expectClose(
      channels.apply(phi),
      Array.from({ length: R * N }, (_, i) => entry(Math.floor(i / N), i % N)),
    );
    expectClose(
      channels.applyBeam(phi, beam),
      Array.from({ length: R }, (_, r) => total(N, (n) => times(entry(r, n), at(beam, n)))),
    );
  });

  test("one user's channels are its rows", () => {
    const own = channels.forUser(1);
    const wanted = [0, 2].flatMap((r) => [0, 1, 2].map((n) => entry(r, n)));
    expectClose(own.apply(phi), wanted);
    expectClose(createChannels(own.arrays(), { kernel }).apply(phi), wanted);
  });

  test("each adjoint keeps the inner product", () => {
    const bare = createChannels(arrays, { kernel });
    const [X, y] = [matrix(R, N), matrix(R, 1)];
    const expectEqual = (a, b, c, d) =>
      expect(Math.abs(inner(a, b) - inner(c, d))).toBeLessThan(tolerance * length(a) * length(b));
    expectEqual(bare.apply(phi), X, phi, channels.adjoint(X));
    const back = channels.adjointBeam(phi, beam, y);
    expectEqual(bare.applyBeam(phi, beam), y, phi, back.reflections);
    expectEqual(channels.applyBeam(phi, beam), y, beam, back.beam);
  });
});

test("a scene's field at a user is what the matrices give that user", () => {
  const users = [{ position: [3, 2, 0] }, { position: [4, -1, 1], name: "desk", weight: 2 }];
  const bs = { position: [1, -0.5, 0], antennas: [2, 1] };
  const channels = sceneChannels(
    createScene({ wavelength: 0.1, surfaces: [{ elements: 5 }], bs, users, power: { transmitSnr: 1e8 } }),
  );
  const [phases, beam] = [part(25, 3), real([0.6], [0.8])];
  const { snr } = channels.field({ cells: [{ phases }], beam }, { x: [4], y: [-1], z: [1] }, "desk");
  const { sinrs } = channels.score({ reflections: reflectionsOf({ phases }), precoder: beam, streams: [-1] });
  expect(snr[0] / sinrs[1]).toBeCloseTo(1, 3);
  expect(channels.users[1]).toEqual({ name: "desk", weight: 2, rows: [1] });
});

describe("score", () => {
  const reflections = real([1]);
  const direct = (D, more = {}) =>
    createChannels({ D, G: matrix(D.rows, 1, 0), H: matrix(1, D.columns, 0), transmitSnr: 1, ...more });
  const precoder = real([0.6, 0], [0, 0.8]);

  test("takes the other users' streams as noise", () => {
    const { sinrs, sumRate } = direct(real([5, 2.5], [0, 5]), { weights: [2, 1] }).score({ reflections, precoder });
    expect([...sinrs]).toEqual([expect.closeTo(9 / 5, 12), expect.closeTo(16, 12)]);
    expect(sumRate).toBeCloseTo(2 * Math.log2(2.8) + Math.log2(17), 12);
  });

  test("lets an array decode its streams together, and reject another's", () => {
    // The received columns are (3, 0) and (2, 4).
    const channels = direct(real([5, 2.5], [0, 5], [0, 0]), { receivers: [0, 0, 1] });
    expect(channels.score({ reflections, precoder, streams: [0, 0] }).rates[0]).toBeCloseTo(
      Math.log2(10 * 21 - 36),
      12,
    );
    expect(channels.score({ reflections, precoder }).sinrs[0]).toBeCloseTo(9 - 36 / 21, 12);
    expect(channels.score({ reflections, precoder: real([0], [0.8]), streams: [-1] }).sinrs[0]).toBeCloseTo(20, 12);
  });

  test("refuses too much power, and streams that do not match", () => {
    const channels = direct(real([1, 0], [0, 1]));
    expect(() => channels.score({ reflections, precoder: real([1, 0], [0, 1]) })).toThrow(/Frobenius norm/);
    expect(() => channels.score({ reflections, precoder, streams: [0] })).toThrow(/1 columns/);
    expect(() => channels.score({ reflections, precoder, streams: [0, 2] })).toThrow(/streams\[1\]/);
    expect(() => channels.score({ reflections: real([NaN]), precoder })).toThrow(/reflections.re\[0\]/);
  });
});

test.each([
  [{ G: matrix(5, 2) }, /G is 5 × 2 and H is 5 × 3/],
  [{ D: matrix(3, 2) }, /D must be 2 × 3, but is 3 × 2/],
  [{ G: real([1, 1, 1, 1, 1], [1, 1, NaN, 1, 1]) }, /G must be finite, but holds NaN in row 1, column 2/],
  [{ receivers: [1, 2] }, /receivers must count from 0.*has no 0/],
  [{ receivers: [0, 0.5] }, /receivers\[1\] must be a whole number/],
  [{ cells: [0, 1] }, /cells must hold 5 values/],
  [{ weights: [1] }, /weights must hold 2 values/],
  [{ weights: [1, -1] }, /weights\[1\]/],
  [{ G: undefined }, /G must be \{ rows, columns, re, im \}/],
  [{ D: [[1, 2, 3]] }, /D must be \{ rows, columns, re, im \}/],
  [{ H: { ...matrix(5, 3), im: undefined } }, /H.im must hold 15 values, but is no list/],
  [{ amplitudes: [1, 1, 1, 1, 1] }, /amplitudes is no option/],
  [{ transmitSnr: 0 }, /transmitSnr/],
])("bad arrays are refused by name: %#", (change, message) => {
  expect(() => createChannels({ G: matrix(2, 5), H: matrix(5, 3), transmitSnr: 1, ...change })).toThrow(message);
});

test.each([Array, Float32Array])("matrices in another kind of array are worked on in double precision: %#", (Kind) => {
  const [G, H, D] = [real([1, 2]), real([3], [4]), real([5])].map((A) => ({
    ...A,
    re: Kind.from(A.re),
    im: Kind.from(A.im),
  }));
  const channels = createChannels({ G, H, D, transmitSnr: 2 }).forUser(0);
  expect(channels.arrays().G).toEqual(real([1, 2]));
  expect(channels.apply(reflectionsOf({ phases: [0, 0] })).re[0]).toBeCloseTo(16 * Math.SQRT2, 5);
});

test("bare phases are neither a setting nor reflections", () => {
  const [channels, phases] = [createChannels({ G: matrix(1, 2), H: matrix(2, 1), transmitSnr: 1 }), [0, 1]];
  expect(() => reflectionsOf(phases)).toThrow(/such as \{ phases \}/);
  expect(() => channels.apply({ phases })).toThrow(/reflections.re must hold 2 values/);
  expect(() => channels.score({ reflections: reflectionsOf({ phases }) })).toThrow(/precoder must be \{ rows/);
});

test("a scene's channels past the limit are refused before a matrix is made", () => {
  const at = { position: [1, 0, 0] };
  const site = { wavelength: 0.1, surfaces: [{ elements: 1e6 }], bs: at, users: [at], power: { transmitSnr: 1 } };
  expect(() => sceneChannels(createScene(site))).toThrow(/D, G and H would hold 2.00e\+12 entries/);
});
